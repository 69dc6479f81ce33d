#! @Chapter Modules and circulants
#! @Section The module of cosets

#! @Description
#! This is the category of the modules <M>S_a</M>.
#! @Arguments S
DeclareCategory("IsSkewQuotientModule", IsDomain);

#! @BeginGroup quotient
#! @Description
#! These return the left module <M>S_a = R/R(x^n - a)</M>, and the polynomial <M>x^n - a</M>. It has
#! `Size`, `Dimension`, `Zero`, `Random`, `in` and `=`, and can be listed.
#! @Arguments R, n, a
DeclareOperation("SkewQuotientModule", [IsSkewPolynomialRing, IsPosInt, IsRingElement]);
#! @Arguments S
DeclareAttribute("ModulusOfSkewQuotientModule", IsSkewQuotientModule);
#! @EndGroup
#! @BeginExampleSession
#! gap> S := SkewQuotientModule(SkewPolynomialRing(GF(8)), 7, Z(8));
#! <GF(2^3)[x; c -> c^2] modulo x^7+Z(2^3)>
#! gap> IsSkewQuotientModule(S);  Size(S);  ModulusOfSkewQuotientModule(S);
#! true
#! 2097152
#! x^7+Z(2^3)
#! @EndExampleSession

#! @Description
#! This is the category of their elements.
#! @Arguments c
#! @Label for an object
DeclareCategory("IsSkewCoset",
  IsRingElementWithInverse and IsAssociativeElement and IsAdditivelyCommutativeElement);

#! @BeginGroup coset
#! @Description
#! These return the coset of a polynomial <A>f</A>, or <M>p_a(v)</M> for a vector <A>v</A> of length
#! <M>n</M>, and the vector <M>v_a(c)</M>. `Representative(c)` is the polynomial of degree below
#! <M>n</M> in a coset.
#!
#! Cosets add, and polynomials and scalars act on them from the left. If <M>x^n - a</M> is central,
#! cosets also multiply, have `One` and powers, and have an `Inverse` or `fail`. If it is not, a
#! product with a coset on the left is an error.
#! @Arguments S, f
DeclareOperation("SkewCoset", [IsSkewQuotientModule, IsRingElement]);
#! @Arguments c
DeclareOperation("VectorOfSkewCoset", [IsSkewCoset]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;
#! gap> S := SkewQuotientModule(R, 4, 1);;
#! gap> c := SkewCoset(S, [1, Z(4), 1, 0]);;  IsSkewCoset(c);  x^2 * c;
#! true
#! <Z(2^2)*x^3+x^2+Z(2)^0 modulo x^4+Z(2)^0>
#! gap> VectorOfSkewCoset(c ^ -1);
#! [ Z(2)^0, 0*Z(2), Z(2)^0, Z(2^2) ]
#! @EndExampleSession

DeclareOperation("SkewCoset", [IsSkewQuotientModule, IsList]);

#! @Description
#! This returns the vector <M>(a \theta(v_{{n-1}}), \theta(v_0), \ldots, \theta(v_{{n-2}}))</M>,
#! which is what <M>x</M> does to a coset. A codeword gives a codeword.
#! @Arguments R, v, a
DeclareOperation("SkewConstacyclicShift", [IsSkewPolynomialRing, IsList, IsRingElement]);
#! @BeginExampleSession
#! gap> SkewConstacyclicShift(SkewPolynomialRing(GF(4)), [Z(4), 0, 1], Z(4));
#! [ Z(2^2), Z(2^2)^2, 0*Z(2) ]
#! @EndExampleSession

#! @Description
#! For <M>x^n - a = h g</M> and <M>c = \gamma(a, g)</M>, this returns the mapping from <M>S_a</M> to
#! <M>S_{\theta^{-n}(c)}</M> that multiplies by <M>\theta^{-n}(h)</M> on the right. It sends exactly
#! the multiples of <A>g</A> to zero.
#! @Arguments g, n, a
DeclareOperation("SkewCheckMap", [IsSkewPolynomial, IsPosInt, IsRingElement]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  g := x + Z(8);;
#! gap> psi := SkewCheckMap(g, 7, Z(8));;
#! gap> IsZero(Image(psi, SkewCoset(Source(psi), x^3 * g)));
#! true
#! @EndExampleSession

#! @BeginGroup annihilator
#! @Description
#! These return the monic polynomial <M>u</M> of least degree with <M>u c = 0</M>, whose left
#! multiples are all polynomials that do so. For a central <M>x^n - a</M> the second does the same
#! with <M>c u = 0</M> and right multiples.
#! @Arguments c
DeclareOperation("LeftAnnihilatorOfSkewCoset", [IsSkewCoset]);
#! @Arguments c
DeclareOperation("RightAnnihilatorOfSkewCoset", [IsSkewCoset]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(4));;
#! gap> c := SkewCoset(SkewQuotientModule(R, 2, 1), R.1 + Z(4));;
#! gap> LeftAnnihilatorOfSkewCoset(c);  RightAnnihilatorOfSkewCoset(c);
#! x+Z(2^2)^2
#! x+Z(2^2)^2
#! @EndExampleSession
