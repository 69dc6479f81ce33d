# Fogarty and Gluesing-Luerssen, A Circulant Approach to Skew-Constacyclic Codes, section by section.

# Random factorisations x^n - a = h g, not monic. theta has order 1, 2, 3, 4 and 6; the fixed fields
# include GF(4) and GF(9); and the first constant of each ring is fixed by theta.
gap> cases := [];;
gap> for pair in [[5, 0], [4, 1], [9, 1], [8, 1], [27, 2], [16, 1], [81, 1], [64, 1], [729, 1], [16, 2], [64, 2], [81, 2]] do
>      R := SkewPolynomialRing(GF(pair[1]), pair[2]);  m := Order(TwistingAutomorphism(R));
>      for n in [m, 2 * m, 2 * m + 1, 3, 6, 8] do
>        for a in [PrimitiveRoot(FixedFieldOfTwist(R)), One(GF(pair[1])), Slow.Unit(R)] do
>          g := Slow.Unit(R) * Slow.Divisor(R.1 ^ n - a);  h := RightQuotientRemainder(R.1 ^ n - a, g)[1];
>          Add(cases, rec(R := R, x := R.1, m := m, n := n, a := a, g := g, h := h, k := Degree(h),
>            c := ConjugateConstant(g, n, a), b := Slow.Unit(R), S := SkewQuotientModule(R, n, a),
>            f := Slow.Polynomial(R, n + 2), e := Slow.Polynomial(R, 3), u := Slow.Vector(R, n),
>            hl := HattedLeftReciprocal(h, n), gr := HattedRightReciprocal(g, n),
>            C := SkewConstacyclicCode(g, n, a), central := IsCentral(R, R.1 ^ n - a)));
>        od;
>      od;
>    od;
gap> List(Cartesian([true, false], [true, false]),
>         kind -> Number(cases, s -> s.central = kind[1] and (s.k in [0, s.n]) = kind[2]) > 10);
[ true, true, true, true ]
gap> failures := statement -> PositionsProperty(cases, s -> not statement(s));;
gap> M := SkewCirculantMat;;  T := ApplyTwist;;  rl := LeftReciprocal;;  rr := RightReciprocal;;
gap> th := {s, c, i} -> Slow.Theta(s.R, c, i);;
gap> at := {f, i} -> Slow.Padded(f, Maximum(i, Degree(f)) + 1)[i + 1];;

# Section 2. Equation (2.1) and Remark 2.2
gap> failures(s -> IsCentral(s.R, s.x ^ s.m) and ForAll([1 .. s.m - 1], i -> not IsCentral(s.R, s.x ^ i))
>      and IsCentral(s.R, s.b) = (s.b in FixedFieldOfTwist(s.R))
>      and IsTwoSidedSkewPolynomial(s.b * s.x ^ 3 * BoundOfSkewPolynomial(s.e))
>      and IsTwoSidedSkewPolynomial(s.x ^ s.n - s.a) = s.central
>      and s.central = (s.n mod s.m = 0 and th(s, s.a, 1) = s.a));
[  ]

# Remark 2.1
gap> failures(function(s)
>      local division, r;
>      division := RightQuotientRemainder(s.f, s.e);  r := RightGcdex(s.f, s.e);
>      return s.f = division[1] * s.e + division[2] and Degree(division[2]) < 3
>        and r.gcd = r.coeff1 * s.f + r.coeff2 * s.e and Degree(r.coeff1) < 3 and Degree(r.coeff2) < s.n + 2
>        and Degree(r.coeff3) <= 3 and Degree(r.gcd) + Degree(LeftLcm(s.f, s.e)) = s.n + 5;
>    end);
[  ]

# The maps (2.2) and (2.3), Proposition 2.3, Corollary 2.4, and the shift (2.5)
gap> failures(s -> VectorOfSkewCoset(SkewCoset(s.S, s.u)) = s.u
>      and SkewCoset(s.S, s.b * s.u) = s.b * SkewCoset(s.S, s.u)
>      and s.e * SkewCoset(s.S, s.f) = SkewCoset(s.S, s.e * s.f)
>      and SkewGeneratorPol(SkewConstacyclicCodeByGenerators([s.e * s.g], s.n, s.a)) = RightGcd(s.e * s.g, s.x ^ s.n - s.a)
>      and VectorOfSkewCoset(SkewCoset(s.S, s.f * s.g)) in s.C
>      and GeneratorMat(s.C) = List([0 .. s.k - 1], i -> Slow.Padded(s.x ^ i * LeftMonicAssociate(s.g), s.n))
>      and SkewConstacyclicShift(s.R, s.u, s.a)
>            = Concatenation([s.a * th(s, Last(s.u), 1)], List(s.u{[1 .. s.n - 1]}, c -> th(s, c, 1)))
>      and SkewConstacyclicShift(s.R, Random(Slow.source, s.C), s.a) in s.C);
[  ]

