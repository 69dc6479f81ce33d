#! @Chapter Skew polynomials
#! @Section Rings

#! @Description
#! This returns the ring <M>R = F[x; \theta]</M>, in which <M>x c = \theta(c) x</M>. <A>F</A> is any
#! finite field that `GF` makes. <A>theta</A> is an automorphism of it, or an integer <M>s</M> for
#! <M>c \mapsto c^{{p^s}}</M>; the default is <M>s = 1</M>, and the identity is allowed. <A>name</A>
#! is the name of the indeterminate, by default `"x"`. Equal arguments give the same ring. `R.1`,
#! `IndeterminatesOfPolynomialRing`, `CoefficientsRing`, `One`, `Zero`, `in` and `IsCommutative`
#! work as for &GAP;'s polynomial rings.
#! @Arguments F[, theta][, name]
DeclareOperation("SkewPolynomialRing", [IsField]);
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(8));
#! GF(2^3)[x; c -> c^2]
#! gap> x := R.1;;  x * Z(8);
#! Z(2^3)^2*x
#! gap> IsCommutative(SkewPolynomialRing(GF(8), 0, "t"));
#! true
#! @EndExampleSession

DeclareOperation("SkewPolynomialRing", [IsField, IsInt]);
DeclareOperation("SkewPolynomialRing", [IsField, IsGeneralMapping]);
DeclareOperation("SkewPolynomialRing", [IsField, IsString]);
DeclareOperation("SkewPolynomialRing", [IsField, IsInt, IsString]);
DeclareOperation("SkewPolynomialRing", [IsField, IsGeneralMapping, IsString]);

#! @Description
#! This is the category of these rings.
#! @Arguments R
DeclareCategory("IsSkewPolynomialRing", IsRingWithOne);

#! @BeginGroup ringdata
#! @Description
#! These return the automorphism <M>\theta</M>, and its fixed field <M>K</M>.
#! @Arguments R
DeclareAttribute("TwistingAutomorphism", IsSkewPolynomialRing);
#! @Arguments R
DeclareAttribute("FixedFieldOfTwist", IsSkewPolynomialRing);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(64), 2);;  IsSkewPolynomialRing(R);
#! true
#! gap> Order(TwistingAutomorphism(R));  FixedFieldOfTwist(R);
#! 3
#! GF(2^2)
#! @EndExampleSession
