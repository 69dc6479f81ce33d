#! @Chapter Modules and circulants
#! @Section Circulants

#! @Description
#! This returns the matrix <M>M_a^\theta(f)</M>, whose row <M>i</M> holds the coefficients of
#! <M>x^{{i-1}} f</M> modulo <M>x^n - a</M>. <A>f</A> may have any degree. `SkewCirculantMat(c)`
#! takes a coset.
#! @Arguments f, n, a
DeclareOperation("SkewCirculantMat", [IsSkewPolynomial, IsPosInt, IsRingElement]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> Display(SkewCirculantMat(x + Z(4), 3, Z(4)));
#! z = Z(4)
#!  z^1   1   .
#!    . z^2   1
#!  z^1   . z^1
#! @EndExampleSession

DeclareOperation("SkewCirculantMat", [IsSkewCoset]);

#! @Description
#! This returns a record with the `polynomial` and the `constant` whose circulant is the matrix
#! <A>M</A>, or `fail`. A diagonal circulant fits every constant, and gets 1.
#! @Arguments R, M
DeclareOperation("SkewCirculantData", [IsSkewPolynomialRing, IsList]);
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(4));;
#! gap> SkewCirculantData(R, SkewCirculantMat(R.1^4 + 1, 3, Z(4)));
#! rec( constant := Z(2^2), polynomial := Z(2^2)^2*x+Z(2)^0 )
#! gap> SkewCirculantData(R, Z(4) * IdentityMat(3, GF(4)));
#! fail
#! @EndExampleSession

#! @Description
#! This returns `v * SkewCirculantMat(f, n, a)`, as one product of polynomials. A codeword gives a
#! codeword.
#! @Arguments v, f, n, a
DeclareOperation("VectorTimesSkewCirculant", [IsList, IsSkewPolynomial, IsPosInt, IsRingElement]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> VectorTimesSkewCirculant([0, 1, 1], x + Z(4), 3, 1);
#! [ Z(2)^0, Z(2^2)^2, Z(2^2)^2 ]
#! @EndExampleSession

#! @Section Factorisations of the binomial
#!
#! Here <M>x^n - a = h g</M> and <M>k = \deg h</M>. The divisor need not be monic. A <A>g</A> that
#! is no right divisor is an error.

#! @BeginGroup gamma
#! @Description
#! These return the constant <M>c = \gamma(a, g) = a g_0^{-1} \theta^n(g_0)</M>, and the polynomial
#! <M>g^\# = g_0 + \sum_{{0 &lt; i &lt; n}} a \theta^i(g_{{n-i}}) x^i</M> whose circulant for
#! <M>c^{-1}</M> is the transpose of <M>M_a^\theta(g)</M>. For <M>k = 0</M> it is zero.
#! @Arguments g, n, a
DeclareOperation("ConjugateConstant", [IsSkewPolynomial, IsPosInt, IsRingElement]);
#! @Arguments g, n, a
DeclareOperation("TransposedCirculantPolynomial", [IsSkewPolynomial, IsPosInt, IsRingElement]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  w := Z(8);;
#! gap> c := ConjugateConstant(x + w, 7, w);
#! Z(2^3)^2
#! gap> s := TransposedCirculantPolynomial(x + w, 7, w);
#! Z(2^3)*x^6+Z(2^3)
#! gap> TransposedMat(SkewCirculantMat(x + w, 7, w))
#! >      = SkewCirculantMat(s, 7, 1 / c);
#! true
#! @EndExampleSession

#! @BeginGroup hats
#! @Description
#! These return the hatted reciprocals <M>\rho_l(\theta^{-n}(h))</M> and <M>\rho_r(\theta^n(g))</M>.
#! They are defined for every polynomial.
#! @Arguments h, n
DeclareOperation("HattedLeftReciprocal", [IsSkewPolynomial, IsPosInt]);
#! @Arguments g, n
DeclareOperation("HattedRightReciprocal", [IsSkewPolynomial, IsPosInt]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;
#! gap> HattedLeftReciprocal(x + Z(8), 7);  HattedRightReciprocal(x + Z(8), 7);
#! Z(2^3)*x+Z(2)^0
#! Z(2^3)^2*x+Z(2)^0
#! @EndExampleSession

#! @Description
#! This returns <M>\delta_a(g)</M>, the monic right divisor of <M>x^n - a^{-1}</M> that generates
#! the dual code.
#! @Arguments g, n, a
DeclareOperation("DualRightDivisor", [IsSkewPolynomial, IsPosInt, IsRingElement]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  w := Z(8);;
#! gap> DualRightDivisor(x^3 + w^4 * x^2 + 1, 7, w);
#! x^4+Z(2^3)^2*x^2+x+Z(2^3)^6
#! @EndExampleSession
