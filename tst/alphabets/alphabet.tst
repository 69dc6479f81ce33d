#@local u, v, t, A, B, F, c, d, e, R, relations, w, p, q
gap> u := Slow.Variables(GF(3))[1];;  v := Slow.Variables(GF(3))[2];;
gap> List([[v ^ 2 - v], [v ^ 3 - v], [u ^ 5 - u], [u ^ 4], [u ^ 2 - u, v ^ 2 - v], [u ^ 2 - 1, v ^ 3, u * v - v], [u - v, v ^ 2]],
>      relations -> BasisVectors(Basis(CodeAlphabet(GF(9), relations))));
[ [ 1, v ], [ 1, v, v^2 ], [ 1, u, u^2, u^3, u^4 ], [ 1, u, u^2, u^3 ], [ 1, u, v, u*v ], [ 1, u, v, v^2 ], [ 1, u ] ]

# The relations hold, the ring laws hold, and the units are those that brute force finds.
gap> for relations in [[u ^ 2 - u - 1], [u ^ 3], [u ^ 2, v ^ 2 - v, u * v - u], [u ^ 2 - v, v ^ 2 - u * v + 1, u ^ 3 - u ^ 3]] do
>      A := CodeAlphabet(GF(3), relations);  R := SkewPolynomialRing(A, 0);
>      Assert(0, IsZero(SkewPolynomial(R, relations)) and Length(AsSet(A)) = Size(A));
>      for c in Slow.Elements(R, 8) do
>        d := Random(Slow.source, A);  e := Random(Slow.source, A);
>        Assert(0, c * d = d * c and (c * d) * e = c * (d * e) and c * (d - e) = c * d - c * e);
>        Assert(0, IsUnit(c) = ForAny(A, other -> c * other = 1) and (not IsUnit(c) or d / c * c = d));
>        Assert(0, Coefficients(Basis(A), c) * BasisVectors(Basis(A)) = c);
>      od;
>      e := IdempotentsOfAlphabet(A);
>      Assert(0, Set(Combinations(e), some -> Sum(some, Zero(A))) = Filtered(AsSet(A), c -> c ^ 2 = c) and Sum(e) = 1);
>    od;

# Equal ideals give one alphabet, also from relations over the integers.
gap> A := CodeAlphabet(GF(9), [v ^ 2 - v]);  t := Indeterminate(Rationals, "v");;  w := Z(9);;
GF(9)[v]/(v^2-v)
gap> A = CodeAlphabet(GF(9), [v ^ 3 - v, 2 * v ^ 2 - 2 * v, 0 * v]);  A = CodeAlphabet(GF(9), [t ^ 2 + 2 * t]);  A = CodeAlphabet(GF(3), [v ^ 2 - v]);
true
true
false
gap> [A.1, A.v, 1 - 2 * A.1, w * A.1 - 1, A.1 / 2, 0 * A.1, (1 + A.1) ^ -1];  A.1 in A;  A.1 = 1;  One(A) = w ^ 0;  A.1 = Z(4);
[ v, v, 1+v, -1+w*v, -v, 0, 1+v ]
true
false
true
false
gap> B := CodeAlphabet(GF(9), [Indeterminate(GF(3), "w") ^ 2]);;  w * B.1 + 1;
1+Z(3^2)*w

gap> CodeAlphabet(GF(3), [u ^ 2 - u, u * v]);
Error, <relations> must have a finite quotient (not an infinite one, in which the powers of v are independent)
gap> CodeAlphabet(GF(3), [3 * t ^ 2]);
Error, <relations> must have a finite quotient (not an infinite one, in which the powers of v are independent)
gap> CodeAlphabet(GF(3), [u, u - 1]);
Error, <relations> must leave a nonzero ring (not imply 1 = 0)
gap> CodeAlphabet(GF(3), [u ^ 20, v ^ 20]);
Error, <relations> must leave a dimension of at most 64 (not a larger one)
gap> CodeAlphabet(GF(3), []);
Error, <relations> must be a list of polynomials with at least one variable (not a list of length 0)
gap> CodeAlphabet(GF(3), [u ^ 2 - w]);
Error, <relations[1]> must be a polynomial of GAP with coefficients in GF(3) (not a commutative polynomial)
gap> CodeAlphabet(GF(3), [u ^ 2, t ^ 2]);
Error, <relations> must all be over the integers or all over GF(3) (not mixed)
gap> CodeAlphabet(Integers mod 4, [t ^ 2]);
Error, <F> must be a finite field (not a ring)
gap> A.2;
Error, <component> must be one of "1", "v" (not "2")
gap> A.1 + B.1;
Error, <operand> must be an integer or an element of GF(9)[v]/(v^2-v) (not w in GF(9)[w]/(w^2))
gap> 1 / A.1;
Error, <divisor> must be a unit of the alphabet (not v in GF(9)[v]/(v^2-v))
gap> A.1 ^ -1;
fail
