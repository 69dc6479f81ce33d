#@local rings, R, A, x, u, v, w, f, g, d, c, F, size, format
# Products, twists, division and text by the definitions, also over every back end.
gap> rings := Concatenation(Slow.AlphabetRings(), List(Slow.rings, R -> Slow.Over(CoefficientsRing(R), {u, v} -> [u ^ 2], 1, {u, v} -> [Slow.Unit(R) * u])));;
gap> for R in rings do
>      x := R.1;  A := CoefficientsRing(R);
>      u := Slow.Elements(R, 6);  v := Slow.Elements(R, 3);  f := SkewPolynomial(R, u);  g := SkewPolynomial(R, v);
>      Assert(0, f * g = Slow.AlphabetProduct(R, u, v) and g * f = Slow.AlphabetProduct(R, v, u) and f + g = SkewPolynomial(R, u + v));
>      Assert(0, ApplyTwist(g, 5) = SkewPolynomial(R, List(v, c -> Slow.AlphabetTheta(R, c, 5))) and ApplyTwist(ApplyTwist(g, -3), 3) = g);
>      Assert(0, x * u[1] = u[1] ^ TwistingAutomorphism(R) * x and g ^ 3 = g * g * g);
>      repeat c := Random(Slow.source, A); until IsUnit(c);
>      g := g + c * x ^ 3;  Assert(0, CoefficientsOfSkewPolynomial(g) = Concatenation(v, [c]) and LeadingCoefficient(g) = c);
>      d := RightQuotientRemainder(f, g);  Assert(0, f = d[1] * g + d[2] and Degree(d[2]) < 3);
>      d := LeftQuotientRemainder(f, g);  Assert(0, f = g * d[1] + d[2] and Degree(d[2]) < 3);
>      Assert(0, IsRightDivisibleBy(f * g, g) and IsLeftDivisibleBy(g * f, g) and not IsRightDivisibleBy(f * g + 1, g));
>      Assert(0, Value(f * (x - c) + u[1], c) = u[1] and f / c * c = f and Degree(Slow.Polynomial(R, 4)) = 4);
>      for format in ["text", "latex"] do
>        Assert(0, SkewPolynomialByString(R, FormatSkewPolynomial(f, format)) = f);
>      od;
>    od;

gap> R := Slow.Over(GF(9), {u, v} -> [u ^ 2 - u, v ^ 2 - v], 1, {u, v} -> [u, 1 - v]);
GF(9)[u,v]/(u^2-u, v^2-v)[x; c -> c^3, v -> 1-v]
gap> A := CoefficientsRing(R);;  x := R.1;;  u := A.1;;  v := A.2;;  w := Z(9);;
gap> R = SkewPolynomialRing(A, FrobeniusAutomorphism(GF(9)), [u, 1 - v], "x");  SkewPolynomialRing(A).1 = x;  SkewPolynomialRing(A, 0, "t").t;
true
false
t
gap> f := SkewPolynomialByString(R, "g(x) = x^2 + (1 - u + \\alpha^3 uv)x - v + xv");
x^2+(-1-u-v+w^3*u*v)*x-v
gap> FormatSkewPolynomial(f, "latex");  SkewPolynomialByString(R, "t v", w ^ 3);  [0 * x, -x, -v * x, Degree(0 * x), x ^ 0 = 1];
"x^{2}+(-1-u-v+w^{3} u v) x-v"
w^3*v
[ 0, -x, -v*x, -infinity, true ]

# The variable that the relations were written with still stands for the element.
gap> Slow.Variables(GF(3))[2] * x = v * x;
true

gap> SkewPolynomialRing(A, 1, [u, u]);
Error, <images> must give an automorphism of GF(9)[u,v]/(u^2-u, v^2-v) (not a map that is not bijective)
gap> SkewPolynomialRing(A, 1, [u, -v]);
Error, <images> must give an automorphism of GF(9)[u,v]/(u^2-u, v^2-v) (not a map that breaks a relation)
gap> Slow.Over(GF(9), {u, v} -> [u ^ 2 - w * u], 1, {u, v} -> [u]);
Error, <images> must give an automorphism of GF(9)[u]/(u^2+w^5*u) (not a map that breaks a relation)
gap> SkewPolynomialRing(A, 1, rec(derivation := w));
Error, <images> must be a list with an element for each of "u", "v" (not a record)
gap> SkewPolynomialRing(A, 1, "v");
Error, <name> must be different from w and from the variables of the alphabet (not "v")
gap> RightQuotientRemainder(f, v * x + 1);
Error, <g> must have a unit as its leading coefficient (not v)
gap> f / x;
Error, <divisor> must be a constant; RightQuotientRemainder and LeftQuotientRemainder divide by other polynomials (not a polynomial over the alphabet GF(9)[u,v]/(u^2-u, v^2-v))
gap> x ^ (10 ^ 12);
Error, <exponent> must be an integer from 0 to 100000000 (not 1000000000000)
gap> x * SkewPolynomialRing(GF(9)).1;
Error, <operand> must be a polynomial in GF(9)[u,v]/(u^2-u, v^2-v)[x; c -> c^3, v -> 1-v] (not one in GF(3^2)[x; c -> c^3])
gap> SkewPolynomialByString(R, "x + r");
Error, <text> must have one of the letters "u", "v", "x" at position 5 (not "r")
  x + r
      ^
gap> RightGcd(f, x);
Error, <polys> must be a list with at least one skew polynomial (not a list with a polynomial over an alphabet)
gap> NrRightDivisors(f);
Error, <f> must be a skew polynomial (not a polynomial over the alphabet GF(9)[u,v]/(u^2-u, v^2-v))
gap> Factors(f);
Error, Factors is not available for a polynomial over the alphabet GF(9)[u,v]/(u^2-u, v^2-v); it needs a field
gap> Gcd(f, x);
Error, StandardAssociate is not available for a ring over the alphabet GF(9)[u,v]/(u^2-u, v^2-v); it needs a field
gap> f mod x;
Error, mod is not available for a polynomial over the alphabet GF(9)[u,v]/(u^2-u, v^2-v); use RightQuotientRemainder or LeftQuotientRemainder
