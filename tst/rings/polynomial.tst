# Arithmetic and conversion over every back end
gap> Filtered(Slow.rings, function(R)
>      local f, g, c, v;
>      f := Slow.Polynomial(R, 7);  g := Slow.Polynomial(R, 4);  c := Slow.Unit(R);
>      v := Concatenation(Slow.Vector(R, 40), [c]);
>      return not (f * g = Slow.Product(R, f, g) and f ^ 3 = f * f * f and f - f = Zero(R)
>        and CoefficientsOfSkewPolynomial(SkewPolynomial(R, v)) = v
>        and CoefficientsOfSkewPolynomial(c * f) = c * CoefficientsOfSkewPolynomial(f)
>        and f * c / c = f and (c + f) - c = f and 3 - f = -(f - 3) and 2 * f = f + f
>        and Sum([0 .. 7], i -> R.1 ^ i * RightCoefficientsOfSkewPolynomial(f)[i + 1]) = f
>        and ApplyTwist(f, 1) * R.1 = R.1 * f and ApplyTwist(ApplyTwist(f, -5), 5) = f
>        and IsOne(LeadingCoefficient(RightMonicAssociate(f))) and Degree(f * g) = 11);
>    end);
[  ]

# They print like GAP's own, and read back.
gap> x := fail;;
gap> Filtered(Slow.rings, function(R)
>      local t;
>      x := R.1;
>      t := Indeterminate(CoefficientsRing(R), 77);
>      return not ForAll([0 * x, x ^ 0, -x, x ^ 2 - x - 1, Slow.Polynomial(R, 0), Slow.Polynomial(R, 5)],
>        f -> EvalString(String(f)) = f and String(f) = ReplacedString(String(UnivariatePolynomial(
>               CoefficientsRing(R), CoefficientsOfSkewPolynomial(f), 77)), String(t), "x"));
>    end);
[  ]

# The order: degree first, then GAP's order of the coefficients from the top.
gap> Filtered([4, 9, 16, 64, 729], function(q)
>      local polys;
>      polys := Set([1 .. 300], i -> Slow.Polynomial(SkewPolynomialRing(GF(q)), i mod 4));
>      return not IsSSortedList(List(polys, f ->
>        [Degree(f), List(Reversed(CoefficientsOfSkewPolynomial(f)), IdFunc)]));
>    end);
[  ]
gap> R := SkewPolynomialRing(GF(9));;  x := R.1;;  w := Z(9);;
gap> Set([x, 0 * x, x + 1, x ^ 0, 1 + x]);
[ 0*Z(3), Z(3)^0, x, x+Z(3)^0 ]
gap> [Degree(0 * x), CoefficientsOfSkewPolynomial(0 * x), LeadingCoefficient(0 * x)];
[ -infinity, [  ], 0*Z(3) ]
gap> [x ^ 0 = 1, w = w * x ^ 0, x = w, x ^ 0 = Z(2), w < x, x < w];
[ true, true, false, false, true, false ]

# Lists
gap> Sum([x, w, 1]);  Product([x, w, x]);  [x, 1] * w;  w * [x, 1];  [x, w] * [w, x];
x+Z(3^2)^2
Z(3^2)^3*x^2
[ Z(3^2)^3*x, Z(3^2) ]
[ Z(3^2)*x, Z(3^2) ]
x
gap> [[x, 1], [0, w]] * One(R) * [[1, 0], [x, 1]];
[ [ -x, Z(3)^0 ], [ Z(3^2)*x, Z(3^2) ] ]
gap> SkewPolynomial(R, [1 .. 4]);  SkewPolynomial(R, [3 ^ 50 + 1, -1, 1/2, 0, 0]);
x^3-x+Z(3)^0
-x^2-x+Z(3)^0

# A property that GAP has stored for an operand does not pass to the result.
gap> f := x + 1;;  IsZero(f);  IsOne(f);  IsZero(f - f);  IsOne(f - x);
false
false
true
true

# Elements of subfields, however they are stored
gap> big := SkewPolynomialRing(GF(2 ^ 20));;
gap> CoefficientsOfSkewPolynomial(SkewPolynomial(big, [Z(4), Z(2, 40) ^ (2 ^ 20 + 1), Z(16) ^ 5, 1]))
>      = [Z(4), Z(2, 20), Z(4), Z(2)];
true
gap> SkewPolynomial(SkewPolynomialRing(GF(4)), [Z(2, 20) ^ ((2 ^ 20 - 1) / 3), Z(64) ^ 42]);
Z(2^2)^2*x+Z(2^2)

# Random polynomials use their source and nothing else.
gap> state := State(GlobalMersenneTwister);;
gap> Length(Set([1, 1, 2], seed -> RandomSkewPolynomial(RandomSource(IsMersenneTwister, seed), R, 30)));
2
gap> state = State(GlobalMersenneTwister);  Length(Set([1 .. 2000], i -> Slow.Polynomial(R, 1)));
true
72

# Bad input
gap> x + SkewPolynomialRing(GF(9), 0).1;
Error, the polynomials must lie in one ring (not in GF(3^2)[x; c -> c^3] and in GF(3^2)[x; c -> c^1])
gap> x = SkewPolynomialRing(GF(9), 0).1;
false
gap> x * Z(27);
Error, <scalar> must be an integer or an element of GF(3^2) (not Z(3^3))
gap> SkewPolynomial(R, [1, Z(81)]);
Error, <coeffs[2]> must be an integer or an element of GF(3^2) (not Z(3^4))
gap> SkewPolynomial(big, [1, Z(8)]);
Error, <coeffs[2]> must be an integer or an element of GF(2^20) (not Z(2^3))
gap> SkewPolynomial(R, [1, , 1]);
Error, <coeffs> must be a list without holes of at most 100000000 entries (not a list with holes)
gap> x / 0;
Error, <divisor> must be a nonzero constant; RightQuotientRemainder and LeftQuotientRemainder divide by other polynomials (not 0*Z(3))
gap> x ^ (10 ^ 12);
Error, the degree of the result must be at most 100000000 (not 1000000000000)
gap> (w * x ^ 0) ^ (10 ^ 40 + 1);  (w * x ^ 0) ^ -1;  (0 * x) ^ (10 ^ 40);
Z(3^2)
Z(3^2)^7
0*Z(3)
gap> RandomSkewPolynomial(R, -1);
Error, <d> must be an integer from 0 to 100000000 (not -1)
