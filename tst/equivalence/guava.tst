# Every field, with the zero code and the whole space, against all permutations
gap> stabilizer := C -> Filtered(AsSet(SymmetricGroup(WordLength(C))), p -> ForAll(GeneratorMat(C), row -> Permuted(row, p) in C));;
gap> Filtered(Slow.rings, R -> not ForAll(
>      [SkewCyclicCode(R.1 ^ 0, 4), SkewCyclicCode(R.1 ^ 4 - 1, 4), SkewCyclicCode(R.1 ^ 2 + 1, 4), Slow.SparseCode(CoefficientsRing(R), 5, 2)],
>      function(C)
>        local D;
>        D := Slow.Disguised(C, "permutation");
>        return Set([AutomorphismGroup, PermutationAutomorphismGroup, PermutationGroup], group -> AsSet(group(C))) = [stabilizer(C)]
>          and IsEquivalent(C, D) and ForAll(GeneratorMat(C), row -> Permuted(row, CodeIsomorphism(C, D)) in D);
>      end));
[  ]

# Scalars do not count.
gap> x := SkewPolynomialRing(GF(4)).1;;  C := SkewCyclicCode(x + 1, 4);;  D := SkewCyclicCode(x + Z(4), 4);;
gap> [IsEquivalent(C, D), CodeIsomorphism(C, D), CodeEquivalence(C, D) <> fail];
[ false, false, true ]
gap> [IsEquivalent(C, DualCode(C)), IsEquivalent(C, HammingCode(3)), CodeIsomorphism(C, C)];
[ false, false, () ]

# One of the two codes may be GUAVA's own, and the permutation goes from the first to the second.
gap> own := HammingCode(3, GF(3));;  ours := Slow.Disguised(own, "permutation");;
gap> [PermutedCode(own, CodeIsomorphism(own, ours)) = ours, PermutedCode(ours, CodeIsomorphism(ours, own)) = own];
[ true, true ]
gap> Size(AutomorphismGroup(FastLinearCode(ExtendedBinaryGolayCode())));
244823040
