#! @Chapter Codes over rings
#! @Section Polynomials over an alphabet
#!
#! `SkewPolynomialRing(A, s[, images][, name])` is the ring <M>A[x; \theta]</M>. On <M>F</M> the
#! automorphism is <M>c \mapsto c^{{p^s}}</M>, and it sends <M>v_i</M> to `images[i]`, by default to
#! itself. Images that give no automorphism are an error.
#!
#! Its polynomials have `+`, `-`, `*`, `^`, `=` and `&lt;`, and mix with constants. They are made
#! from `R.1`, by `SkewPolynomial` or `RandomSkewPolynomial`, or from text by
#! `SkewPolynomialByString`, where the variables have their names. `Degree`, `LeadingCoefficient`,
#! `CoefficientsOfSkewPolynomial`, `RingOfSkewPolynomial`, `FormatSkewPolynomial`, `ApplyTwist` and
#! `Value` apply. `RightQuotientRemainder`, `LeftQuotientRemainder`, `IsRightDivisibleBy` and
#! `IsLeftDivisibleBy` need a divisor whose leading coefficient is a unit, and `/` needs a constant
#! unit. In a text, one more letter such as `w`, `a` or `\alpha` stands for the root of the field.

#! @BeginGroup alphabetpolynomials
#! @Description
#! These are the categories of these rings and of their polynomials. They are not in
#! `IsSkewPolynomialRing` and `IsSkewPolynomial`, because an alphabet has zero divisors: there is no
#! Euclid's algorithm and no theory of factors, and the operations that need a field refuse them.
#! @Arguments R
DeclareCategory("IsAlphabetPolynomialRing", IsRingWithOne);
#! @Arguments f
#! @Label for an object
DeclareCategory("IsAlphabetPolynomial",
  IsRingElementWithInverse and IsAssociativeElement and IsAdditivelyCommutativeElement);
#! @EndGroup
#! @BeginExampleSession
#! gap> v := Indeterminate(GF(3), "v");;
#! gap> A := CodeAlphabet(GF(3), [v^2 - v]);;  v := A.1;;
#! gap> R := SkewPolynomialRing(A, 0, [1 - v]);
#! GF(3)[v]/(v^2-v)[x; v -> 1-v]
#! gap> x := R.1;;  x * v;
#! (1-v)*x
#! gap> IsAlphabetPolynomialRing(R) and IsAlphabetPolynomial(x);
#! true
#! gap> RightQuotientRemainder(x^2 + 1, x + 1 + v);
#! [ x+1+v, 0 ]
#! gap> C := SkewCyclicCode(SkewPolynomialByString(R, "x + 1 + v"), 4);;
#! gap> C := GrayImageCode(C, [[1, 0], [0, 1]]);;
#! gap> [WordLength(C), Dimension(C), MinimumDistance(C)];
#! [ 8, 6, 2 ]
#! @EndExampleSession

DeclareCategoryCollections("IsAlphabetPolynomial");
