gap> orders := C -> List(Slow.kinds, kind -> Size(CodeAutomorphismGroup(C, kind)));;

# Published orders
gap> w := Z(4);;  hexacode := GeneratorMatCode([[1, 0, 0, 1, w, w], [0, 1, 0, w, 1, w], [0, 0, 1, w, w, 1]] * w ^ 0, GF(4));;
gap> List([hexacode, ExtendedTernaryGolayCode(), ExtendedBinaryGolayCode()], C -> orders(C){[2, 3]});
[ [ 1080, 2160 ], [ 190080, 190080 ], [ 244823040, 244823040 ] ]
gap> ForAll([hexacode, ExtendedTernaryGolayCode(), ExtendedBinaryGolayCode()],
>      C -> ForAll(Slow.kinds, kind -> Slow.IsGroupOf(CodeAutomorphismGroup(C, kind), C)));
true

# Hamming codes have the general linear group, and Reed-Muller codes the affine one.
gap> Filtered([[2, 6], [3, 4], [4, 3], [9, 2], [27, 2]], case -> orders(HammingCode(case[2], GF(case[1]))){[2, 3]}
>      <> Size(GL(case[2], case[1])) * [1, Length(Factors(case[1]))]);
[  ]
gap> List([1 .. 4], r -> Size(CodeAutomorphismGroup(ReedMullerCode(r, 6))) / Size(GL(6, 2)));
[ 64, 64, 64, 64 ]

# MDS codes, with up to 24310 light words: the group of the projective line
gap> Filtered([[7, 3], [9, 4], [13, 7], [16, 8], [19, 4], [25, 3]], case -> Size(CodeAutomorphismGroup(Slow.ConicCode(case[1], case[2])))
>      <> Size(GL(2, case[1])));
[  ]
gap> C := Slow.ConicCode(25, 3);;  group := CodeAutomorphismGroup(C, "semilinear");;
gap> [Size(group) / Size(GL(2, 25)), Slow.IsGroupOf(group, C)];
[ 2, true ]

# Against all maps, for codes with zero and repeated columns and several summands
gap> Filtered(Cartesian([2, 3, 4, 5, 8, 9, 25, 37], [[4, 1], [4, 2], [4, 3], [5, 2], [5, 3]]), function(case)
>      local C;
>      C := Slow.SparseCode(GF(case[1]), case[2][1], case[2][2]);
>      return orders(C) <> List(Slow.kinds, kind -> Slow.NrMaps(C, C, kind))
>        or not ForAll(Slow.kinds, kind -> Slow.IsGroupOf(CodeAutomorphismGroup(C, kind), C));
>    end);
[  ]

# Every back end. The points 0, 1, -1 and infinity on a line have symmetries in every field.
gap> Filtered(Slow.fields, F -> not ForAll([Slow.SparseCode(F, 4, 2), FastLinearCode([[1, 1, 1, 0], [0, 1, -1, 1]] * One(F), F)],
>      C -> ForAll(["permutation", "monomial"], kind -> Slow.GroupOrder(C, kind) = Slow.NrMaps(C, C, kind))));
[  ]

# The scalars that a large field leaves open: the Golay code keeps its group over an extension.
gap> List([3 ^ 4, 3 ^ 10, 3 ^ 30], q -> Slow.GroupOrder(FastLinearCode(GeneratorMat(ExtendedTernaryGolayCode()), GF(q)), "monomial") / (q - 1));
[ 95040, 95040, 95040 ]
gap> List([4 ^ 3, 4 ^ 10], q -> Slow.GroupOrder(FastLinearCode(GeneratorMat(hexacode), GF(q)), "semilinear") / (q - 1) / LogInt(q, 2));
[ 360, 360 ]

# Dimensions 0 and n, long repetitions, and many equal summands
gap> x := SkewPolynomialRing(GF(4)).1;;
gap> List([x ^ 300 - 1, x ^ 0], g -> orders(SkewCyclicCode(g, 300)) = Factorial(300) * [1, 3 ^ 300, 2 * 3 ^ 300]);
[ true, true ]
gap> List([SkewCyclicCode(x + 1, 500), DualCode(SkewCyclicCode(x + 1, 500))], C -> orders(C) / Factorial(500));
[ [ 1, 3, 6 ], [ 1, 3, 6 ] ]
gap> orders(SkewCyclicCode(x ^ 50 + 1, 200))[2] = (3 * 24) ^ 50 * Factorial(50);
true
gap> ForAll([x ^ 3 - 1, x ^ 0, x + 1], g -> ForAll(Slow.kinds,
>      kind -> Slow.IsGroupOf(CodeAutomorphismGroup(SkewCyclicCode(g, 6), kind), SkewCyclicCode(g, 6))));
true
gap> orders(WholeSpaceCode(1, GF(8)));
[ 1, 7, 21 ]

# A sparse code of high rate: the cycles of the complete graph on 20 vertices
gap> edges := Combinations([1 .. 20], 2);;
gap> Size(CodeAutomorphismGroup(FastLinearCode(List([1 .. 20], v -> List(edges, edge -> Number(edge, u -> u = v))) * Z(2), GF(2)))) = Factorial(20);
true

# Limits
gap> CodeAutomorphismGroup(FastLinearCode([[Z(2 ^ 20), Z(2)]], GF(2 ^ 20)));
Error, <C> must be a code over a field of at most 65536 elements with n(q-1) <= 10000000 (not a code of length 2 over GF(1048576))
gap> CodeAutomorphismGroup(SkewCyclicCode(x + 1, 5000));
Error, equivalence needs a length of at most 4096 (not 5000)
gap> CodeAutomorphismGroup(Slow.ConicCode(256, 100));
Error, equivalence would need more than 1000000 light words of a [257,100] code
gap> CodeAutomorphismGroup(FastLinearCode(RandomMat(Slow.source, 150, 300, GF(4)), GF(4)));
Error, equivalence would need to visit too many words of a [300,150] code
gap> CodeAutomorphismGroup(hexacode, "linear");
Error, <kind> must be one of "permutation", "monomial", "semilinear" (not "linear")
gap> CodeAutomorphismGroup(NordstromRobinsonCode());
Error, <C> must be a linear code (not a nonlinear one)
