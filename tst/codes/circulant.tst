# Every packing of GAP's compressed vectors, and every back end
gap> rings := Concatenation(Slow.rings, List([3, 5, 7, 8, 16, 17, 27], q -> SkewPolynomialRing(GF(q))));;
gap> Filtered(rings, R -> not ForAll([1, 2, 7, 13], function(n)
>      local f, a, M, v;
>      f := Slow.Polynomial(R, 2 * n);  a := Slow.Unit(R);  v := Slow.Vector(R, n);
>      M := SkewCirculantMat(f, n, a);
>      return M = List([0 .. n - 1], i -> Slow.Padded(RightQuotientRemainder(R.1 ^ i * f, R.1 ^ n - a)[2], n))
>        and VectorTimesSkewCirculant(v, f, n, a) = v * M
>        and SkewCirculantMat(SkewCirculantData(R, M).polynomial, n, SkewCirculantData(R, M).constant) = M;
>    end));
[  ]
gap> List([2, 9], function(q)
>      local M;
>      M := SkewCirculantMat(Slow.Polynomial(SkewPolynomialRing(GF(q)), 69), 70, 1);
>      return [IsGF2MatrixRep(M), Is8BitMatrixRep(M), IsMutable(M[1]), M * M = Unpack(M) * Unpack(M)];
>    end);
[ [ true, false, true, true ], [ false, true, true, true ] ]

# Rows do not share their storage.
gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  M := SkewCirculantMat(x + 1, 4, Z(4));;
gap> SkewCirculantData(R, M) = rec(polynomial := x + 1, constant := Z(4));
true
gap> M[3][3] := Z(4);;  SkewCirculantData(R, M);  SkewCirculantData(R, [[1, 1]]);  SkewCirculantData(R, [[1, 1], [0, 1]]);
fail
fail
fail

# Bad input
gap> SkewCirculantMat(x, 3, 0);
Error, <a> must be a nonzero element of GF(2^2) (not 0)
gap> SkewCirculantMat(x, 10 ^ 30, 1);
Error, <n> must be an integer from 1 to 100000000 (not 1000000000000000000000000000000)
gap> StartsWith(Slow.ErrorOf(SkewCirculantMat, [x, 10 ^ 7, 1]), "Error, a 10000000 by 10000000 matrix would need");
true
gap> Set([ConjugateConstant, TransposedCirculantPolynomial, DualRightDivisor, SkewCheckMap],
>        operation -> Slow.ErrorOf(operation, [x, 4, 1]));
[ "Error, <g> must be a right divisor of x^4+Z(2)^0 (not x)\n" ]
