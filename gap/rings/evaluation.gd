#! @Chapter Skew polynomials
#! @Section Evaluation and interpolation
#!
#! There are two evaluations. `Value(f, b)` is the remainder of <M>f</M> on right division by
#! <M>x - b</M>. The operator value lets <M>x</M> act as <M>\theta</M>.

#! @Description
#! This returns <M>\sum_i f_i \theta^i(b)</M>. The value of a product is that of the composed maps.
#! @Arguments f, b
DeclareOperation("OperatorValue", [IsSkewPolynomial, IsRingElement]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;
#! gap> Value(x^2, Z(8));  OperatorValue(x^2, Z(8));
#! Z(2^3)^3
#! Z(2^3)^4
#! @EndExampleSession

#! @BeginGroup roots
#! @Description
#! These return the set of the <M>b</M> for which <M>x - b</M> is a right divisor of the nonzero
#! <A>f</A>, which are the zeros of `Value`, and the same for left divisors.
#! @Arguments f
DeclareOperation("RightRoots", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("LeftRoots", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> RightRoots(x^2 + 1);  LeftRoots(x * (x + Z(4)));
#! [ Z(2)^0, Z(2^2), Z(2^2)^2 ]
#! [ 0*Z(2), Z(2^2)^2 ]
#! @EndExampleSession

#! @BeginGroup vanishing
#! @Description
#! These return the monic polynomial of least degree whose `Value`, or whose `OperatorValue`, is
#! zero at all <A>points</A>.
#! @Arguments R, points
DeclareOperation("VanishingSkewPolynomial", [IsSkewPolynomialRing, IsList]);
#! @Arguments R, points
DeclareOperation("OperatorVanishingSkewPolynomial", [IsSkewPolynomialRing, IsList]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(8));;
#! gap> VanishingSkewPolynomial(R, AsList(GF(8)));
#! x^4+x
#! gap> OperatorVanishingSkewPolynomial(R, AsList(GF(8)));
#! x^3+Z(2)^0
#! @EndExampleSession

#! @BeginGroup interpolation
#! @Description
#! These return the polynomial of least degree whose `Value`, or whose `OperatorValue`, at the
#! <A>points</A> is <A>values</A>. The result is `fail` if the points depend on each other and the
#! values do not follow.
#! @Arguments R, points, values
DeclareOperation("InterpolatedSkewPolynomial", [IsSkewPolynomialRing, IsList, IsList]);
#! @Arguments R, points, values
DeclareOperation("OperatorInterpolatedSkewPolynomial", [IsSkewPolynomialRing, IsList, IsList]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(8));;  w := Z(8);;
#! gap> InterpolatedSkewPolynomial(R, [1, w], [w, 0]);
#! Z(2^3)^5*x+Z(2^3)^6
#! gap> OperatorInterpolatedSkewPolynomial(R, [1, w, 1 + w], [1, 1, 1]);
#! fail
#! @EndExampleSession
