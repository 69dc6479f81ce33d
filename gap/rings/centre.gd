#! @Chapter Skew polynomials
#! @Section The centre and the norm
#!
#! If <M>\theta</M> has order <M>m</M> and the fixed field <M>K</M>, the centre of <M>R</M> is
#! <M>K[y]</M> with <M>y = x^m</M>. `Centre(R)` is this subring, and `IsCentral(R, f)` tests for it.
#! Polynomials in <M>y</M> are ordinary &GAP; polynomials in `Indeterminate(K)`.

#! @Description
#! This returns the central polynomial <M>P(x^m)</M>, for a univariate polynomial <A>P</A> over
#! <M>K</M>.
#! @Arguments R, P
DeclareOperation("CentralSkewPolynomial", [IsSkewPolynomialRing, IsUnivariatePolynomial]);
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(8));;  y := Indeterminate(GF(2));;
#! gap> z := CentralSkewPolynomial(R, y^2 + y + 1);  IsCentral(R, z);
#! x^6+x^3+Z(2)^0
#! true
#! gap> R.1 in Centre(R);
#! false
#! @EndExampleSession

#! @BeginGroup twosided
#! @Description
#! These tell whether <M>R f = f R</M>, and return the bound of a nonzero <A>f</A>, its monic
#! central multiple of least degree.
#! @Arguments f
DeclareOperation("IsTwoSidedSkewPolynomial", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("BoundOfSkewPolynomial", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;
#! gap> IsTwoSidedSkewPolynomial(x^4 + x);  BoundOfSkewPolynomial(x^7 + Z(8));
#! true
#! x^21+Z(2)^0
#! @EndExampleSession

#! @BeginGroup norm
#! @Description
#! The reduced norm is the characteristic polynomial of <M>y</M> on <M>R/Rf</M>, times the norm to
#! <M>K</M> of the leading coefficient. It is multiplicative and has the degree of <A>f</A>.
#! Multiplication by <A>f</A> on the right is a linear map of <M>R</M>, which is free of rank
#! <M>m</M> over <M>F[y]</M>. The norm is its determinant times <M>(-1)^{{(m-1) \deg f}}</M>. The
#! other two are its trace and its characteristic polynomial, the latter in `Indeterminate(K, 2)`.
#! @Arguments f
DeclareOperation("ReducedNorm", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("ReducedTrace", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("ReducedCharacteristicPolynomial", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  f := Z(4) * x^2 + x + 1;;
#! gap> IntVecFFE(CoefficientsOfUnivariatePolynomial(ReducedNorm(f)));
#! [ 1, 0, 1 ]
#! gap> IntVecFFE(CoefficientsOfUnivariatePolynomial(ReducedTrace(f)));
#! [ 0, 1 ]
#! gap> DegreeIndeterminate(ReducedCharacteristicPolynomial(f), 2);
#! 2
#! @EndExampleSession

DeclareCategory("SKEWCODES_IsCentre", IsRingWithOne and IsCommutative);