# Example 2.6 and Figure 1
gap> R := SkewPolynomialRing(GF(8));;  x := R.1;;  w := Z(8);;  w ^ 3 = w + 1;
true
gap> gs := [x ^ 0, x + w, x ^ 3 + w ^ 4 * x ^ 2 + 1, x ^ 3 + w ^ 6 * x + 1, x ^ 4 + w * x ^ 3 + w ^ 5 * x ^ 2 + w,
>           x ^ 4 + w ^ 5 * x ^ 2 + x + w, x ^ 6 + w ^ 4 * x ^ 5 + w ^ 6 * x ^ 4 + x ^ 3 + w ^ 4 * x ^ 2 + w ^ 6 * x + 1, x ^ 7 + w];;
gap> RightDivisors(x ^ 7 + w) = Set(gs);  PositionsProperty(gs, g -> not IsLeftDivisibleBy(x ^ 7 + w, g)) - 1;
true
[ 2, 3, 6 ]
gap> figure := function(divisors)
>      local lattice;
>      lattice := RightDivisorLattice(Maximum(divisors));
>      return Set(lattice.covers, cover -> List(lattice.divisors{cover}, g -> Position(divisors, g) - 1));
>    end;;
gap> figure(gs);
[ [ 0, 1 ], [ 0, 2 ], [ 0, 3 ], [ 1, 4 ], [ 1, 5 ], [ 2, 5 ], [ 2, 6 ], [ 3, 4 ], [ 3, 6 ], [ 4, 7 ], [ 5, 7 ], [ 6, 7 ] ]
gap> codes := List(gs, g -> SkewConstacyclicCode(g, 7, w));;  IsSubset(codes[2], codes[6]);
true
gap> defect := C -> Redundancy(C) + 1 - MinimumDistance(C);;
gap> List(codes{[2 .. 7]}, C -> [defect(C), defect(DualCode(C))]);
[ [ 0, 0 ], [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 1, 1 ], [ 0, 0 ] ]

# Section 3. Definition 3.1 with (3.2) and (3.3), and the circulants of x and x^2
gap> failures(s -> M(SkewPolynomial(s.R, s.u), s.n, s.a) = List([0 .. s.n - 1], i -> List([0 .. s.n - 1], function(j)
>        if i <= j then return th(s, s.u[j - i + 1], i); fi;
>        return th(s, s.a, j) * th(s, s.u[s.n + j - i + 1], i);
>      end)) and M(s.f, s.n, s.a) = List([0 .. s.n - 1], i -> VectorOfSkewCoset(s.x ^ i * SkewCoset(s.S, s.f))));
[  ]
gap> M(x, 3, w) = [[0, 1, 0], [0, 0, 1], [w, 0, 0]] * w ^ 0;  M(x ^ 2, 3, w) = [[0, 0, 1], [w, 0, 0], [0, w ^ 2, 0]] * w ^ 0;
true
true

# Remark 3.2 with (3.4), and the example after it
gap> failures(s -> M(s.f + s.e, s.n, s.a) = M(s.f, s.n, s.a) + M(s.e, s.n, s.a)
>      and M(s.b * s.f, s.n, s.a) = M(s.b * s.x ^ 0, s.n, s.c) * M(s.f, s.n, s.a)
>      and M(s.b * s.x ^ 0, s.n, s.c) = DiagonalMat(List([0 .. s.n - 1], i -> th(s, s.b, i))));
[  ]
gap> division := RightQuotientRemainder(x ^ 5 - w, x + w ^ 5);;
gap> IsZero(division[2]);  IsZero(M(division[1], 5, w) * M(x + w ^ 5, 5, w));
true
false

# Proposition 3.3, Corollary 3.4 with (3.5), and Theorem 3.5
gap> failures(s -> SkewCoset(s.S, s.u * M(s.f, s.n, s.a)) = SkewPolynomial(s.R, s.u) * SkewCoset(s.S, s.f)
>      and ForAll([s.f, s.e * s.g], f -> IsRightDivisibleBy(f, s.g)
>        = (Slow.Span(Concatenation(M(f, s.n, s.a), M(s.g, s.n, s.a))) = Slow.Span(M(s.g, s.n, s.a)))
>        and Slow.Span(M(f, s.n, s.a)) = Slow.Span(M(RightGcd(f, s.x ^ s.n - s.a), s.n, s.a)))
>      and RankMat(M(s.g, s.n, s.a)) = s.k
>      and Slow.Span(M(s.g, s.n, s.a){[1 .. s.k]}) = Slow.Span(GeneratorMat(s.C)));
[  ]

