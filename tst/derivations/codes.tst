#@local R, x, w, n, a, C, D, g, m, c, codes, G, shift, window, lightest, plain, other
# Rows, words and messages follow the defining rule over every back end.
gap> for R in Slow.DerivationRings() do
>      g := LeftMonicAssociate(Slow.Polynomial(R, 3));  C := SkewModuleCode(Slow.Unit(R) * g, 6);
>      Assert(0, GeneratorMat(C) = Slow.DerivationRows(g, 6) and SkewGeneratorPol(C) = g);
>      m := Slow.Polynomial(R, 2);  c := m * C;
>      Assert(0, VectorCodeword(c) = Slow.Listed(m * g) and c in C and not Slow.Listed(m * g + 1) in C);
>      Assert(0, VectorCodeword(InformationWord(C, c)) = Slow.Listed(m));
>      Assert(0, Dimension(DualCode(C)) = 3 and IsZero(GeneratorMat(C) * TransposedMat(GeneratorMat(DualCode(C)))));
>    od;

# Every constacyclic code of some lengths: closed under the shift, with the distance of brute force.
gap> shift := function(R, c, a)
>      c := Slow.TimesX(R, c);
>      c[1] := c[1] + a * Last(c);
>      return c{[1 .. Length(c) - 1]};
>    end;;
gap> for R in [Slow.WithDerivation(GF(4), 1, Z(4)), Slow.WithDerivation(GF(9), 1, Z(9))] do
>      n := 10 - 2 * Characteristic(R.1);
>      for a in Units(CoefficientsRing(R)) do
>        codes := SkewConstacyclicCodes(R, n, a);
>        for C in Filtered(codes, C -> Dimension(C) > 0) do
>          G := GeneratorMat(C);
>          Assert(0, C!.period = 1 and DualCode(C)!.period = 1);
>          Assert(0, ForAll(G, c -> shift(R, c, a) in C and shift(R, c, a) = SkewConstacyclicShift(R, c, a)));
>          Assert(0, Redundancy(C) = 0 or MinimumDistance(C) = Slow.Distance(C) and WeightDistribution(C) = Slow.Weights(C));
>          Assert(0, codes[Position(codes, GeneratorMatCode(G, CoefficientsRing(R)))] = C);
>          Assert(0, SkewGeneratorPol(AsSkewConstacyclicCode(R, GeneratorMatCode(G, CoefficientsRing(R)))) = SkewGeneratorPol(C));
>          Assert(0, Slow.Span(SkewCirculantMat(SkewGeneratorPol(C), n, a)) = Slow.Span(G) and ShiftConstant(C) = a);
>          D := Random(Slow.source, codes);
>          Assert(0, Slow.Span(GeneratorMat(SumOfSkewCodes(C, D))) = Slow.Span(Concatenation(G, GeneratorMat(D))));
>          Assert(0, IntersectionCode(C, D) = SkewConstacyclicCode(LeftLcm(SkewGeneratorPol(C), SkewGeneratorPol(D)), n, a));
>        od;
>      od;
>    od;

# With a shift that kept weights, some shift of each word of weight 3 would have at most 3 * 5 / 11,
# so one, of its nonzero entries in the first five places. Here those words have weight 5 or more.
gap> w := Z(4);;  R := Slow.WithDerivation(GF(4), 1, w);;  x := R.1;;
gap> C := SkewConstacyclicCode(x ^ 6 + w ^ 2 * x ^ 5 + w * x ^ 4 + x ^ 3 + x ^ 2 + w ^ 2 * x + w, 11, w ^ 2);;
gap> lightest := window -> Minimum(List(Filtered(Slow.Words(C), c -> Slow.Weight(c{window}) = 1), Slow.Weight));;
gap> lightest([1 .. 5]);  Slow.Distance(C);  MinimumDistance(C);
5
3
3

# The constructors.
gap> SkewCyclicCode(x + 1, 6);  SkewModuleCode(x ^ 2 + w * x, 5);
a linear [6,5,1..2]1 skew-cyclic code with a derivation over GF(4)
a linear [5,3,1..3]1..2 skew module code with a derivation over GF(4)
gap> g := SkewGeneratorPol(C);;  ShiftConstant(SkewModuleCode(g, 11));  C = SkewConstacyclicCodeByGenerators([x * g, 0, (x + 1) * g], 11, w ^ 2);
Z(2^2)^2
true
gap> AsSkewConstacyclicCode(R, GeneratorMatCode([[1, 0, 0]] * w, GF(4)));  Dimension(AsSkewConstacyclicCode(R, NullCode(3, GF(4))));
fail
0
gap> plain := SkewPolynomialRing(GF(4));;  C = SkewModuleCode(SkewPolynomial(plain, Slow.Listed(g)), 11);
false
gap> c := (x + w) * C;;  Decodeword(C, c + w * IdentityMat(11)[4]) = c;
true
gap> g in C;  x ^ 20 * g in C;  x ^ 20 in C;  x ^ 3 * (x ^ 2 + w * x) in SkewModuleCode(x ^ 2 + w * x, 5);
true
true
false
false
gap> Codeword(x * g, C) = x * C;  Decode(C, x * g + x ^ 9);  Weight(x ^ 3);
true
[ 0 1 0 0 0 ]
1
gap> SkewCyclicCode(g, 11);
Error, <g> must be a right divisor of x^11+Z(2)^0 (not x^6+Z(2^2)^2*x^5+Z(2^2)*x^4+x^3+x^2+Z(2^2)^2*x+Z(2^2))
gap> SkewConstacyclicCode(x, 4);
Error, <g> must be a right divisor of x^4-a for some nonzero a (not x)
gap> SkewModuleCode(x ^ 5, 4);
Error, <g> must be a nonzero polynomial of degree at most 4 (not x^5)
gap> ShiftConstant(SkewModuleCode(x, 4));
Error, <C> must be skew-constacyclic (not a module code whose generator divides no x^n - a)
gap> other := SkewCyclicCode(x + 1, 11);;  SumOfSkewCodes(C, other);
Error, <D> must have the ring GF(2^2)[x; c -> c^2, c -> (Z(2^2))*(c^2-c)] and the constant Z(2^2)^2 of <C> (not GF(2^2)[x; c -> c^2, c -> (Z(2^2))*(c^2-c)] and Z(2)^0)
