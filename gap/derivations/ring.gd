#! @Chapter Derivations
#! @Section Rings with a derivation
#!
#! This chapter is for codes from a ring <M>F[x; \theta, \delta]</M>, in which
#! <M>x c = \theta(c) x + \delta(c)</M>. Every <M>\theta</M>-derivation of a finite field is
#! <M>\delta(c) = \beta (\theta(c) - c)</M> for some <M>\beta</M> in <M>F</M>, and
#! `SkewPolynomialRing(F, theta, rec(derivation := beta))` makes its ring. The record may also give
#! the `name` of the indeterminate. If a paper writes <M>\delta(c) = \gamma (c - \theta(c))</M>,
#! then <M>\beta = -\gamma</M>.
#!
#! With <M>z = x + \beta</M> we have <M>z c = \theta(c) z</M>, so the ring is <M>F[z; \theta]</M>
#! under another name. The package computes with <M>z</M> and shows you <M>x</M>. Arithmetic,
#! Euclid's algorithm on both sides, fractions, divisors, factors and their lattices are therefore
#! called as without a derivation, and they are as fast. You see <M>z</M> in two places: the centre
#! is <M>K[y]</M> with <M>y = z^m</M>, and `&lt;` compares the coefficients on the powers of
#! <M>z</M>. Polynomials are read from text and digits, and written, as without a derivation.

#! @Description
#! This is the category of the skew polynomial rings with <M>\delta \neq 0</M>. If <M>\beta = 0</M>
#! or <M>\theta</M> is the identity, `SkewPolynomialRing` returns the ring without a derivation.
#! @Arguments R
DeclareCategory("IsRingWithDerivation", IsSkewPolynomialRing);

#! @Description
#! This returns the <M>\beta</M> of a skew polynomial ring, which is zero without a derivation.
#! @Arguments R
DeclareOperation("DerivationConstant", [IsSkewPolynomialRing]);
#! @BeginExampleSession
#! gap> w := Z(4);;  R := SkewPolynomialRing(GF(4), 1, rec(derivation := w));
#! GF(2^2)[x; c -> c^2, c -> (Z(2^2))*(c^2-c)]
#! gap> IsRingWithDerivation(R);  DerivationConstant(R);
#! true
#! Z(2^2)
#! gap> x := R.1;;  x * w;
#! Z(2^2)^2*x+Z(2^2)
#! gap> RightDivisors(x^2 + x);
#! [ Z(2)^0, x+Z(2^2)^2, x, x+Z(2)^0, x^2+x ]
#! @EndExampleSession

DeclareCategory("SKEWCODES_HasDerivation", IsSkewPolynomial);
