# A copy knows no designed distance, so its distance is found from nothing.
gap> exact := C -> MinimumDistance(SkewCyclicCode(SkewGeneratorPol(C), WordLength(C)));;
gap> ring := case -> SkewPolynomialRing(GF(case[1]), case[2]);;
gap> Filtered([[2 ^ 5, 1], [2 ^ 6, 5], [2 ^ 8, 2], [3 ^ 4, 1], [2 ^ 10, 3], [7, 0]], function(case)
>      local n;
>      n := Order(TwistingAutomorphism(ring(case)));
>      return not ForAll([1 .. n], k -> ForAll([rec(), rec(first := -3, step := 2 * n - 1)], function(options)
>        local C;
>        C := SkewReedSolomonCode(ring(case), k, options);
>        return [WordLength(C), Dimension(C), exact(C), DesignedDistance(C), MinimumDistance(C)]
>          = [n, k, n - k + 1, n - k + 1, n - k + 1];
>      end));
>    end);
[  ]

# The generator is the lclm of the definition.
gap> R := SkewPolynomialRing(GF(2 ^ 7));;  alpha := NormalBase(GF(2 ^ 7))[1];;  beta := alpha ^ 2 / alpha;;
gap> SkewGeneratorPol(SkewReedSolomonCode(R, 4, rec(alpha := alpha, first := 2, step := 3)))
>      = LeftLcm(List([2, 5, 8], i -> R.1 - beta ^ (2 ^ i)));
true
gap> bch := Concatenation(List([[4, 1, 6], [8, 1, 9], [8, 2, 6], [16, 1, 12], [16, 2, 6], [27, 1, 6], [32, 1, 10], [64, 1, 12]],
>      case -> List([1 .. Order(TwistingAutomorphism(ring(case)))],
>                   delta -> SkewBCHCode(ring(case), case[3], delta, rec(first := delta, step := (-1) ^ delta)))));;
gap> Filtered(bch, C -> exact(C) < DesignedDistance(C) or exact(C) <> MinimumDistance(C) or Redundancy(C)
>      <> (DesignedDistance(C) - 1) * WordLength(C) / Order(TwistingAutomorphism(RingOfSkewPolynomial(SkewGeneratorPol(C)))));
[  ]

# All patterns of up to two errors on a small code
gap> C := SkewReedSolomonCode(SkewPolynomialRing(GF(32)), 1);;  c := [Z(32)] * C;;
gap> ForAll(Combinations([1 .. 5], 2), places -> ForAll(Tuples(GF(32), 2), function(values)
>      local r;
>      r := ShallowCopy(VectorCodeword(c));  r{places} := r{places} + values;
>      return Decodeword(C, r) = c;
>    end));
true

# Random values, equal values, and values that are dependent over the fixed field
gap> large := [SkewReedSolomonCode(Slow.rings[11], 32, rec(step := 5)), SkewReedSolomonCode(Slow.rings[13], 7),
>              SkewBCHCode(SkewPolynomialRing(GF(256)), 48, 7, rec(step := 5, first := 9))];;
gap> Filtered(Concatenation(bch, large), function(C)
>      local R, t, m, u, v;
>      R := RingOfSkewPolynomial(SkewGeneratorPol(C));  t := QuoInt(DesignedDistance(C) - 1, 2);
>      m := Slow.Vector(R, Dimension(C));  u := Slow.Unit(R);  v := Slow.Unit(R);
>      return not ForAll([Slow.Vector(R, t), List([1 .. t], i -> u), List([1 .. t], i -> [u, v, u + v][1 + i mod 3])],
>        values -> VectorCodeword(Decode(C, VectorCodeword(m * C) + Slow.Error(WordLength(C), values))) = m);
>    end);
[  ]

# Beyond the radius: fail, or a codeword within it. Many equal errors have rank one and must fail.
gap> outcomes := [];;
gap> ForAll(bch, C -> ForAll([1 .. 20], function(i)
>      local R, r, c;
>      R := RingOfSkewPolynomial(SkewGeneratorPol(C));
>      r := [Slow.Vector(R, WordLength(C)), Slow.Unit(R) * Slow.Error(WordLength(C), [1, 1, 1, 1])][1 + i mod 2];
>      c := Decodeword(C, r);  AddSet(outcomes, IsBool(c));
>      return IsBool(c) or c in C and 2 * Slow.Weight(VectorCodeword(c) - r) < DesignedDistance(C);
>    end));  outcomes;
true
[ true, false ]

# Bad input
gap> SkewReedSolomonCode(R, 8);
Error, <k> must be at most the length, which is the order 7 of theta (not 8)
gap> SkewBCHCode(R, 15, 3);
Error, <n> must be a multiple of the order 7 of theta (not 15)
gap> SkewBCHCode(R, 14, 8);
Error, <delta> must be at most the order 7 of theta, since more roots leave only the zero word (not 8)
gap> SkewBCHCode(R, 7000, 3);
Error, <n> must be a length for which GAP knows the field GF(2^7000) (not 7000)
gap> SkewReedSolomonCode(R, 3, rec(alpha := 1));
Error, <alpha> must be a normal element of GF(2^7) over GF(2) (not 1)
gap> SkewBCHCode(R, 14, 3, rec(step := 2));
Error, <step> must be an integer prime to the length 14 (not 2)
