#! @Chapter Codes
#! @Section Skew-constacyclic codes

#! @Description
#! This is the category of the codes of left multiples.
#! @Arguments C
#! @Label for a code
DeclareCategory("IsSkewModuleCode", SKEWCODES_IsKernelCode);

#! @Description
#! This returns the code of the left multiples of a nonzero <A>g</A> that have degree below
#! <A>n</A>. <A>g</A> is made monic, and has degree at most <A>n</A>. Row <M>i</M> of the generator
#! matrix is <M>x^{{i-1}} g</M>, so `m * C` is <M>m(x) g(x)</M>; <M>m</M> may be given as a skew
#! polynomial. If <A>g</A> right-divides some <M>x^n - a</M>, the result is a skew-constacyclic
#! code.
#! @Arguments g, n
DeclareOperation("SkewModuleCode", [IsSkewPolynomial, IsPosInt]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  w := Z(4);;
#! gap> C := SkewModuleCode(x^4 + x^3 + x^2 + w * x + w, 9);;
#! gap> IsSkewModuleCode(C);  MinimumDistance(C);
#! true
#! 4
#! gap> c := (x + w) * C;
#! [ a^2 0 1 a^2 a^2 1 0 0 0 ]
#! gap> Decodeword(C, c + [0, 0, 0, 0, 0, 1, 0, 0, 0] * w) = c;
#! true
#! @EndExampleSession

#! @Description
#! This is the category of skew-constacyclic codes, which are module codes.
#! @Arguments C
DeclareCategory("IsSkewConstacyclicCode", IsSkewModuleCode);

#! @BeginGroup constacyclic
#! @Description
#! These return the <M>(\theta, a)</M>-constacyclic code of length <A>n</A> that a right divisor
#! <A>g</A> of <M>x^n - a</M> generates. Without <A>a</A> the constant is found; for <M>g = 1</M> it
#! is 1. A skew-cyclic code has <M>a = 1</M>.
#! @Arguments g, n[, a]
DeclareOperation("SkewConstacyclicCode", [IsSkewPolynomial, IsPosInt, IsRingElement]);
#! @Arguments g, n
DeclareOperation("SkewCyclicCode", [IsSkewPolynomial, IsPosInt]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  w := Z(8);;
#! gap> C := SkewConstacyclicCode(x^3 + w^4 * x^2 + 1, 7);
#! a linear [7,4,1..3]1..3 skew-constacyclic code over GF(8)
#! gap> IsSkewConstacyclicCode(SkewCyclicCode(x + 1, 7));
#! true
#! @EndExampleSession

DeclareOperation("SkewConstacyclicCode", [IsSkewPolynomial, IsPosInt]);

#! @BeginGroup codedata
#! @Description
#! For <M>x^n - a = h g</M> with a monic <M>g</M>, these return the generator polynomial <M>g</M>,
#! the check polynomial <M>\theta^{-n}(h)</M>, and the constant <M>a</M>. GUAVA's `GeneratorPol` and
#! `IsCyclicCode` keep their commutative meaning.
#! @Arguments C
DeclareAttribute("SkewGeneratorPol", IsSkewModuleCode);
#! @Arguments C
DeclareAttribute("SkewCheckPol", IsSkewConstacyclicCode);
#! @Arguments C
DeclareAttribute("ShiftConstant", IsSkewConstacyclicCode);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  w := Z(8);;
#! gap> C := SkewConstacyclicCode(w * x^3 + w^5 * x^2 + w, 7);;
#! gap> SkewGeneratorPol(C);  SkewCheckPol(C);  ShiftConstant(C);
#! x^3+Z(2^3)^4*x^2+Z(2)^0
#! x^4+Z(2^3)^4*x^3+Z(2^3)^6*x^2+Z(2^3)^4
#! Z(2^3)
#! @EndExampleSession

#! @Description
#! This returns the least <M>(\theta, a)</M>-constacyclic code that holds the cosets of all
#! <A>polys</A>. Its generator is their gcrd with <M>x^n - a</M>.
#! @Arguments polys, n, a
DeclareOperation("SkewConstacyclicCodeByGenerators", [IsList, IsPosInt, IsRingElement]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> SkewGeneratorPol(SkewConstacyclicCodeByGenerators([x^9 + x,
#! >      x^5 + x^2 + x + 1], 6, 1));
#! x^2+Z(2)^0
#! @EndExampleSession

#! @Description
#! This returns all <M>(\theta, a)</M>-constacyclic codes of length <A>n</A>, or those of dimension
#! <A>k</A>, as a lazy list in the order of `EnumeratorOfRightDivisors`.
#! @Arguments R, n, a[, k]
DeclareOperation("SkewConstacyclicCodes", [IsSkewPolynomialRing, IsPosInt, IsRingElement, IsInt]);
#! @BeginExampleSession
#! gap> codes := SkewConstacyclicCodes(SkewPolynomialRing(GF(4)), 14, 1, 7);
#! <enumerator of 249 skew-constacyclic codes>
#! gap> Collected(List(codes, MinimumDistance));
#! [ [ 2, 3 ], [ 4, 30 ], [ 5, 84 ], [ 6, 132 ] ]
#! @EndExampleSession

DeclareOperation("SkewConstacyclicCodes", [IsSkewPolynomialRing, IsPosInt, IsRingElement]);

#! @Description
#! This returns a linear GUAVA code over the field of <A>R</A> as a skew-constacyclic code, or
#! `fail` if it is none for this <M>\theta</M>.
#! @Arguments R, C
DeclareOperation("AsSkewConstacyclicCode", [IsSkewPolynomialRing, IsCode]);
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(4));;
#! gap> SkewGeneratorPol(AsSkewConstacyclicCode(R, RepetitionCode(4, GF(4))));
#! x^3+x^2+x+Z(2)^0
#! gap> AsSkewConstacyclicCode(R, GeneratorMatCode([[1, 1, 0]] * Z(4), GF(4)));
#! fail
#! @EndExampleSession

#! @Description
#! This returns the sum of two codes with the same ring, length and constant, which the gcrd
#! generates. For such codes `IntersectionCode` is the skew-constacyclic code of the lclm.
#! @Arguments C, D
DeclareOperation("SumOfSkewCodes", [IsSkewConstacyclicCode, IsSkewConstacyclicCode]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> C := SkewCyclicCode(x + 1, 4);;  D := SkewCyclicCode(x + Z(4), 4);;
#! gap> SkewGeneratorPol(SumOfSkewCodes(C, D));
#! Z(2)^0
#! gap> SkewGeneratorPol(IntersectionCode(C, D));
#! x^2+Z(2)^0
#! @EndExampleSession

#! @BeginGroup scaling
#! @Description
#! These return the code of <M>g b</M> for a nonzero <A>b</A>. It multiplies column <M>i</M> by
#! <M>\theta^{{i-1}}(b)</M>, so it has the same weights, and its constant is
#! <M>a b \theta^n(b^{-1})</M>. The classes are the sets of constants that such scalings connect, as
#! a sorted list.
#! @Arguments C, b
DeclareOperation("ScaledSkewCode", [IsSkewConstacyclicCode, IsRingElement]);
#! @Arguments R, n
DeclareOperation("ShiftConstantClasses", [IsSkewPolynomialRing, IsPosInt]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(16));;
#! gap> List(ShiftConstantClasses(R, 6),
#! >      class -> Set(class, a -> LogFFE(a, Z(16))));
#! [ [ 0, 3, 6, 9, 12 ], [ 2, 5, 8, 11, 14 ], [ 1, 4, 7, 10, 13 ] ]
#! gap> ShiftConstant(ScaledSkewCode(SkewCyclicCode(R.1 + 1, 6), Z(16)));
#! Z(2^4)^12
#! @EndExampleSession
