gap> Filtered(Slow.rings, function(R)
>      local f, g, b, points;
>      f := Slow.Polynomial(R, 6);  g := Slow.Polynomial(R, 2);  b := Slow.Unit(R);
>      points := Slow.Vector(R, 4);
>      return not (Value(f, b) = RightQuotientRemainder(f, R.1 - b)[2]
>        and OperatorValue(f, b) = CoefficientsOfSkewPolynomial(f) * List([0 .. 6], i -> Slow.Theta(R, b, i))
>        and OperatorValue(f * g, b) = OperatorValue(f, OperatorValue(g, b))
>        and VanishingSkewPolynomial(R, points) = LeftLcm(R.1 - points)
>        and InterpolatedSkewPolynomial(R, points, List(points, p -> Value(f, p)))
>              = RightQuotientRemainder(f, VanishingSkewPolynomial(R, points))[2]
>        and OperatorInterpolatedSkewPolynomial(R, points, List(points, p -> OperatorValue(f, p)))
>              = RightQuotientRemainder(f, OperatorVanishingSkewPolynomial(R, points))[2]);
>    end);
[  ]
gap> Filtered([4, 9, 16, 27], q -> not ForAll([1 .. 20], function(i)
>      local R, f;
>      R := SkewPolynomialRing(GF(q));  f := Slow.Polynomial(R, 2) * Slow.Polynomial(R, 1);
>      return RightRoots(f) = Filtered(AsSet(GF(q)), b -> IsZero(Value(f, b)))
>        and LeftRoots(f) = Filtered(AsSet(GF(q)), b -> IsLeftDivisibleBy(f, R.1 - b));
>    end));
[  ]
gap> R := SkewPolynomialRing(GF(4));;
gap> VanishingSkewPolynomial(R, []);  InterpolatedSkewPolynomial(R, [1, 1], [0, 1]);
Z(2)^0
fail
gap> InterpolatedSkewPolynomial(R, [1], [0, 1]);
Error, <values> must be a vector of length 1 (not a list of length 2)
gap> Value(R.1, Z(3));
Error, <b> must be an integer or an element of GF(2^2) (not Z(3))
