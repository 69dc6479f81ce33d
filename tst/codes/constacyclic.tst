gap> R := SkewPolynomialRing(GF(8));;  x := R.1;;  w := Z(8);;  g := x ^ 3 + w ^ 4 * x ^ 2 + 1;;
gap> C := SkewConstacyclicCode(w * g, 7);;  [SkewGeneratorPol(C) = g, ShiftConstant(C), IsLinearCode(C)];
[ true, Z(2^3), true ]
gap> GeneratorMat(C) = List([0 .. 3], i -> Slow.Padded(x ^ i * g, 7));
true
gap> List([SkewConstacyclicCode(x ^ 0, 7), SkewConstacyclicCode(x ^ 0, 7, w), SkewConstacyclicCode(x ^ 7 - w, 7)], ShiftConstant);
[ Z(2)^0, Z(2^3), Z(2^3) ]
gap> [IsSkewConstacyclicCode(SkewModuleCode(g, 7)), IsSkewConstacyclicCode(SkewModuleCode(g, 8)), Dimension(SkewModuleCode(x ^ 2, 2))];
[ true, false, 0 ]

# Lists of codes
gap> codes := SkewConstacyclicCodes(R, 7, w);;  List(codes, D -> Position(codes, D));
[ 1, 2, 3, 4, 5, 6, 7, 8 ]
gap> [GeneratorMatCode(GeneratorMat(C), GF(8)) in codes, DualCode(C) in codes, C in SkewConstacyclicCodes(R, 7, w, 3), 5 in codes];
[ true, false, false, false ]

# Recognition, sums, intersections and scaling against linear algebra
gap> rings := [SkewPolynomialRing(GF(4)), R, SkewPolynomialRing(GF(9)), SkewPolynomialRing(GF(16), 2), Slow.rings[10]];;
gap> Filtered(rings, R -> not ForAll([4 .. 9], function(n)
>      local a, C, D, b, scaled, f;
>      a := [1, Slow.Unit(R)][1 + n mod 2];  b := Slow.Unit(R);  f := Slow.Polynomial(R, 2);
>      C := Random(Slow.source, SkewConstacyclicCodes(R, n, a));
>      D := Random(Slow.source, SkewConstacyclicCodes(R, n, a));
>      scaled := ScaledSkewCode(C, b);
>      return Slow.Span(GeneratorMat(SumOfSkewCodes(C, D))) = Slow.Span(Concatenation(GeneratorMat(C), GeneratorMat(D)))
>        and IntersectionCode(C, D) = DualCode(SumOfSkewCodes(DualCode(C), DualCode(D)))
>        and IsSkewConstacyclicCode(IntersectionCode(C, D))
>        and Slow.Span(GeneratorMat(scaled)) = Slow.Span(List(GeneratorMat(C),
>              u -> List([1 .. n], i -> u[i] * Slow.Theta(R, b, i - 1))))
>        and IsRightDivisibleBy(R.1 ^ n - ShiftConstant(scaled), SkewGeneratorPol(scaled))
>        and AsSkewConstacyclicCode(R, PuncturedCode(ExtendedCode(C))) = C
>        and Slow.Span(GeneratorMat(SkewConstacyclicCodeByGenerators([f * SkewGeneratorPol(C)], n, a)))
>              = Slow.Span(SkewCirculantMat(f * SkewGeneratorPol(C), n, a));
>    end));
[  ]
gap> R4 := rings[1];;  planes := List(Subspaces(GF(4) ^ 4, 2), V -> GeneratorMatCode(BasisVectors(Basis(V)), GF(4)));;
gap> ForAll(planes, D -> (AsSkewConstacyclicCode(R4, D) <> fail) = ForAny([0 .. 2],
>      i -> ForAll(GeneratorMat(D), u -> Codeword(SkewConstacyclicShift(R4, u, Z(4) ^ i), GF(4)) in D)));
true

# The zero code and the whole space go with every constant.
gap> [SumOfSkewCodes(SkewCyclicCode(x ^ 7 - 1, 7), C) = C, ShiftConstant(IntersectionCode(SkewCyclicCode(x ^ 0, 7), C))];
[ true, Z(2^3) ]
gap> Dimension(IntersectionCode(C, SkewCyclicCode(x - 1, 7)));
3

# Bad input
gap> SkewConstacyclicCode(g, 7, 1);
Error, <g> must be a right divisor of x^7+Z(2)^0 (not x^3+Z(2^3)^4*x^2+Z(2)^0); it is a right divisor for the constant a = Z(2^3)
gap> SkewConstacyclicCode(SkewCheckPol(C), 7, 0);
Error, <a> must be a nonzero element of GF(2^3) (not 0)
gap> SkewConstacyclicCode(x ^ 3 + w * x ^ 2 + 1, 7, w);
Error, <g> must be a right divisor of x^7+Z(2^3) (not x^3+Z(2^3)*x^2+Z(2)^0); it is a left divisor; it is a right divisor for the constant a = Z(2^3)^2
gap> SkewConstacyclicCode(x ^ 2 + x, 7);
Error, <g> must be a right divisor of x^7-a for some nonzero a (not x^2+x)
gap> SkewCyclicCode(0 * x, 7);
Error, <g> must be a nonzero polynomial (not 0*Z(2))
gap> SkewCyclicCode(g, -7);
Error, <n> must be a positive integer (not -7)
gap> SkewModuleCode(g, 2);
Error, <g> must be a nonzero polynomial of degree at most 2 (not x^3+Z(2^3)^4*x^2+Z(2)^0)
gap> SumOfSkewCodes(C, SkewCyclicCode(x - 1, 7));
Error, <D> must have the ring GF(2^3)[x; c -> c^2] and the constant Z(2^3) of <C> (not GF(2^3)[x; c -> c^2] and Z(2)^0)
gap> ShiftConstant(HammingCode(3));
Error, <C> must be a skew-constacyclic code (not a code of length 7 over GF(2))