# Theorem 3.6, which fails without its hypothesis
gap> multiplicative := s -> M(s.f * s.e, s.n, s.a) = M(s.f, s.n, s.a) * M(s.e, s.n, s.a);;
gap> failures(s -> not s.central or multiplicative(s)
>      and M(SkewCoset(s.S, s.f) * SkewCoset(s.S, s.e)) = M(s.f * s.e, s.n, s.a));  ForAll(cases, multiplicative);
[  ]
false

# Section 4. Equations (4.1) to (4.5), and Proposition 4.1. x^t phi(f) stands in for phi(f).
gap> phi := {s, f, t} -> Sum([0 .. Degree(f)], i -> s.x ^ (t - i) * at(f, i));;
gap> failures(s -> s.x * s.f = T(s.f, 1) * s.x and rl(s.e) = phi(s, s.e, 3)
>      and rr(s.e) = Sum([0 .. 3], i -> th(s, at(s.e, 3 - i), i - 3) * s.x ^ i)
>      and T(s.f * s.e + s.g, 1) = T(s.f, 1) * T(s.e, 1) + T(s.g, 1)
>      and phi(s, s.f * s.e, 24 * s.m) = phi(s, s.e, 6 * s.m) * phi(s, s.f, 18 * s.m)
>      and rl(s.b * s.x ^ 0) = s.b and rr(s.b * s.x ^ 0) = s.b and rl(s.f) = T(rr(s.f), s.n + 2)
>      and T(rl(s.f), 1) = rl(T(s.f, 1)) and T(rr(s.f), 1) = rr(T(s.f, 1))
>      and rl(rl(s.h)) = T(s.h, s.k) and rr(rr(s.h)) = T(s.h, -s.k) and rr(rl(s.h)) = s.h and rl(rr(s.h)) = s.h
>      and rl(s.f * s.e) = T(rl(s.e), s.n + 2) * rl(s.f) and rr(s.f * s.e) = rr(s.e) * T(rr(s.f), -3));
[  ]

# Erratum: (f) and (g) need a nonzero constant term.
gap> rr(rl(x ^ 2 + w * x)) = x + w;
true

# Equation (4.6), Theorem 4.2 with (4.7), and Corollary 4.3
gap> failures(s -> s.c = s.a / at(s.g, 0) * th(s, at(s.g, 0), s.n) and s.x ^ s.n - s.c = T(s.g, s.n) * s.h
>      and s.x ^ s.n - th(s, s.c, -s.n) = s.g * T(s.h, -s.n)
>      and T(s.g, s.n) * s.a = s.c * s.g and s.a * T(s.h, -s.n) = s.h * th(s, s.c, -s.n)
>      and ForAll([0 .. s.n], t -> s.c * at(s.g, t) = th(s, s.a, t) * th(s, at(s.g, t), s.n)
>                                  and s.a * th(s, at(s.h, t), -s.n) = at(s.h, t) * th(s, s.c, t - s.n)));
[  ]

# Corollary 4.4(a) and (c), and Remark 4.5
gap> failures(s -> s.hl = rl(T(s.h, -s.n)) and s.gr = rr(T(s.g, s.n))
>      and s.g * s.a ^ -1 * s.h = s.c ^ -1 * (s.x ^ s.n - s.c)
>      and -s.gr * th(s, 1 / s.c, s.k - s.n) * s.hl = s.x ^ s.n - 1 / s.a
>      and ConjugateConstant(LeftMonicAssociate(s.g), s.n, s.a) = th(s, s.a, s.n - s.k));
[  ]

# Corollary 4.4(b)
gap> failures(s -> -th(s, 1 / s.c, s.k - s.n) * th(s, 1 / s.c, s.k) * s.hl * s.a * s.gr = s.x ^ s.n - th(s, 1 / s.c, s.k));
[  ]

# Equation (4.8) and Proposition 4.6
gap> failures(function(s)
>      local scaled;
>      scaled := s.a * s.b / th(s, s.b, s.n);
>      return ForAll([s.g, s.e], g -> IsRightDivisibleBy(s.x ^ s.n - s.a, g) = IsRightDivisibleBy(s.x ^ s.n - scaled, g * s.b))
>        and First(ShiftConstantClasses(s.R, s.n), class -> s.a in class)
>          = Set(Difference(CoefficientsRing(s.R), [0 * s.a]), b -> s.a * b / th(s, b, s.n));
>    end);
[  ]

