#! @Chapter Codes over rings
#! @Section Codes over an alphabet
#!
#! `SkewConstacyclicCodeByGenerators(polys, n, a)` takes any polynomials over an alphabet and a unit
#! <M>a</M>. Its code is the left submodule of <M>R/R(x^n - a)</M> that they generate.
#! `SkewConstacyclicCode(g, n, a)` and `SkewCyclicCode(g, n)` first check that
#! <M>x^n - a = h g</M> for some <M>h</M> of degree at most <M>n</M>.

#! @Description
#! This is the category of these codes. A word is a list of elements of the alphabet, or a
#! polynomial modulo <M>x^n - a</M>. The codes have `WordLength`, `Size`, `ShiftConstant`, `in`,
#! `=`, `IsSubset`, `Enumerator` and `Random`. `Dimension` is that over <M>F</M>, and the rows of
#! `GeneratorMat` are a basis over <M>F</M>. They are not GUAVA codes, and distances belong to their
#! Gray images.
#! @Arguments C
DeclareCategory("IsAlphabetCode", IsDomain);
#! @BeginExampleSession
#! gap> u := Indeterminate(GF(2), "u");;  A := CodeAlphabet(GF(4), [u^2]);;
#! gap> R := SkewPolynomialRing(A, 1);;  x := R.1;;  u := A.1;;  w := Z(4);;
#! gap> C := SkewConstacyclicCodeByGenerators([x^2 + 1, u * (x + w)], 4, 1);
#! a skew-cyclic code of length 4 with 4^5 words over GF(4)[u]/(u^2)
#! gap> IsAlphabetCode(C);  Size(C);  [w * u, u, 0, 0] in C;
#! true
#! 1024
#! true
#! gap> MinimumDistance(GrayImageCode(C, [[0, 1], [1, 1]]));
#! 2
#! @EndExampleSession
