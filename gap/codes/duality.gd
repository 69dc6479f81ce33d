#! @Chapter Codes
#! @Section Duality
#!
#! `DualCode` of a <M>(\theta, a)</M>-constacyclic code is the <M>(\theta, a^{-1})</M>-constacyclic
#! code of <M>\delta_a(g)</M>, and `HullCode` is the intersection of the two. A <A>form</A> is
#! `"euclidean"`, the default, or `"hermitian"`: <M>\sum_i u_i v_i^r</M> for <M>q = r^2</M>.

#! @BeginGroup hermitian
#! @Description
#! The dual of a linear code for the Hermitian form, and its intersection with the code. For a
#! skew-constacyclic code both are skew-constacyclic.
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

#! @BeginGroup selfdual
#! @Description
#! The self-dual <M>(\theta, a)</M>-constacyclic codes of length <A>n</A> as a lazy list, and their
#! number. They are built part by part, so both are quick where the divisors are far too many to
#! list. `Position` goes through the list.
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

#! @Description
#! For a linear code <A>C</A> that contains its dual, the parameters <M>[[n, k, d]]_q</M> of its CSS
#! or Hermitian quantum code, as `rec(q, n, k, d, pure)`. Here <M>k = 2 \dim C - n</M>, and the
#! Hermitian <M>q</M> is the square root of the field size. <M>d</M> is the least weight of a word
#! of <A>C</A> outside the dual, and the code is pure if no nonzero word of <A>C</A> is lighter. For
#! <M>k = 0</M>, <M>d</M> is the distance of <A>C</A>.
#! @Arguments C[, form]
DeclareOperation("QuantumCodeParameters", [IsCode, IsString]);
#! @BeginExampleSession
#! gap> QuantumCodeParameters(HammingCode(3, GF(2)));
#! rec( d := 3, k := 1, n := 7, pure := true, q := 2 )
#! gap> QuantumCodeParameters(HammingCode(2, GF(4)), "hermitian");
#! rec( d := 3, k := 1, n := 5, pure := true, q := 2 )
#! @EndExampleSession

DeclareOperation("QuantumCodeParameters", [IsCode]);
