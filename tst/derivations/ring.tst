#@local rings, R, x, y, w, b, c, d, f, g, h, r, u, v, F, size, right, points, all, plain
# The defining rule, over every back end and across the lengths where the change of variable halves.
gap> rings := Concatenation(Slow.DerivationRings(), [Slow.WithDerivation(GF(64), 2, Z(64)), Slow.WithDerivation(GF(8), 2, 1)]);;
gap> for R in rings do
>      x := R.1;  c := Slow.Unit(R);
>      Assert(0, CoefficientsOfSkewPolynomial(x * c) = [Slow.Delta(R, c), Slow.Theta(R, c, 1)]);
>      for size in Filtered([3, 40], size -> size = 3 or Size(CoefficientsRing(R)) <= 256) do
>        u := Concatenation(Slow.Vector(R, size), [c]);  v := Concatenation(Slow.Vector(R, size), [c]);
>        f := SkewPolynomial(R, u);  g := SkewPolynomial(R, v);
>        Assert(0, Slow.Listed(f) = u and Degree(f) = size and LeadingCoefficient(f) = c);
>        Assert(0, Slow.Listed(f * g) = Slow.DerivationProduct(R, u, v));
>        right := RightCoefficientsOfSkewPolynomial(f);
>        Assert(0, f = Sum([0 .. size], i -> x ^ i * right[i + 1]));
>        Assert(0, SkewPolynomialByString(R, FormatSkewPolynomial(f)) = f and SkewPolynomialByString(R, String(f)) = f);
>        Assert(0, SkewPolynomialByString(R, FormatSkewPolynomial(f, "latex")) = f);
>      od;
>    od;

# Euclid on both sides, and fractions.
gap> for R in rings do
>      f := Slow.Polynomial(R, 7);  g := Slow.Polynomial(R, 4);  h := Slow.Polynomial(R, 2);
>      d := RightQuotientRemainder(f, g);  Assert(0, f = d[1] * g + d[2] and Degree(d[2]) < 4);
>      d := LeftQuotientRemainder(f, g);  Assert(0, f = g * d[1] + d[2] and Degree(d[2]) < 4);
>      r := RightGcdex(f * h, g * h);
>      Assert(0, r.gcd = r.coeff1 * f * h + r.coeff2 * g * h and r.gcd = RightGcd(f * h, g * h) and IsRightDivisibleBy(r.gcd, h));
>      Assert(0, IsLeftDivisibleBy(LeftGcd(h * f, h * g), h) and IsOne(RightGcd(f, 1)));
>      Assert(0, ForAll([f, g], each -> IsRightDivisibleBy(LeftLcm(f, g), each) and IsLeftDivisibleBy(RightLcm(f, g), each)));
>      Assert(0, RightPowerMod(h, 5, g) = RightQuotientRemainder(h ^ 5, g)[2] and g * SkewFraction(f, g) = f);
>    od;

# Evaluation.
gap> for R in rings do
>      x := R.1;  f := Slow.Polynomial(R, 4);  b := Slow.Unit(R);  points := [b, Slow.Unit(R), 0 * b];
>      Assert(0, Value(f, b) = RightQuotientRemainder(f, x - b)[2]);
>      Assert(0, OperatorValue(f, b) = Slow.Listed(f) * List([0 .. 4], i -> Iterated(ListWithIdenticalEntries(i + 1, b), {c, d} -> Slow.Delta(R, c))));
>      Assert(0, VanishingSkewPolynomial(R, points) = LeftLcm(List(points, c -> x - c)));
>      g := InterpolatedSkewPolynomial(R, points, List(points, c -> Value(f, c)));
>      Assert(0, g = RightQuotientRemainder(f, VanishingSkewPolynomial(R, points))[2]);
>      g := OperatorVanishingSkewPolynomial(R, points);
>      Assert(0, Degree(g) = RankWeight(R, points) and ForAll(points, c -> IsZero(OperatorValue(g, c))));
>      Assert(0, OperatorInterpolatedSkewPolynomial(R, points, List(points, c -> OperatorValue(f, c))) = RightQuotientRemainder(f, g)[2]);
>    od;

