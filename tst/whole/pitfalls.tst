# Inputs on which other systems have failed.
gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;

# Left and right mixed up
gap> RightQuotientRemainder(w * x, x + w) = [w, w ^ 2];  LeftQuotientRemainder(w * x, x + w) = [w ^ 2, 1];
true
true

# A divisor that is not monic
gap> RightQuotientRemainder(x ^ 2, w * x + 1) = [w * x + 1, 1];
true

# Left division without the inverse of theta
gap> t := SkewPolynomialRing(GF(8)).1;;  LeftQuotientRemainder(Z(8) * t, t + 1) = [Z(8) ^ 4, Z(8) ^ 4];
true

# The identity twist
gap> Length(RightDivisors(SkewPolynomialRing(GF(4), 0).1 ^ 3 - 1));
8

# Splitting in characteristic 2
gap> NrFactorizations(x ^ 2 + 1);  RightDivisors(x ^ 2 + 1) = [1, x + 1, x + w, x + w ^ 2, x ^ 2 + 1];
3
true

# A zero constant term
gap> List([0 .. 4], d -> Length(RightDivisors(x ^ 4 + x ^ 2, d)));
[ 1, 4, 5, 4, 1 ]

# An answer that depends on earlier calls or on chance
gap> f := (x ^ 12 - 1) * (x + w);;
gap> calls := [ReducedNorm, Factors, RightDivisors, f -> EnumeratorOfRightDivisors(f){[1 .. 50]}];;
gap> Length(Set(PermutationsList([1 .. 4]), function(order)
>      local results, i;
>      SKEWCODES_KERNEL.ForgetLattices();  Random(1, 100);
>      results := [];
>      for i in order do results[i] := String(calls[i](f)); od;
>      return results;
>    end));
1
gap> state := State(GlobalMersenneTwister);;
gap> List(calls, call -> call(f));;  BestSkewConstacyclicCodes(R, 14, rec(samples := 3));;
gap> state = State(GlobalMersenneTwister);
true

# Entries from a subfield, or stored in a larger field
gap> SkewPolynomial(R, [Z(16) ^ 5, Z(2)]) = x + w;
true

# The whole space and the zero code
gap> C := SkewCyclicCode(One(R), 2);;  WeightDistribution(C);  MinimumDistance(SkewCyclicCode(One(R), 2));
[ 1, 6, 9 ]
1
gap> WeightDistribution(DualCode(C));  MinimumDistance(DualCode(C));
[ 1, 0, 0 ]
2

# Dependent or zero rows
gap> C := GeneratorMatCode([[1, w, 0], [w, w ^ 2, 0], [0, 0, 0]] * w ^ 0, GF(4));;
gap> [WordLength(C), Dimension(C), MinimumDistanceWitness(C).distance];
[ 3, 1, 2 ]

# A narrow counter
gap> C := SkewCyclicCode(RightQuotientRemainder(x ^ 65536 - 1, x - 1)[1], 65536);;
gap> MinimumDistanceWitness(C).distance;  WeightDistribution(C)[65537];  MinimumDistance(DualCode(C));
65536
3
2

# An error names what it was given.
gap> x := SkewPolynomialRing(GF(4)).1;;
gap> for given in [Group(()), PolynomialRing(GF(2)), Iterator([1]), rec(), (1, 2), Print, 'c', E(3), SkewFraction(1, x),
>                  SkewCoset(SkewQuotientModule(RingOfSkewPolynomial(x), 3, 1), x)] do
>      Print(Last(SplitString(Slow.ErrorOf(RightDivisors, [given]), "(")));
>    od;
not a group)
not a commutative polynomial ring)
not an iterator)
not a record)
not a permutation)
not a function)
not the character 'c')
not an irrational number)
not a fraction of skew polynomials)
not a coset of a skew polynomial)
