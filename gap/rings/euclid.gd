#! @Chapter Skew polynomials
#! @Section Division and Euclid's algorithm

#! @BeginGroup division
#! @Description
#! These return the pair `[q, r]` with <M>\deg r &lt; \deg g</M> and <M>f = q g + r</M> on the
#! right, or <M>f = g q + r</M> on the left, and tell whether there is a <M>q</M> with
#! <M>f = q g</M>, or with <M>f = g q</M>. A zero <A>g</A> is an error.
#! @Arguments f, g
DeclareOperation("RightQuotientRemainder", [IsSkewPolynomial, IsSkewPolynomial]);
#! @Arguments f, g
DeclareOperation("LeftQuotientRemainder", [IsSkewPolynomial, IsSkewPolynomial]);
#! @Arguments f, g
DeclareOperation("IsRightDivisibleBy", [IsSkewPolynomial, IsSkewPolynomial]);
#! @Arguments f, g
DeclareOperation("IsLeftDivisibleBy", [IsSkewPolynomial, IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  w := Z(4);;
#! gap> RightQuotientRemainder(w * x, x + w);
#! [ Z(2^2), Z(2^2)^2 ]
#! gap> LeftQuotientRemainder(w * x, x + w);
#! [ Z(2^2)^2, Z(2)^0 ]
#! gap> f := (x + 1) * (x + w);;  IsRightDivisibleBy(f, x + w);
#! true
#! gap> IsLeftDivisibleBy(f, x + w);
#! false
#! @EndExampleSession

#! @BeginGroup gcd
#! @Description
#! These return the monic greatest common right divisor (gcrd), least common left multiple (lclm),
#! greatest common left divisor (gcld) and least common right multiple (lcrm) of several
#! polynomials, or of one list of them. The gcd of zeros is zero, and so is an lcm with a zero.
#! @Arguments f, g, ...
DeclareGlobalFunction("RightGcd");
#! @Arguments f, g, ...
DeclareGlobalFunction("LeftLcm");
#! @Arguments f, g, ...
DeclareGlobalFunction("LeftGcd");
#! @Arguments f, g, ...
DeclareGlobalFunction("RightLcm");
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  w := Z(4);;
#! gap> LeftLcm(x + 1, x + w);  RightLcm([x + 1, x]);
#! x^2+Z(2)^0
#! x^2+x
#! gap> RightGcd(x * (x + w), x^2 + 1);  LeftGcd(x * (x + w), x^2 + 1);
#! x+Z(2^2)
#! x+Z(2^2)^2
#! @EndExampleSession

#! @BeginGroup gcdex
#! @Description
#! These return a record as from `Gcdex`. For the gcrd, `gcd = coeff1 * f + coeff2 * g` and
#! `0 = coeff3 * f + coeff4 * g`, where `coeff3 * f` is the lclm up to a constant. For the gcld the
#! cofactors stand on the right.
#! @Arguments f, g
DeclareOperation("RightGcdex", [IsSkewPolynomial, IsSkewPolynomial]);
#! @Arguments f, g
DeclareOperation("LeftGcdex", [IsSkewPolynomial, IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  f := x^2 + Z(4);;  g := x + 1;;
#! gap> r := RightGcdex(f, g);;  r.coeff1 * f + r.coeff2 * g;
#! Z(2)^0
#! gap> l := LeftGcdex(f, g);;  f * l.coeff3 + g * l.coeff4;
#! 0*Z(2)
#! @EndExampleSession

#! @BeginGroup powermod
#! @Description
#! These return the right or the left remainder of <M>f^e</M> by <A>g</A>, for <M>e \geq 0</M> of
#! any size. <A>g</A> need not be two-sided.
#! @Arguments f, e, g
DeclareOperation("RightPowerMod", [IsSkewPolynomial, IsInt, IsSkewPolynomial]);
#! @Arguments f, e, g
DeclareOperation("LeftPowerMod", [IsSkewPolynomial, IsInt, IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  g := x^2 + Z(8) * x + 1;;
#! gap> RightPowerMod(x, 10^30, g);  LeftPowerMod(x + Z(8), 5, g);
#! x
#! Z(2^3)^4*x+Z(2^3)^2
#! @EndExampleSession
