#! @Chapter Codes
#! @Section Duality
#!
#! `DualCode` of a <M>(\theta, a)</M>-constacyclic code is the <M>(\theta, a^{-1})</M>-constacyclic
#! code of <M>\delta_a(g)</M>, and `HullCode` is the intersection of the two. A <A>form</A> is
#! `"euclidean"`, the default, or `"hermitian"`: <M>\sum_i u_i v_i^r</M> for <M>q = r^2</M>.

#! @BeginGroup hermitian
#! @Description
#! These return the dual of a linear code for the Hermitian form, and its intersection with the
#! code. For a skew-constacyclic code both are skew-constacyclic.
#! @Arguments C
DeclareOperation("HermitianDualCode", [IsCode]);
#! @Arguments C
DeclareOperation("HermitianHullCode", [IsCode]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  C := SkewCyclicCode(x + Z(4), 4);;
#! gap> SkewGeneratorPol(HermitianDualCode(C));
#! x^3+Z(2^2)*x^2+x+Z(2^2)
#! gap> Dimension(HermitianHullCode(C));  Dimension(HullCode(C));
#! 1
#! 1
#! @EndExampleSession

#! @Description
#! This tells whether the linear code <A>C</A> has a complementary dual (LCD): whether it meets its
#! dual in the zero word alone.
#! @Arguments C[, form]
DeclareOperation("IsLCDCode", [IsCode, IsString]);
#! @BeginExampleSession
#! gap> C := RepetitionCode(3, GF(4));;
#! gap> IsLCDCode(C);  IsLCDCode(ExtendedCode(C), "hermitian");
#! true
#! false
#! @EndExampleSession

DeclareOperation("IsLCDCode", [IsCode]);

#! @BeginGroup selfdual
#! @Description
#! These return the self-dual <M>(\theta, a)</M>-constacyclic codes of length <A>n</A> as a lazy
#! list, and their number. They are built part by part, so both are quick where the divisors are far
#! too many to list. `Position` goes through the list.
#! @Arguments R, n, a[, form]
DeclareOperation("SelfDualSkewCodes", [IsSkewPolynomialRing, IsPosInt, IsRingElement, IsString]);
#! @Arguments R, n, a[, form]
DeclareOperation("NrSelfDualSkewCodes", [IsSkewPolynomialRing, IsPosInt, IsRingElement, IsString]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(4));;
#! gap> NrSelfDualSkewCodes(R, 78, 1);
#! 799305
#! gap> NrSelfDualSkewCodes(R, 30, 1, "hermitian");
#! 855
#! gap> Collected(List(SelfDualSkewCodes(R, 14, 1), MinimumDistance));
#! [ [ 2, 1 ], [ 4, 8 ], [ 6, 2 ] ]
#! @EndExampleSession

DeclareOperation("SelfDualSkewCodes", [IsSkewPolynomialRing, IsPosInt, IsRingElement]);
DeclareOperation("NrSelfDualSkewCodes", [IsSkewPolynomialRing, IsPosInt, IsRingElement]);
