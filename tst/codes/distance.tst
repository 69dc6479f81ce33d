gap> Filtered(Filtered(Known.codes, code -> code.q = 4), function(code)
>      local C;
>      C := SkewCyclicCode(Known.Generator(code), code.n);
>      return [Dimension(C), MinimumDistance(C), MinimumWeight(C)] <> [code.k, code.d, code.d]
>        or Weight(MinimumDistanceWitness(C).word) <> code.d or not MinimumDistanceWitness(C).word in C;
>    end);
[  ]

# Against all words
gap> Filtered([[2, 15], [3, 8], [4, 6], [5, 4], [8, 4], [9, 4]], case -> not ForAll([1, Z(case[1])], a ->
>      ForAll(SkewConstacyclicCodes(SkewPolynomialRing(GF(case[1])), case[2], a), C -> Size(C) > 5000
>        or (Dimension(C) = 0 or MinimumDistance(C) = Slow.Distance(C)) and WeightDistribution(C) = Slow.Weights(C))));
[  ]

# Over large fields, against the weights that every MDS code has
gap> mds := {n, k, q} -> Concatenation([1], 0 * [1 .. n - k], List([n - k + 1 .. n], w -> Binomial(n, w)
>      * Sum([0 .. w - n + k - 1], j -> (-1) ^ j * Binomial(w, j) * (q ^ (w - n + k - j) - 1))));;
gap> Filtered(Filtered(Slow.fields, F -> Size(F) > 200), F -> not ForAll([3, 5, 7], function(k)
>      local R, C;
>      R := SkewPolynomialRing(F, 0);
>      C := SkewModuleCode(Product([1 .. 10 - k], i -> R.1 - PrimitiveRoot(F) ^ i), 10);
>      return MinimumDistance(C) = 11 - k and WeightDistribution(C) = mds(10, k, Size(F));
>    end));
[  ]

# Any linear GUAVA code, whatever bounds it claims
gap> List([BinaryGolayCode(), ExtendedTernaryGolayCode(), ReedMullerCode(2, 6), ReedSolomonCode(15, 7),
>          NullCode(5, GF(3)), WholeSpaceCode(4, GF(5)), HammingCode(3, GF(4))],
>      C -> MinimumDistanceWitness(C).distance);
[ 7, 6, 16, 7, 5, 1, 3 ]
gap> C := GeneratorMatCode(GeneratorMat(BinaryGolayCode()), GF(2));;  C!.lowerBoundMinimumDistance := 9;;
gap> [MinimumDistanceWitness(C).distance, MinimumDistance(C), LowerBoundMinimumDistance(C)];
[ 7, 7, 7 ]
gap> Filtered([2, 3, 4, 5, 9], q -> not ForAll([1 .. 20], function(i)
>      local C, witness;
>      C := GeneratorMatCode(List(RandomMat(Slow.source, 3, 3 + i, GF(q)), row -> Concatenation(row, [0, 1] * Z(q))), GF(q));
>      witness := MinimumDistanceWitness(C);
>      return witness.distance = Slow.Distance(C) and Weight(witness.word) = witness.distance
>        and RankMat(Concatenation(GeneratorMat(C), [VectorCodeword(witness.word)])) = Dimension(C);
>    end));
[  ]

# The same word for any threads, vector target and earlier calls
gap> g := Known.Generator(Known.codes[4]);;  words := [];;
gap> for target in Reversed(SKEWCODES_KERNEL.VectorTargets()) do
>      SKEWCODES_KERNEL.UseVectorTarget(target);
>      for threads in [1, 5, 0] do
>        SetUserPreference("SkewCodes", "Threads", threads);
>        C := PuncturedCode(SkewCyclicCode(g, 56), [1 .. 6]);
>        if threads = 5 then MinimumDistanceBounds(C, 1/1000); fi;
>        AddSet(words, VectorCodeword(MinimumDistanceWitness(C).word));
>      od;
>    od;
gap> Length(words);
1

# Bounds under a time limit are true, and the code keeps them.
gap> C := SkewCyclicCode(Known.Generator(Known.codes[5]), 44);;  bounds := MinimumDistanceBounds(C, 0.01);;
gap> [bounds.lower in [1 .. 17], bounds.upper >= 17, Weight(bounds.word) = bounds.upper, bounds.word in C];
[ true, true, true, true ]
gap> [LowerBoundMinimumDistance(C), UpperBoundMinimumDistance(C)] = [bounds.lower, bounds.upper];
true
gap> bounds := MinimumDistanceBounds(SkewCyclicCode(g, 56), 1000);;  [bounds.lower, bounds.upper];
[ 14, 14 ]

# Bad input
gap> MinimumDistanceWitness(NordstromRobinsonCode());
Error, <C> must be a linear code (not a nonlinear one)
gap> MinimumDistanceBounds(C, 0);
Error, <seconds> must be a positive number of at most 10^9 (not 0)
gap> WeightDistribution(Slow.Code(SkewPolynomialRing(GF(4)), 200, 1, 100));
Error, the weight distribution of a code of length 200 and dimension about 99 over GF(4) is out of reach
