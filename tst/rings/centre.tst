gap> rings := List([[4, 1], [9, 1], [8, 2], [16, 2], [7, 0], [81, 1]],
>                  pair -> SkewPolynomialRing(GF(pair[1]), pair[2]));;
gap> normOf := function(R, f)
>      local m, d, y;
>      m := Order(TwistingAutomorphism(R));  d := Degree(f);
>      y := List([0 .. d - 1], i -> Slow.Padded(RightQuotientRemainder(R.1 ^ (m + i), f)[2], d));
>      return Product([1 .. m], i -> Slow.Theta(R, LeadingCoefficient(f), i))
>               * CharacteristicPolynomial(CoefficientsRing(R), CoefficientsRing(R), y, 1);
>    end;;
gap> Filtered(rings, R -> not ForAll([1 .. 6], function(d)
>      local f, m, chi;
>      f := Slow.Polynomial(R, d);  m := Order(TwistingAutomorphism(R));
>      chi := PolynomialCoefficientsOfPolynomial(ReducedCharacteristicPolynomial(f), 2);
>      return ReducedNorm(f) = normOf(R, f) and chi[m] = -ReducedTrace(f)
>        and chi[1] = (-1) ^ (m + (m - 1) * d) * ReducedNorm(f)
>        and IsZero(Sum([0 .. m], i -> CentralSkewPolynomial(R, chi[i + 1]) * f ^ i));
>    end));
[  ]

# Central and two-sided polynomials by their definitions, and the bound as the least central multiple
gap> R := rings[1];;  x := R.1;;  w := Z(4);;
gap> polys := Concatenation(List([0 .. 4], d -> Slow.Monics(R, d)));;
gap> central := Filtered(polys, f -> f * x = x * f and f * w = w * f);;
gap> Filtered(polys, f -> IsCentral(R, f)) = central and Filtered(polys, f -> f in Centre(R)) = central;
true
gap> ForAll(polys, f -> IsTwoSidedSkewPolynomial(w * f)
>      = ForAll([x, w], t -> IsRightDivisibleBy(f * t, f) and IsLeftDivisibleBy(t * f, f)));
true
gap> ForAll(Filtered(polys, f -> Degree(f) <= 2),
>      f -> BoundOfSkewPolynomial(f) = First(central, z -> IsRightDivisibleBy(z, f)));
true
gap> [IsCentral(R, w), IsCentral(R, 0 * x), IsTwoSidedSkewPolynomial(0 * x), IsZero(ReducedNorm(0 * x))];
[ false, true, true, true ]
gap> Filtered(Slow.rings, function(R)
>      local f;
>      f := Slow.Polynomial(R, 3);
>      return not IsLeftDivisibleBy(CentralSkewPolynomial(R, ReducedNorm(f)), f);
>    end);
[  ]
gap> CentralSkewPolynomial(R, Indeterminate(GF(4)) + w);
Error, <P> must be a polynomial over GF(2) (not one with other coefficients)