# Example 4.7. Erratum: the paper swaps the two numbers of part (3).
gap> Length(ShiftConstantClasses(SkewPolynomialRing(GF(32), 2), 6));
1
gap> R16 := SkewPolynomialRing(GF(16));;
gap> Set(ShiftConstantClasses(R16, 6), class -> [Set(class, a -> LogFFE(a, Z(16))), Set(class, a -> NrRightDivisors(R16.1 ^ 6 - a))]);
[ [ [ 0, 3, 6, 9, 12 ], [ 35 ] ], [ [ 1, 4, 7, 10, 13 ], [ 2 ] ], [ [ 2, 5, 8, 11, 14 ], [ 2 ] ] ]
gap> R9 := SkewPolynomialRing(GF(9));;  Length(ShiftConstantClasses(R9, 4));  List([1, 2], a -> NrRightDivisors(R9.1 ^ 4 - a));
8
[ 36, 12 ]

# Section 5. Lemma 5.1, Example 5.2, Theorem 5.3 and equation (5.1)
gap> failures(s -> ForAll([1 .. 3], t -> ForAll([0, s.n - 1], j -> SkewCoset(s.S, s.x ^ (t * s.n + j))
>        = Product([0 .. t - 1], l -> th(s, s.a, l * s.n + j)) * SkewCoset(s.S, s.x ^ j)))
>      and SkewCoset(s.S, s.x ^ s.n * s.g) = SkewCoset(s.S, s.c * s.g)
>      and ForAll([s.x, s.f], f -> M(f * s.g, s.n, s.a) = M(f, s.n, s.c) * M(s.g, s.n, s.a))
>      and ForAll([0 .. s.n - 1], i -> TransposedMat(M(s.x ^ i, s.n, s.b)) ^ -1 = M(s.x ^ i, s.n, 1 / s.b)));
[  ]

# Theorem 5.4 and Example 5.5
gap> failures(function(s)
>      local D;
>      D := ScaledSkewCode(s.C, s.b);
>      return ShiftConstant(D) = ConjugateConstant(s.x ^ 0 / s.b, s.n, s.a)
>        and M(s.g * s.b, s.n, ShiftConstant(D)) = M(s.g, s.n, s.a) * M(s.b * s.x ^ 0, s.n, ShiftConstant(D))
>        and (s.n > 8 or WeightDistribution(D) = WeightDistribution(s.C));
>    end);
[  ]
gap> ForAll(codes, C -> ForAny([0 .. 6], i -> IsOne(ShiftConstant(ScaledSkewCode(C, w ^ i)))));
true

# Theorem 5.6, with (5.3)
gap> failures(function(s)
>      local sharp;
>      sharp := s.a * s.gr * s.x ^ s.k - s.c * at(s.g, 0) * (s.x ^ s.n - 1 / s.c);
>      return (s.k = 0 or TransposedCirculantPolynomial(s.g, s.n, s.a) = sharp)
>        and TransposedMat(M(s.g, s.n, s.a)) = M(sharp, s.n, 1 / s.c)
>        and TransposedMat(M(s.g, s.n, s.a)) = M(TransposedCirculantPolynomial(s.g, s.n, s.a), s.n, 1 / s.c)
>        and M(s.x ^ s.k, s.n, s.c) * M(s.g, s.n, s.a) = TransposedMat(M(s.a * s.gr, s.n, th(s, 1 / s.c, s.k)))
>        and M(s.x ^ (s.n - s.k), s.n, th(s, 1 / s.c, s.k - s.n)) * M(s.hl, s.n, 1 / s.a)
>              = TransposedMat(M(s.a ^ -1 * s.h, s.n, s.c))
>        and ConjugateConstant(s.a * s.gr, s.n, th(s, 1 / s.c, s.k)) = 1 / s.a;
>    end);
[  ]

# Example 5.7. Erratum: its h shows that Corollary 3.4(a) needs a right divisor of x^n - a.
gap> h := w ^ 6 + x + w ^ 2 * x ^ 2 + w ^ 6 * x ^ 3 + x ^ 4;;  A := M(h, 5, w ^ 2);;
gap> [IsLeftDivisibleBy(x ^ 5 - w ^ 2, h), IsRightDivisibleBy(x ^ 5 - w ^ 2, h), RankMat(A), IsRightDivisibleBy(x ^ 0, h)];
[ true, false, 5, false ]
gap> SkewCirculantData(R, M(x * h, 5, w ^ 2) * A ^ -1);  SkewCirculantData(R, TransposedMat(A));
fail
fail

