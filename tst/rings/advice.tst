# GAP's commutative operations name the function to use.
gap> R := SkewPolynomialRing(GF(4));;  f := R.1 ^ 2 + 1;;  g := R.1 + 1;;
gap> Gcd(f, g);
Error, Gcd is not defined for skew polynomials; use RightGcd or LeftGcd
gap> f mod g;
Error, mod is not defined for skew polynomials; use RightQuotientRemainder(f, g)[2] or LeftQuotientRemainder(f, g)[2]
gap> Random(R);
Error, Random is not defined for skew polynomials; use RandomSkewPolynomial(R, degree)
gap> Filtered([
>      [Gcd, [[f, g]], "RightGcd"], [Gcd, [f, 1], "RightGcd"], [Gcd, [R, f, g], "RightGcd"], [Gcd, [f, g, f], "RightGcd"],
>      [Lcm, [f, g], "LeftLcm"], [Lcm, [[f, g]], "LeftLcm"], [\mod, [Z(4), g], "RightQuotientRemainder"],
>      [\mod, [f, 2], "RightQuotientRemainder"], [QuotientRemainder, [f, g], "RightQuotientRemainder"],
>      [QuotientRemainder, [R, f, g], "RightQuotientRemainder"], [Quotient, [f, g], "RightQuotientRemainder"],
>      [EuclideanQuotient, [f, g], "RightQuotientRemainder"], [EuclideanRemainder, [R, f, g], "RightQuotientRemainder"],
>      [PowerMod, [f, 2, g], "RightPowerMod"], [PowerMod, [R, f, 2, g], "RightPowerMod"], [QuotientMod, [1, f, g], "RightGcdex"],
>      [StandardAssociate, [f], "LeftMonicAssociate"], [Random, [Slow.source, R], "RandomSkewPolynomial"],
>      [PseudoRandom, [R], "RandomSkewPolynomial"], [DegreeOfLaurentPolynomial, [f], "use Degree"],
>      [CoefficientsOfUnivariatePolynomial, [f], "CoefficientsOfSkewPolynomial"]],
>      case -> PositionSublist(Slow.ErrorOf(case[1], case[2]), case[3]) = fail);
[  ]
gap> y := Indeterminate(GF(2));;  Gcd(y ^ 2 + 1, y + 1) = y + 1;  DefaultRing([1, 2]);
true
Integers

# A field with a defining polynomial of the user's: GAP's own elements, or the remedy.
gap> SkewPolynomialRing(GF(2, y ^ 4 + y ^ 3 + 1)) = SkewPolynomialRing(GF(16));
true
gap> SkewPolynomialRing(GF(2, y ^ 17 + y ^ 5 + 1));
Error, <F> must be GF(2^17) with GAP's own elements (not an algebraic extension by a polynomial of your choice); use GF(2^17), and give that polynomial to SkewPolynomialByString as <root>
gap> F := AlgebraicExtension(GF(4), Indeterminate(GF(4)) ^ 3 + Z(4));;  SkewPolynomialRing(F, IdentityMapping(F));
Error, <F> must be GF(2^6) with GAP's own elements (not an algebraic extension by a polynomial of your choice); use GF(2^6), and give that polynomial to SkewPolynomialByString as <root>
gap> c := LeadingCoefficient(SkewPolynomialByString(SkewPolynomialRing(GF(2 ^ 17)), "b x", y ^ 17 + y ^ 5 + 1));;
gap> IsZero(c ^ 17 + c ^ 5 + 1);
true

# Integers keep their meaning, and those that look like digits get one warning.
gap> SKEWCODES.warned.ofDigits := false;;
gap> SkewPolynomial(R, [1, 0, -1]);;  SkewPolynomial(R, [2, Z(4)]);;  SkewPolynomial(SkewPolynomialRing(GF(3)), [5]);;
gap> SkewPolynomial(R, [1, 2, 3]);  SkewPolynomial(R, [1, 2, 3]);
#I  SkewPolynomial reads integers modulo 2. For digits that number the
#I  elements of GF(2^2), use SkewPolynomialByDigits.
x^2+Z(2)^0
x^2+Z(2)^0
gap> SkewPolynomial(R, "123");
Error, <coeffs> must be a list of field elements; SkewPolynomialByString and SkewPolynomialByDigits read text (not "123")
