gap> Filtered(Known.divisorsByDegree, function(case)
>      local f;
>      f := Known.Binomial(case);
>      return List([0 .. case.n], d -> NrRightDivisors(f, d)) <> case.counts
>        or List([0 .. case.n], d -> NrLeftDivisors(f, d)) <> case.counts
>        or List([0 .. case.n], d -> Length(RightDivisors(f, d))) <> case.counts;
>    end);
[  ]
gap> Filtered(Known.divisorTotals, case -> NrRightDivisors(Known.Binomial(case)) <> case.count);
[  ]

# Both sides against trial division: central or not, repeated factors, x as a factor, not monic
gap> agrees := function(f, all, isDivisible, set, enumerator, irreducible, lazyIrreducible)
>      local minimal, lazy;
>      minimal := Filtered(all, g -> Number(all, h -> isDivisible(g, h)) = 2);
>      lazy := enumerator(f);
>      return set(f) = all and Set(lazy) = all and List(lazy, g -> Position(lazy, g)) = [1 .. Length(all)]
>        and ForAll([-1 .. Degree(f) + 1], d -> set(f, d) = Filtered(all, g -> Degree(g) = d)
>                                               and Set(enumerator(f, d)) = set(f, d))
>        and irreducible(f) = minimal and Set(lazyIrreducible(f)) = minimal
>        and List(lazyIrreducible(f), g -> Position(lazyIrreducible(f), g)) = [1 .. Length(minimal)];
>    end;;
gap> Filtered([[2, 0, 8], [3, 0, 5], [4, 0, 4], [4, 1, 5], [8, 1, 3], [8, 2, 3], [9, 1, 3], [16, 2, 2]],
>    function(case)
>      local R, linear;
>      R := SkewPolynomialRing(GF(case[1]), case[2]);
>      linear := [R.1, R.1 - 1, Slow.Polynomial(R, 1), Slow.Polynomial(R, 1)];
>      return not ForAll(Concatenation([Slow.Polynomial(R, 0), R.1 ^ case[3] - 1, R.1 ^ case[3] - Z(case[1])],
>          List([1 .. 8], i -> Product([1 .. case[3]], j -> Random(Slow.source, linear)))),
>        f -> agrees(f, Slow.Divisors(f, IsRightDivisibleBy), IsRightDivisibleBy, RightDivisors,
>               EnumeratorOfRightDivisors, IrreducibleRightDivisors, EnumeratorOfIrreducibleRightDivisors)
>         and agrees(f, Slow.Divisors(f, IsLeftDivisibleBy), IsLeftDivisibleBy, LeftDivisors,
>               EnumeratorOfLeftDivisors, IrreducibleLeftDivisors, EnumeratorOfIrreducibleLeftDivisors)
>         and NrIrreducibleRightDivisors(f) = Length(IrreducibleRightDivisors(f)));
>    end);
[  ]

# The kernel marks its lists as sets, so their order is checked entry by entry.
gap> Filtered([SkewPolynomialRing(GF(4)).1 ^ 24 - 1, SkewPolynomialRing(GF(729), 2).1 ^ 3 - 1,
>              SkewPolynomialRing(GF(256), 4).1 ^ 6 - 1],
>      f -> not ForAll([RightDivisors(f), LeftDivisors(f)], all -> Length(all) = NrRightDivisors(f)
>                      and ForAll([2 .. Length(all)], i -> all[i - 1] < all[i])));
[  ]

# Lazy lists of any length, over every back end
gap> Filtered(Slow.rings, function(R)
>      local f, lazy, i;
>      f := (R.1 ^ Order(TwistingAutomorphism(R)) - 1) * Slow.Polynomial(R, 2) * R.1;
>      lazy := EnumeratorOfRightDivisors(f);  i := Random(Slow.source, 1, Length(lazy));
>      return not (IsRightDivisibleBy(f, lazy[i]) and Position(lazy, lazy[i]) = i);
>    end);
[  ]
gap> x := SkewPolynomialRing(GF(9)).1;;  lazy := EnumeratorOfRightDivisors(x ^ 360 + 1);;
gap> g := Random(Slow.source, lazy);;  Length(lazy) > 10 ^ 80 and lazy[Position(lazy, g)] = g;
true
gap> [lazy[1], lazy[Length(lazy)], IsBound(lazy[Length(lazy) + 1]), IsEmpty(lazy)];
[ Z(3)^0, x^360+Z(3)^0, false, false ]
gap> List([x, Z(9) * g, 0 * x, 1, "g", SkewPolynomialRing(GF(4)).1], h -> h in lazy or Position(lazy, h) <> fail);
[ false, false, false, false, false, false ]
gap> seen := 0;;  for g in lazy do seen := seen + 1; if seen = 5 then break; fi; od;  g = lazy[5];
true

# Random is uniform: each of 36 divisors comes about 100 times.
gap> counts := List(Collected(List([1 .. 3600], i -> Slow.Divisor(x ^ 4 - 1))), pair -> pair[2]);;
gap> [Length(counts), Minimum(counts) > 60, Maximum(counts) < 140];
[ 36, true, true ]

# Bad input
gap> RightDivisors(0 * x);
Error, <f> must be a nonzero polynomial (not zero, which every polynomial divides)
gap> NrLeftDivisors(x, 1/2);
Error, <d> must be an integer (not 1/2)
gap> NrRightDivisors(x, 10 ^ 30);  EnumeratorOfRightDivisors(x, 2);
0
<enumerator of 0 right divisors>
gap> EnumeratorOfRightDivisors(x)[3];
Error, <position> must be an integer from 1 to 2 (not 3)
gap> StartsWith(Slow.ErrorOf(RightDivisors, [SkewPolynomialRing(GF(4)).1 ^ 126 - 1]),
>      "Error, EnumeratorOfRightDivisors gives the divisors one at a time; a list of all 115219673168309100545 would need");
true
