#! @Chapter Skew polynomials
#! @Section Fractions

#! @Description
#! This is the category of the elements of the skew field of fractions of <M>R</M>. They have `+`,
#! `-`, `*`, `/`, powers and `=`, and mix with polynomials and scalars. `u / v` is <M>u v^{-1}</M>.
#! @Arguments u
#! @Label for an object
DeclareCategory("IsSkewFraction",
  IsRingElementWithInverse and IsAssociativeElement and IsAdditivelyCommutativeElement);

#! @BeginGroup fraction
#! @Description
#! These return the fraction <M>g^{-1} f</M> for a nonzero <A>g</A>, and the <M>f</M> and <M>g</M>
#! of its lowest terms, in which <M>g</M> is monic and has no proper left divisor in common with
#! <M>f</M>.
#! @Arguments f, g
DeclareOperation("SkewFraction", [IsSkewPolynomial, IsSkewPolynomial]);
#! @Arguments u
DeclareOperation("NumeratorOfSkewFraction", [IsSkewFraction]);
#! @Arguments u
DeclareOperation("DenominatorOfSkewFraction", [IsSkewFraction]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  u := SkewFraction(1, x + 1);;
#! gap> IsSkewFraction(u);
#! true
#! gap> v := Z(4) * u;
#! (x+Z(2^2))^-1*(Z(2^2)^2)
#! gap> NumeratorOfSkewFraction(v / x);  DenominatorOfSkewFraction(v / x);
#! Z(2^2)
#! x^2+Z(2^2)^2*x
#! @EndExampleSession
