# The extension is self-orthogonal, starts with the code, and has the stated length.
gap> added := function(C, form, r)
>      local G, longer;
>      longer := SelfOrthogonalExtension(C, form);  G := GeneratorMat(longer);
>      Assert(0, IsZero(Slow.Gram(G, G, r)) and List(G, row -> row{[1 .. WordLength(C)]}) = GeneratorMat(C));
>      return WordLength(longer) - WordLength(C) - Length(Slow.Span(Slow.Gram(GeneratorMat(C), GeneratorMat(C), r)));
>    end;;
gap> random := {R, n, k} -> FastLinearCode(List([1 .. k], i -> Slow.Vector(R, n)), CoefficientsRing(R));;
gap> Set(Concatenation(List(Slow.rings, R -> List([2 .. 4], k -> added(random(R, 6, k), "euclidean", 1)))));
[ 0, 1 ]
gap> Set(Concatenation(List(Filtered(Slow.rings, R -> IsEvenInt(R!.degree)),
>      R -> List([2 .. 4], k -> added(random(R, 6, k), "hermitian", RootInt(R!.size))))));
[ 0 ]

# Small fields have many forms with a zero diagonal.
gap> Set(Cartesian([2, 3], [1 .. 60]), case -> added(random(SkewPolynomialRing(GF(case[1] ^ 2)), 5, 3), "hermitian", case[1]));
[ 0 ]

# Where the Euclidean form takes one more column, no shorter extension exists.
gap> isNeeded := function(C)
>      local gram, F, k;
>      gram := Slow.Gram(GeneratorMat(C), GeneratorMat(C), 1);  F := AsList(LeftActingDomain(C));  k := Dimension(C);
>      return ForAll(Tuples(Tuples(F, RankMat(gram)), k), tail -> not IsZero(gram + Slow.Gram(tail, tail, 1)));
>    end;;
gap> List([[2, 3], [3, 2], [4, 2], [5, 2]], function(case)
>      local longer;
>      longer := Filtered(List([1 .. 40], i -> random(SkewPolynomialRing(GF(case[1])), 6, case[2])),
>                         C -> added(C, "euclidean", 1) = 1);
>      return not IsEmpty(longer) and ForAll(longer, isNeeded);
>    end);
[ true, true, true, true ]
gap> Set([1 .. 60], i -> added(random(SkewPolynomialRing(GF(2)), 12, 8), "euclidean", 1)) in [[0], [0, 1]];
true
gap> added(DualCode(RepetitionCode(9)), "euclidean", 1);
1

# Nothing is added to a self-orthogonal code.
gap> SelfOrthogonalExtension(ReedMullerCode(1, 4)) = ReedMullerCode(1, 4);  WordLength(SelfOrthogonalExtension(NullCode(3, GF(5))));
true
3
gap> SelfOrthogonalExtension(BinaryGolayCode()) = ExtendedCode(BinaryGolayCode());
true