# Theorem 5.8
gap> failures(s -> IsZero(M(s.g, s.n, s.a) * M(s.a ^ -1 * s.h, s.n, s.c))
>      and IsZero(M(s.g, s.n, s.a) * TransposedMat(M(s.hl, s.n, 1 / s.a))));
[  ]

# Section 6. Theorem 6.1 and Corollary 6.2
gap> failures(s -> ShiftConstant(DualCode(s.C)) = 1 / s.a
>      and Slow.Span(GeneratorMat(DualCode(s.C))) = Slow.Span(M(s.hl, s.n, 1 / s.a))
>      and Slow.Span(M(s.hl, s.n, 1 / s.a)) = Slow.Span(NullspaceMat(TransposedMat(M(s.g, s.n, s.a)))));
[  ]
gap> Filtered(Cartesian([2 .. 6], [0 .. 7]), p -> ForAny(SkewConstacyclicCodes(R9, p[1], Z(9) ^ p[2]), IsSelfDualCode));
[ [ 2, 0 ], [ 4, 4 ], [ 6, 0 ] ]

# The maps (6.1) and Theorem 6.3
gap> failures(function(s)
>      local g, other, delta;
>      g := LeftMonicAssociate(s.g);  other := Slow.Divisor(s.x ^ s.n - s.a);
>      delta := f -> DualRightDivisor(f, s.n, s.a);
>      return delta(g) = th(s, -at(g, 0) / s.a, -Degree(g))
>                          * HattedLeftReciprocal(RightQuotientRemainder(s.x ^ s.n - s.a, g)[1], s.n)
>        and delta(g) = SkewGeneratorPol(DualCode(s.C)) and DualRightDivisor(delta(g), s.n, 1 / s.a) = g
>        and delta(RightGcd(g, other)) = LeftLcm(delta(g), delta(other))
>        and IsRightDivisibleBy(other, g) = IsSubset(s.C, SkewConstacyclicCode(other, s.n, s.a));
>    end);
[  ]

# Example 6.4 and Figure 2
gap> hs := [x ^ 7 + w ^ 6, x ^ 6 + w ^ 3 * x ^ 5 + w * x ^ 4 + x ^ 3 + w ^ 3 * x ^ 2 + w * x + 1, x ^ 4 + w ^ 2 * x ^ 2 + x + w ^ 6,
>           x ^ 4 + w ^ 6 * x ^ 3 + w ^ 2 * x ^ 2 + w ^ 6, x ^ 3 + w * x + 1, x ^ 3 + w ^ 3 * x ^ 2 + 1, x + w ^ 6, x ^ 0];;
gap> List(gs, g -> DualRightDivisor(g, 7, w)) = hs;  figure(hs) = Set(figure(gs), Reversed);
true
true

# Proposition 6.5
gap> failures(function(s)
>      local psi;
>      psi := SkewCheckMap(s.g, s.n, s.a);
>      return Range(psi) = SkewQuotientModule(s.R, s.n, th(s, s.c, -s.n))
>        and SkewCoset(s.S, s.f) ^ psi = SkewCoset(Range(psi), s.f * T(s.h, -s.n))
>        and (s.e * SkewCoset(s.S, s.f)) ^ psi = s.e * SkewCoset(s.S, s.f) ^ psi
>        and ForAll([s.f, s.e * s.g], f -> IsZero(SkewCoset(s.S, f) ^ psi) = IsRightDivisibleBy(f, s.g))
>        and SkewCheckPol(s.C) = RightMonicAssociate(T(s.h, -s.n));
>    end);
[  ]

# Theorem 6.6
gap> failures(s -> not s.central or s.g * s.h = s.x ^ s.n - s.a
>      and IsZero(M(s.g, s.n, s.a) * M(s.h, s.n, s.a)) and IsZero(M(s.h, s.n, s.a) * M(s.g, s.n, s.a))
>      and ForAll([[s.g, s.h], [s.h, s.g]], pair ->
>        LeftAnnihilatorOfSkewCoset(SkewCoset(s.S, pair[2])) = LeftMonicAssociate(pair[1])
>        and RightAnnihilatorOfSkewCoset(SkewCoset(s.S, pair[2])) = RightMonicAssociate(pair[1]))
>      and DualCode(s.C) = SkewConstacyclicCode(rl(s.h), s.n, 1 / s.a));
[  ]
