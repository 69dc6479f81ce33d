# Equal arguments give one ring, however the automorphism is written.
gap> F := GF(16);;  frobenius := FrobeniusAutomorphism(F);;  R := SkewPolynomialRing(F, 3);;
gap> List([frobenius ^ 3, frobenius ^ -1, -1, 7, 10^30 + 3, MappingByFunction(F, F, c -> c ^ 8)],
>         theta -> SkewPolynomialRing(F, theta) = R);
[ true, true, true, true, true, true ]
gap> SkewPolynomialRing(AsField(GF(4), F), 3, "x").1 + R.1;
0*Z(2)
gap> R = SkewPolynomialRing(F);  R = SkewPolynomialRing(F, 3, "t");  EvalString(String(R)) = R;
false
false
true
gap> List([IdentityMapping(F), frobenius ^ 4, 0, 2], s -> IsCommutative(SkewPolynomialRing(F, s)));
[ true, true, true, false ]
gap> IsCommutative(SkewPolynomialRing(GF(7), FrobeniusAutomorphism(GF(7))));
true
gap> CoefficientsRing(R) = F and IndeterminatesOfPolynomialRing(R) = [R.1] and R.x = R.1;
true
gap> [R.1 in R, One(R) in R, Z(2) in R, SkewPolynomialRing(F).1 in R, IsFinite(R), Characteristic(R)];
[ true, true, false, false, false, 2 ]
gap> DefaultRing(R.1 + 1) = R;
true

# x c = theta(c) x over every back end, for every kind of theta.
gap> Filtered(Slow.fields, F -> not ForAll([0, 1, 2, -1], function(s)
>      local R, c;
>      R := SkewPolynomialRing(F, FrobeniusAutomorphism(F) ^ (s mod DegreeOverPrimeField(F)));
>      c := Slow.Unit(R);
>      return R = SkewPolynomialRing(F, s) and R.1 * c = c ^ TwistingAutomorphism(R) * R.1;
>    end));
[  ]

# Bad input
gap> SkewPolynomialRing(F, MappingByFunction(F, F, c -> c ^ 3));
Error, <theta> must be an automorphism of GF(2^4) (not a mapping that is no power of its Frobenius map)
gap> SkewPolynomialRing(F, MappingByFunction(F, F, c -> c ^ 2 * (1 + (c + Z(16) ^ 7) ^ 15) + c ^ 2 + c ^ 2 * c ^ 0));
Error, <theta> must be an automorphism of GF(2^4) (not a mapping that is no power of its Frobenius map)
gap> SkewPolynomialRing(F, FrobeniusAutomorphism(GF(4)));
Error, <theta> must be an automorphism of GF(2^4) (not a mapping that is no power of its Frobenius map)
gap> SkewPolynomialRing(Rationals);
Error, <F> must be a finite field as GF makes it (not an infinite field)
gap> SkewPolynomialRing(4);
Error, <F> must be a finite field (not 4)
gap> SkewPolynomialRing(F, 1/2);
Error, <theta> must be an integer or an automorphism of the field or a string (not 1/2)
gap> SkewPolynomialRing(F, 1, "a b");
Error, <name> must be a nonempty string without spaces (not "a b")
gap> SkewPolynomialRing(F, 1, "x", 2);
Error, SkewPolynomialRing takes 1 or 2 or 3 argument(s) (not 4)
gap> R.2;
Error, <component> must be one of "1", "x" (not "2")
