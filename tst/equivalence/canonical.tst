gap> random := {F, n, k} -> FastLinearCode(List([1 .. k], i -> Slow.Vector(SkewPolynomialRing(F), n)), F);;
gap> missed := codes -> Filtered(codes, C -> not ForAll(Slow.kinds, kind -> Slow.SeesThrough(C, kind)));;

# Disguised codes over every back end. The long tier has the semilinear maps of the largest fields.
gap> codes := Concatenation(List(Slow.fields, F -> [random(F, 6, 3), Slow.SparseCode(F, 8, 3), Slow.SparseCode(F, 7, 5)]));;
gap> missed(Filtered(codes, C -> DegreeOverPrimeField(LeftActingDomain(C)) <= 10));
[  ]
gap> Filtered(codes, C -> not (Slow.SeesThrough(C, "permutation") and Slow.SeesThrough(C, "monomial")));
[  ]

# Each way to the light words: all words, minimal supports, and the search, on the code or its dual
gap> missed(List([[2, 40, 9], [2, 40, 20], [3, 24, 14], [4, 20, 10], [5, 16, 7], [9, 10, 5], [9, 17, 8], [27, 12, 5], [8, 200, 3]],
>      case -> random(GF(case[1]), case[2], case[3])));
[  ]

# Skew-constacyclic codes, whose shift the search for words uses, and some constructions
gap> R := SkewPolynomialRing(GF(4));;  S := SkewPolynomialRing(GF(9));;
gap> missed(Concatenation(List([4 .. 14], k -> Slow.Code(R, 18, 1, k)), List([3 .. 9], k -> Slow.Code(S, 12, 1, k)),
>      List([6, 8, 9], k -> Slow.Code(R, 15, Z(4), k)), [SkewCyclicCode(R.1 ^ 0, 5), SkewCyclicCode(R.1 ^ 5 - 1, 5)]));
[  ]
gap> C := random(GF(8), 7, 3);;  conjugate := Slow.MappedCode(C, rec(scalars := List([1 .. 7], i -> 1), frobenius := 1, permutation := ()));;
gap> missed([DirectSumCode(DirectSumCode(C, conjugate), DirectSumCode(C, NullCode(2, GF(8)))), Slow.ConicCode(11, 5), Slow.ConicCode(17, 3)]);
[  ]

# Different codes stay different: the forms agree exactly if brute force finds a map.
gap> List([[4, 5], [9, 4], [25, 4]], function(case)
>      local codes;
>      codes := Filtered(List([1 .. 7], i -> random(GF(case[1]), case[2], 2)), C -> Dimension(C) = 2);
>      Append(codes, List(codes{[1, 2]}, C -> Slow.Disguised(C, "semilinear")));
>      return Set(Cartesian(Combinations(codes, 2), Slow.kinds), function(trial)
>        local C, D, kind;
>        C := trial[1][1];  D := trial[1][2];  kind := trial[2];
>        return [Slow.NrMaps(C, D, kind) > 0, CanonicalCode(C, kind) = CanonicalCode(D, kind), CodeEquivalence(C, D, kind) <> fail];
>      end) = [[true, true, true], [false, false, false]];
>    end);
[ true, true, true ]

# The mass formula: the classes of all 155 binary [5,2] codes, and of all 357 quaternary [4,2] codes
gap> all := {q, n} -> List(AsList(Subspaces(GF(q) ^ n, 2)), V -> FastLinearCode(BasisVectors(Basis(V)), GF(q)));;
gap> mass := {codes, kind, maps} -> Sum(InequivalentCodes(codes, kind), C -> maps / Size(CodeAutomorphismGroup(C, kind)));;
gap> codes := all(4, 4);;
gap> [mass(all(2, 5), "monomial", 120), mass(codes, "permutation", 24), mass(codes, "monomial", 24 * 81), mass(codes, "semilinear", 48 * 81)];
[ 155, 357, 357, 357 ]

# Two self-dual codes with the same weights
gap> e8 := ReedMullerCode(1, 3);;
gap> d16 := FastLinearCode(Concatenation(List([0 .. 6], i -> List([1 .. 16], j -> Number([1 .. 4], t -> j = 2 * i + t))),
>      [List([1 .. 16], j -> j mod 2)]) * Z(2), GF(2));;
gap> WeightDistribution(d16) = WeightDistribution(DirectSumCode(e8, e8));  CodeEquivalence(d16, DirectSumCode(e8, e8));
true
fail

# The first code of each class, over mixed lengths and fields
gap> codes := [HammingCode(3), NullCode(2, GF(2)), NullCode(2, GF(3)), NullCode(3, GF(2)), PermutedCode(HammingCode(3), (1, 2)), NullCode(2, GF(3))];;
gap> List(InequivalentCodes(codes), C -> PositionProperty(codes, D -> IsIdenticalObj(C, D)));  InequivalentCodes([]);
[ 1, 2, 3, 4 ]
[  ]
gap> List([2, 3, 4], i -> CodeEquivalence(codes[2], codes[i]) <> fail);  CodeEquivalence(HammingCode(3), DualCode(HammingCode(3)));
[ true, false, false ]
fail

# The form depends neither on the threads nor on the vector target.
gap> C := Slow.Code(R, 30, 1, 15);;  form := GeneratorMat(CanonicalCode(C, "semilinear"));;
gap> before := UserPreference("SkewCodes", "Threads");;  SetUserPreference("SkewCodes", "Threads", 3);
gap> Set(Reversed(SKEWCODES_KERNEL.VectorTargets()), function(target)
>      SKEWCODES_KERNEL.UseVectorTarget(target);
>      return GeneratorMat(CanonicalCode(C, "semilinear")) = form;
>    end);
[ true ]
gap> SetUserPreference("SkewCodes", "Threads", before);

# It is also the same on every machine, for each of the ways to a graph.
gap> List([[SkewCyclicCode(Known.Generator(Known.codes[6]), 36), "semilinear"], [HammingCode(3, GF(3)), "permutation"], [Slow.ConicCode(19, 4), "monomial"]],
>      case -> CrcString(String(List(Flat(GeneratorMat(CanonicalCode(case[1], case[2]))), c -> Position(AsSet(LeftActingDomain(case[1])), c)))));
[ -31862866, 19946685, 117620141 ]

# Bad input
gap> InequivalentCodes([HammingCode(3), 5]);
Error, <codes[2]> must be a GUAVA code (not 5)
gap> InequivalentCodes([HammingCode(3), NordstromRobinsonCode()]);
Error, <codes[2]> must be a linear code (not a nonlinear one)
gap> CodeEquivalence(HammingCode(3), HammingCode(4), "Monomial");
Error, <kind> must be one of "permutation", "monomial", "semilinear" (not "Monomial")
