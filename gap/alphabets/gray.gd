#! @Chapter Codes over rings
#! @Section Gray images

#! @Description
#! This returns the image of a code over an alphabet under a linear map from <M>A</M> to <M>F^l</M>,
#! as a linear code of length <M>l n</M> with this package's methods. The map is yours to give,
#! because authors differ: it sends entry <M>i</M> of `Basis(A)` to the vector `images[i]`, in which
#! an integer is a multiple of one. So <M>a + v b \mapsto (a, a + b)</M> is `[[1, 1], [0, 1]]`. The
#! <M>l</M> entries for the first position come first, then those for the second, and so on. A map
#! that is not injective may lower the dimension.
#!
#! If the map preserves orthogonality, a code that contains its dual has such an image too, and
#! `QuantumCodeParameters` of the image gives the quantum code.
#! @Arguments C, images
DeclareOperation("GrayImageCode", [IsAlphabetCode, IsList]);
#! @BeginExampleSession
#! gap> v := Indeterminate(GF(3), "v");;  A := CodeAlphabet(GF(9), [v^2 - v]);;
#! gap> R := SkewPolynomialRing(A, 1);;
#! gap> g := SkewPolynomialByString(R,
#! >      "v(x^2 + w^5 x + w^2) + (1 - v)(x + w^2)");;
#! gap> C := GrayImageCode(SkewCyclicCode(g, 6), [[2, 0], [1, 2]]);;
#! gap> [WordLength(C), Dimension(C), MinimumDistance(C)];
#! [ 12, 9, 3 ]
#! gap> QuantumCodeParameters(C);
#! rec( d := 3, k := 6, n := 12, pure := true, q := 9 )
#! @EndExampleSession
