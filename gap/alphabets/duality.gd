#! @Chapter Codes over rings
#! @Section Duals over an alphabet
#!
#! `DualCode` is the dual for <M>\sum_i c_i d_i</M> in <M>A</M>, and has the constant
#! <M>a^{-1}</M>. `IsSelfOrthogonalCode` and `IsSelfDualCode` refer to it. `HullCode`,
#! `IntersectionCode` and `SumOfSkewCodes` are errors if their result is constacyclic for neither
#! constant. There is no Hermitian dual over an alphabet, but the Gray image has one.

#! @Description
#! This returns those of `"self-dual"`, `"self-orthogonal"`, `"dual-containing"` and `"lcd"` that
#! apply to a code over an alphabet.
#! @Arguments C
DeclareOperation("KindsOfAlphabetCode", [IsAlphabetCode]);
#! @BeginExampleSession
#! gap> u := Indeterminate(GF(2), "u");;  A := CodeAlphabet(GF(4), [u^2]);;
#! gap> x := SkewPolynomialRing(A, 1).1;;  C := SkewCyclicCode(x + 1, 4);;
#! gap> KindsOfAlphabetCode(C);  Size(DualCode(C));
#! [ "dual-containing" ]
#! 16
#! gap> image := GrayImageCode(C, [[0, 1], [1, 1]]);;
#! gap> [WordLength(image), Dimension(image), MinimumDistance(image)];
#! [ 8, 6, 2 ]
#! @EndExampleSession
