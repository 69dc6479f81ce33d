#! @Chapter Other families
#! @Section Skew quasi-twisted codes

#! @Description
#! This returns the row space of the circulants <M>M_a^\theta(f)</M> of all <A>polys</A>, side by
#! side. If <M>x^n - a</M> is central, the skew shift of all blocks at once preserves it, and the
#! distance search uses that. Otherwise this is checked first.
#!
#! For several generators, <A>polys</A> is a list of equally long lists of polynomials, and the code
#! is the sum of their codes.
#! @Arguments polys, n, a
DeclareOperation("SkewQuasiTwistedCode", [IsList, IsPosInt, IsRingElement]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  w := Z(4);;
#! gap> C := SkewQuasiTwistedCode([1, x^4 + w * x^3 + x^2 + w * x + 1], 6, 1);;
#! gap> MinimumDistance(C);;  C;
#! a linear [12,6,4]1..6 skew quasi-twisted code over GF(4)
#! gap> c := (x^2 + w) * C;;
#! gap> Decode(C, c + w * [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
#! [ a 0 1 0 0 0 ]
#! gap> g := x^3 + w * x^2 + w * x + 1;;
#! gap> D := SkewQuasiTwistedCode([[x + 1, x^2 + w], [0, g]], 6, 1);;
#! gap> [WordLength(D), Dimension(D), MinimumDistance(D)];
#! [ 12, 9, 2 ]
#! @EndExampleSession
