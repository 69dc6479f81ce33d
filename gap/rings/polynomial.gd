#! @Chapter Skew polynomials
#! @Section Arithmetic
#!
#! Skew polynomials have `+`, `-`, `*`, `^`, `=` and `&lt;`, and `Degree` (which is `-infinity`
#! for zero), `LeadingCoefficient`, `One`, `Zero` and `String`. Field elements and integers mix in
#! on either side, and a constant polynomial equals its constant. `/` and negative powers need a
#! nonzero constant. `&lt;` compares the degrees, and then the coefficients from the top down; up to
#! 65536 elements it orders them as &GAP; does. Polynomials of different rings are unequal, and
#! arithmetic between them is an error.

#! @Description
#! This is the category of skew polynomials.
#! @Arguments f
#! @Label for an object
DeclareCategory("IsSkewPolynomial",
  IsRingElementWithInverse and IsAssociativeElement and IsAdditivelyCommutativeElement);

#! @BeginGroup polynomial
#! @Description
#! These return the polynomial <M>\sum_i c_i x^i</M> with the coefficients <A>coeffs</A> from degree
#! 0 up, where an integer is a multiple of one; its ring, and its coefficients, which are `[]` for
#! zero. The right coefficients are the <M>d_i</M> with <M>f = \sum_i x^i d_i</M>.
#! @Arguments R, coeffs
DeclareOperation("SkewPolynomial", [IsSkewPolynomialRing, IsList]);
#! @Arguments f
DeclareOperation("RingOfSkewPolynomial", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("CoefficientsOfSkewPolynomial", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("RightCoefficientsOfSkewPolynomial", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(4));;  f := SkewPolynomial(R, [1, Z(4), 1]);
#! x^2+Z(2^2)*x+Z(2)^0
#! gap> IsSkewPolynomial(f) and RingOfSkewPolynomial(f) = R;
#! true
#! gap> CoefficientsOfSkewPolynomial(f);  RightCoefficientsOfSkewPolynomial(f);
#! [ Z(2)^0, Z(2^2), Z(2)^0 ]
#! [ Z(2)^0, Z(2^2)^2, Z(2)^0 ]
#! @EndExampleSession

DeclareCategoryCollections("IsSkewPolynomial");

#! @BeginGroup random
#! @Description
#! These return a random polynomial of degree exactly <A>d</A>, and a monic irreducible one. Both
#! are drawn from the random source <A>rs</A>, by default &GAP;'s global one.
#! @Arguments [rs,] R, d
DeclareOperation("RandomSkewPolynomial", [IsRandomSource, IsSkewPolynomialRing, IsInt]);
#! @Arguments [rs,] R, d
DeclareOperation("RandomIrreducibleSkewPolynomial",
                 [IsRandomSource, IsSkewPolynomialRing, IsPosInt]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(9));;
#! gap> rs := RandomSource(IsMersenneTwister, 1);;
#! gap> Degree(RandomSkewPolynomial(rs, R, 20));
#! 20
#! gap> IsIrreducible(RandomIrreducibleSkewPolynomial(rs, R, 20));
#! true
#! @EndExampleSession

DeclareOperation("RandomSkewPolynomial", [IsSkewPolynomialRing, IsInt]);
DeclareOperation("RandomIrreducibleSkewPolynomial", [IsSkewPolynomialRing, IsPosInt]);

#! @BeginGroup monic
#! @Description
#! These return the monic polynomials <M>c f</M> and <M>f c</M> for a constant <M>c</M>. Zero stays
#! zero.
#! @Arguments f
DeclareOperation("LeftMonicAssociate", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("RightMonicAssociate", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  f := Z(4) * x + 1;;
#! gap> LeftMonicAssociate(f);  RightMonicAssociate(f);
#! x+Z(2^2)^2
#! x+Z(2^2)
#! @EndExampleSession

#! @BeginGroup reciprocal
#! @Description
#! These return <M>\theta^i(f) = \sum_j \theta^i(f_j) x^j</M> for any integer <A>i</A>, and for
#! <M>f</M> of degree <M>t</M> the reciprocals <M>\rho_l(f) = \sum_j \theta^j(f_{{t-j}}) x^j</M> and
#! <M>\rho_r(f) = \sum_j \theta^{{j-t}}(f_{{t-j}}) x^j</M>.
#! @Arguments f, i
DeclareOperation("ApplyTwist", [IsSkewPolynomial, IsInt]);
#! @Arguments f
DeclareOperation("LeftReciprocal", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("RightReciprocal", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  f := x^2 + Z(8) * x + 1;;
#! gap> ApplyTwist(f, -1);  LeftReciprocal(f);  RightReciprocal(f);
#! x^2+Z(2^3)^4*x+Z(2)^0
#! x^2+Z(2^3)^2*x+Z(2)^0
#! x^2+Z(2^3)^4*x+Z(2)^0
#! @EndExampleSession
