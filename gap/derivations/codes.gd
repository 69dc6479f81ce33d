#! @Chapter Derivations
#! @Section Codes with a derivation
#!
#! Words are read on the powers of <M>x</M>, so these codes are new although the ring is not.
#! `SkewModuleCode`, `SkewConstacyclicCode`, `SkewCyclicCode`, `SkewConstacyclicCodeByGenerators`,
#! `SkewConstacyclicCodes` and `AsSkewConstacyclicCode` make them, and `SkewGeneratorPol`,
#! `ShiftConstant` and `SumOfSkewCodes` apply. Row <M>i</M> of the generator matrix is
#! <M>x^{{i-1}} g</M>, and `SkewCirculantMat` has these rows modulo <M>x^n - a</M>.
#!
#! Multiplication by <M>x</M>, which is `SkewConstacyclicShift`, sends a word <M>c</M> to its skew
#! shift plus <M>\delta(c)</M>, and this changes weights. Distances are therefore proved as for a
#! linear code with no symmetry, which takes longer. They are exact.

#! @Description
#! This is the category of these codes. They are linear GUAVA codes with all the methods of this
#! package for such codes, such as `DualCode`, decoding and quantum parameters. They are not in
#! `IsSkewConstacyclicCode` or `IsSkewModuleCode`, which promise the theory without a derivation.
#! @Arguments C
#! @Label for a code
DeclareCategory("IsSkewCodeWithDerivation", SKEWCODES_IsKernelCode);
#! @BeginExampleSession
#! gap> w := Z(4);;  R := SkewPolynomialRing(GF(4), 1, rec(derivation := w));;
#! gap> g := SkewPolynomialByString(R, Concatenation("x^{11} + a x^{10} + x^8",
#! >      " + a^2 x^7 + a x^6 + x^5 + a x^4 + x^3 + a x^2 + x + a"));;
#! gap> C := SkewCyclicCode(g, 21);;  IsSkewCodeWithDerivation(C);
#! true
#! gap> [WordLength(C), Dimension(C), MinimumDistance(C)];
#! [ 21, 10, 8 ]
#! gap> MinimumDistance(DualCode(C));
#! 5
#! @EndExampleSession
