# The laws of a skew field that holds R, over every back end
gap> Filtered(Slow.rings, function(R)
>      local f, g, c, u, v, w;
>      f := Slow.Polynomial(R, 2);  g := Slow.Polynomial(R, 3);  c := Slow.Polynomial(R, 1);
>      u := SkewFraction(f, g);  v := SkewFraction(g + 1, f);  w := SkewFraction(f, c);
>      return not (g * u = f and u = SkewFraction(c * f, c * g) and u * c / c = u and u <> u + 1
>        and (u + v) * w = u * w + v * w and w * (u - v) = w * u - w * v and (u * v) * w = u * (v * w)
>        and IsOne(u * u ^ -1) and IsOne(1 / u * u) and IsZero(u - u) and IsZero(0 * u) and IsZero(u * 0)
>        and IsOne(LeftGcd(NumeratorOfSkewFraction(u + v), DenominatorOfSkewFraction(u + v))));
>    end);
[  ]
gap> x := SkewPolynomialRing(GF(4)).1;;  u := SkewFraction(1, x);;
gap> u * Z(4) = Z(4) ^ 2 * u;  Inverse(0 * u);  Length(Set([u, u + 1, x * u ^ 2]));
true
fail
2

# Bad input
gap> SkewFraction(x, 0);
Error, <g> must be a nonzero polynomial (not 0*Z(2))
gap> u / 0;
Error, <divisor> must be a nonzero polynomial (not 0*Z(2))
gap> u + SkewPolynomialRing(GF(8)).1;
Error, <operand> must be a polynomial in GF(2^2)[x; c -> c^2] (not one in GF(2^3)[x; c -> c^2])
