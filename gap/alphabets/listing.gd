#! @Chapter Codes over rings
#! @Section All codes, and the best Gray image
#!
#! For a split ring, `SkewConstacyclicCodes(R, n, a[, k])` is the lazy list of all codes, or of
#! those with <M>q^k</M> words. Its `Length` counts them by a formula. `SelfDualSkewCodes(R, n, a)`
#! and `NrSelfDualSkewCodes(R, n, a)` do the same for the self-dual ones.
#! @BeginExampleSession
#! gap> v := Indeterminate(GF(2), "v");;  A := CodeAlphabet(GF(4), [v^2 - v]);;
#! gap> R := SkewPolynomialRing(A, 1);;  Length(SkewConstacyclicCodes(R, 30, 1));
#! 57631204225
#! gap> Collected(List(SelfDualSkewCodes(R, 6, 1),
#! >      C -> MinimumDistance(GrayImageCode(C, [[1, 1], [1, Z(4)]]))));
#! [ [ 2, 3 ], [ 3, 6 ] ]
#! @EndExampleSession