# Divisors, roots, factors and the centre against brute force.
gap> for R in [Slow.WithDerivation(GF(4), 1, Z(4)), Slow.WithDerivation(GF(9), 1, Z(9)), Slow.WithDerivation(GF(8), 1, Z(8))] do
>      x := R.1;  F := CoefficientsRing(R);
>      y := CentralSkewPolynomial(R, Indeterminate(FixedFieldOfTwist(R)));
>      Assert(0, y * x = x * y and ForAll(F, c -> c * y = y * c) and IsCentral(R, y) and y in GeneratorsOfRingWithOne(Centre(R)));
>      Assert(0, not x ^ Degree(y) in Centre(R) and IsTwoSidedSkewPolynomial(x + DerivationConstant(R)) and not IsTwoSidedSkewPolynomial(x));
>      for f in [x ^ 3 - 1, y - 1, Slow.Polynomial(R, 1) * Slow.Polynomial(R, 2)] do
>        Assert(0, RightDivisors(f) = Slow.Divisors(f, IsRightDivisibleBy) and LeftDivisors(f) = Slow.Divisors(f, IsLeftDivisibleBy));
>        Assert(0, Set(EnumeratorOfLeftDivisors(f)) = LeftDivisorLattice(f).divisors and NrRightDivisors(f) = Length(RightDivisors(f)));
>        Assert(0, IrreducibleRightDivisors(f) = Filtered(RightDivisors(f), g -> NrRightDivisors(g) = 2));
>        Assert(0, RightRoots(f) = Filtered(AsSet(F), b -> IsRightDivisibleBy(f, x - b)) and LeftRoots(f) = Filtered(AsSet(F), b -> IsLeftDivisibleBy(f, x - b)));
>        Assert(0, Product(Factors(f)) = f and ForAll(Factors(f), IsIrreducible));
>        all := Set(List(IteratorOfFactorizations(f)));
>        Assert(0, Length(all) = NrFactorizations(f) and Set(all, Product) = [f]);
>        Assert(0, IsRightDivisibleBy(CentralSkewPolynomial(R, ReducedNorm(f)), BoundOfSkewPolynomial(f)) and IsRightDivisibleBy(BoundOfSkewPolynomial(f), f));
>        Assert(0, ReducedTrace(x * f) = ReducedTrace(f * x) and ReducedTrace(y * f) = Indeterminate(FixedFieldOfTwist(R)) * ReducedTrace(f));
>      od;
>    od;

# Rings are made once, and a zero derivation is none.
gap> w := Z(4);;  R := Slow.WithDerivation(GF(4), 1, w);;  x := R.1;;  plain := SkewPolynomialRing(GF(4));;
gap> R = Slow.WithDerivation(GF(4), FrobeniusAutomorphism(GF(4)), w);  R = Slow.WithDerivation(GF(4), 1, 1);  x = plain.1;
true
false
false
gap> Slow.WithDerivation(GF(4), 1, 0) = plain;  Slow.WithDerivation(GF(4), 0, w) = SkewPolynomialRing(GF(4), 0);  DerivationConstant(plain);
true
true
0*Z(2)
gap> Print(SkewPolynomialRing(GF(4), 1, rec(derivation := w, name := "t")), "\n");
SkewPolynomialRing( GF(2^2), 1, rec( derivation := Z(2^2), name := "t" ) )
gap> SkewPolynomialByString(R, "x w + (x+1)^2") = x * w + (x + 1) ^ 2;  SkewPolynomialByString(R, "x^2 + a", w ^ 2) = x ^ 2 + w ^ 2;
true
true
gap> SkewPolynomialByDigits(R, "1201") = x ^ 3 + w * x + 1;  SkewPolynomialByDigits(R, "011", [w, 1]) = x ^ 2 + x + w;
true
true
gap> PositionSublist(DotRightDivisorLattice(x ^ 3), "\"x^2\"") <> fail;
true
gap> x + plain.1;
Error, the polynomials must lie in one ring (not in GF(2^2)[x; c -> c^2, c -> (Z(2^2))*(c^2-c)] and in GF(2^2)[x; c -> c^2])
gap> Slow.WithDerivation(GF(4), 1, Z(8));
Error, <derivation> must be an integer or an element of GF(2^2) (not Z(2^3))
gap> SkewPolynomialRing(GF(4), 1, rec(delta := w));
Error, <options> must be a record with components among "derivation", "name" (not "delta")
