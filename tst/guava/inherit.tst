# The period of a code against all shifts, on random codes that have one or not
gap> slowPeriod := function(C)
>      local F, n, span, shifts;
>      F := LeftActingDomain(C);  n := WordLength(C);  span := Slow.Span(GeneratorMat(C));
>      shifts := {m, s, a} -> span = Slow.Span(List(span, v -> Concatenation(List([1 .. n / m],
>        j -> List(Concatenation([v[j * m]], v{[j * m - m + 1 .. j * m - 1]}), c -> c ^ (Characteristic(F) ^ s))
>             * DiagonalMat(Concatenation([a[j]], Slow.Zeros(F, m - 1) + 1))))));
>      return First(Reversed(DivisorsInt(n)), m -> m = 1 or ForAny([1 .. DegreeOverPrimeField(F)],
>        s -> ForAny(Tuples(Difference(F, [Zero(F)]), n / m), a -> shifts(m, s, a))));
>    end;;
gap> periods := [];;
gap> Filtered([2, 3, 4, 5, 9], q -> not ForAll([1 .. 24], function(i)
>      local R, m, rows, C;
>      R := SkewPolynomialRing(GF(q));  m := [2, 3, 2, 4][1 + i mod 4];
>      rows := List([1 .. [2, 2, 1 + i mod 3, 1][1 + i mod 4]], j -> GeneratorMat(Slow.Code(R, m, 1, 1))[1]);
>      C := FastLinearCode([Concatenation(List(rows, Slow.Plain)), Slow.Vector(R, m * Length(rows))]{[1 .. 1 + QuoInt(i, 13)]}, GF(q));
>      C := FastLinearCode(List(GeneratorMat([C, DualCode(C)][1 + SignInt(i mod 5 * Redundancy(C))]), Slow.Plain)
>                          * DiagonalMat(List([1 .. WordLength(C)], j -> Slow.Unit(R) ^ (j mod m * (i mod 2)))), GF(q));
>      AddSet(periods, C!.period);
>      return C!.period = slowPeriod(C);
>    end));
[  ]
gap> IsSubset(periods, [1 .. 4]);
true

# Constructions keep the shift, also with another constant in each block, over every back end.
gap> Filtered(Slow.rings, function(R)
>      local C, D, block;
>      C := SkewCyclicCode(R.1 - 1, 5);  D := DualCode(C);
>      block := SkewQuasiTwistedCode([R.1 - 1, R.1 ^ 2 - R.1, R.1 ^ 4 - 1], 5, 1);
>      return List([C + ScaledSkewCode(D, Slow.Unit(R)), UUVCode(C, D), MatrixProductCode([C, D], [[1, 1, 1], [0, 1, -1]]),
>        PuncturedCode(block, [1 .. 5]), ShortenedCode(C + D, [6 .. 10]), UnionCode(block, D + D + D), ExtendedDirectSumCode(D, C, 2),
>        TraceCode(C), ExtendedCode(D, 2)], code -> GcdInt(5, code!.period)) <> [5, 5, 5, 5, 5, 5, 5, 5, 1];
>    end);
[  ]

# A permuted code, its dual and an image are measured through the code that has the shift.
gap> R := SkewPolynomialRing(GF(4));;  w := Z(4);;  C := Slow.Code(R, 14, 1, 7);;
gap> codes := [PermutedCode(C, (1, 5, 2)), DualCode(PermutedCode(C, (2, 9))), SubfieldImageCode(C, [w, w ^ 2]), ConversionFieldCode(C)];;
gap> List(codes, D -> [D!.period, D!.model!.period]);
[ [ 1, 14 ], [ 1, 14 ], [ 1, 14 ], [ 1, 7 ] ]
gap> ForAll(codes, D -> Weight(MinimumDistanceWitness(D).word) = MinimumDistance(Slow.Bare(D)) and MinimumDistanceWitness(D).word in D
>      and MinimumWeightWords(D) = MinimumWeightWords(Slow.Bare(D)) and WeightDistribution(D) = WeightDistribution(Slow.Bare(D)));
true

# Proved distances carry over, and a product needs only those of its factors.
gap> golay := ExtendedCode(FastLinearCode(BinaryGolayCode()));;  MinimumDistance(golay * golay);
64
gap> even := DualCode(FastLinearCode(RepetitionCode(24)));;  MinimumDistance(even);;
gap> List([golay + even, UUVCode(even, golay), PuncturedCode(golay), ShortenedCode(golay), ResidueCode(golay), SubCode(golay),
>          MatrixProductCode([even, golay], [[1, 1, 1], [0, 1, 1]])], LowerBoundMinimumDistance);
[ 2, 4, 7, 8, 4, 8, 6 ]

# Where GUAVA is right, the generator matrices and the coset leaders are its own.
gap> Filtered([2, 3, 5], q -> not ForAll([1 .. 4], function(i)
>      local plain, C;
>      plain := GeneratorMatCode(List([1 .. 3], j -> Slow.Vector(SkewPolynomialRing(GF(q)), 6)), GF(q));  C := FastLinearCode(plain);
>      return ForAll([AugmentedCode, SubCode, LengthenedCode, D -> PermutedCode(D, (1, 4, 2)), D -> UUVCode(D, D),
>                     D -> ExpurgatedCode(D, Codeword(GeneratorMat(C)[2]))], make -> GeneratorMat(make(C)) = GeneratorMat(make(plain)))
>        and List(SyndromeTable(C), row -> row[1]) = CosetLeadersMatFFE(List(CheckMat(C), Slow.Plain), GF(q));
>    end));
[  ]

# The constructions and the questions that list nothing work over every back end.
gap> Filtered(Slow.rings, function(R)
>      local C, zero, v, hole;
>      C := SkewModuleCode(Slow.Polynomial(R, 2) * R.1 + 1, 5);  zero := SkewCyclicCode(R.1 ^ 5 - 1, 5);  v := Slow.Vector(R, 5);
>      hole := IncreaseCoveringRadiusLowerBound(C, 1).cosetLeader;
>      return not (ForAll([C + zero, C * C, AugmentedCode(C, v), StandardFormCode(C), ConstructionBCode(C + C), ResidueCode(C + C),
>            AmalgamatedDirectSumCode(C, C), ConstructionXCode([C, zero], [C])], D -> Slow.IsFast(D, WordLength(D), GeneratorMat(D)))
>        and Sum(DistancesDistribution(C, v)) = Size(C) and PositionNonZero(DistancesDistribution(C, v)) = MinimumDistance(C, v) + 1
>        and MinimumDistance(C, hole) = 1 and CodewordNr(C, 2) in C and Codeword([1, 0, 1], C) = [1, 0, 1, 0, 0] * v[1] ^ 0
>        and MinimumDistanceRandom(C, 3, 1)[2] in C and (R!.size < 11 or CoveringRadius(C) = 3));
>    end);
[  ]
