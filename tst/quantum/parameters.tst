gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;

# Against all words, for a code that contains its dual and for that dual
gap> all := Filtered(SkewConstacyclicCodes(R, 10, 1), C -> Dimension(C) in [5, 6]);;
gap> List([["euclidean", DualCode, 4], ["hermitian", HermitianDualCode, 2]], function(form)
>      local containing;
>      containing := Filtered(all, C -> IsSubset(C, form[2](C)));
>      return not IsEmpty(containing) and ForAll(containing, function(C)
>        local d;
>        d := Slow.WeightOutside(C, form[2](C));
>        return QuantumCodeParameters(C, form[1])
>               = rec(q := form[3], n := 10, k := 2 * Dimension(C) - 10, d := d, pure := d = Slow.Distance(C))
>          and QuantumCodeParameters(form[2](C), form[1]) = QuantumCodeParameters(C, form[1]);
>      end);
>    end);
[ true, true ]

# A weight-2 word in the dual makes the code impure. So is Shor's code, which needs a pair.
gap> QuantumCodeParameters(DirectSumCode(HammingCode(3), RepetitionCode(2)));
rec( d := 3, k := 1, n := 9, pure := false, q := 2 )
gap> blocks := FastLinearCode(KroneckerProduct(IdentityMat(3), [[1, 1, 1]]) * Z(2), GF(2));;
gap> signs := FastLinearCode(KroneckerProduct([[1, 1, 0], [0, 1, 1]], [[1, 1, 1]]) * Z(2), GF(2));;
gap> QuantumCodeParameters(blocks, DualCode(signs));
rec( d := 3, dX := 3, dZ := 3, k := 1, n := 9, pure := false, q := 2 )
gap> QuantumCodeParameters(SkewCyclicCode(x ^ 0, 3), "hermitian");  QuantumCodeParameters(NullCode(3, GF(4)));
rec( d := 1, k := 3, n := 3, pure := true, q := 2 )
rec( d := 1, k := 3, n := 3, pure := true, q := 4 )

# Pairs. Half of the subcodes hold the lightest words of a skew-cyclic code and are not invariant.
gap> pairs := [];;
gap> for C in SkewConstacyclicCodes(R, 6, 1) do
>      Add(pairs, [C, DualCode(Random(Slow.source, Filtered(SkewConstacyclicCodes(R, 6, 1), S -> IsSubset(C, S))))]);
>      rows := Slow.Words(C);  SortBy(rows, Slow.Weight);
>      Add(pairs, [C, DualCode(FastLinearCode(rows{[1 .. Minimum(Length(rows), Random(Slow.source, 1, 12))]}, GF(4)))]);
>    od;
gap> Filtered(pairs, function(pair)
>      local found;
>      found := QuantumCodeParameters(pair[1], pair[2]);
>      return [found.k, found.dX, found.dZ] <> [Dimension(pair[1]) + Dimension(pair[2]) - 6,
>        Slow.WeightOutside(pair[1], DualCode(pair[2])), Slow.WeightOutside(pair[2], DualCode(pair[1]))];
>    end);
[  ]

# A subcode that holds every lightest word but one, wherever that one lies
gap> C := SkewCyclicCode(x ^ 6 + 1, 12);;
gap> List([1 .. 6], i -> QuantumCodeParameters(C,
>      DualCode(FastLinearCode(GeneratorMat(C){Difference([1 .. 6], [i])}, GF(4)))).dX);
[ 2, 2, 2, 2, 2, 2 ]

# Entanglement: c is the rank of the Gram matrix of the checks.
gap> codes := Filtered(Concatenation(List([1, Z(4)], a -> List(SkewConstacyclicCodes(R, 6, a)))), C -> Dimension(C) <= 4);;
gap> Append(codes, List(codes, PuncturedCode));
gap> List([["euclidean", HullCode, 1, 4], ["hermitian", HermitianHullCode, 2, 2]], form -> Filtered(codes, function(C)
>      local c;
>      c := Length(Slow.Span(Slow.Gram(CheckMat(C), CheckMat(C), form[3])));
>      return EntanglementAssistedParameters(C, form[1]) <> rec(q := form[4], n := WordLength(C), c := c,
>        k := 2 * Dimension(C) - WordLength(C) + c, d := Slow.WeightOutside(C, form[2](C)));
>    end));
[ [  ], [  ] ]
gap> EntanglementAssistedParameters(DirectSumCode(RepetitionCode(5), RepetitionCode(2)));
rec( c := 4, d := 5, k := 1, n := 7, q := 2 )

# Every back end: a direct sum of two repetition codes, and the first of them as the subcode
gap> Set(Slow.fields, function(F)
>      local rows, found;
>      rows := [[1, 1, 0, 0, 0], [0, 0, 1, 1, 1]] * One(F);
>      found := QuantumCodeParameters(FastLinearCode(rows, F), DualCode(FastLinearCode(rows{[1]}, F)));
>      return [found.q = Size(F), found.k, found.dX, found.dZ];
>    end);
[ [ true, 1, 3, 1 ] ]

# Bad input
gap> QuantumCodeParameters(SkewCyclicCode(x + 1, 3));
Error, <C> must contain its euclidean dual or lie in it, and so meet it in dimension 1 (not 0)
gap> QuantumCodeParameters(ReedMullerCode(1, 4), ReedMullerCode(1, 4));
Error, <C> must contain the dual of <D> (not miss 6 of its 11 dimensions)
gap> QuantumCodeParameters(HammingCode(3), HammingCode(4));
Error, <D> must be a code of length 7 over GF(2) like <C> (not a code of length 15 over GF(2))
gap> QuantumCodeParameters(HammingCode(3), 5);
Error, <form> must be a string or a GUAVA code (not 5)
gap> EntanglementAssistedParameters(HammingCode(3), "hermitian");
Error, the Hermitian form needs a field whose size is a square (not 2)
