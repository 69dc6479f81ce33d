#! @Chapter Codes
#! @Section Distances and weights
#!
#! For the codes of this package the kernel answers GUAVA's `MinimumDistance`, `MinimumWeight` and
#! `WeightDistribution` exactly, over every field. As in GUAVA, the zero code has distance <M>n</M>.
#! A long run shows its bounds and the time left. After Ctrl-C the code keeps the bounds proved so
#! far, as `LowerBoundMinimumDistance` and `UpperBoundMinimumDistance`.
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  w := Z(8);;
#! gap> C := SkewConstacyclicCode(x^3 + w^4 * x^2 + 1, 7, w);;
#! gap> MinimumDistance(C);  WeightDistribution(C);
#! 3
#! [ 1, 0, 0, 49, 49, 882, 1470, 1645 ]
#! @EndExampleSession

#! @Description
#! For any linear GUAVA code, this returns a record with its minimum `distance` and a codeword
#! `word` of that weight, the same on every run. The code's `MinimumDistance` is known afterwards.
#! The zero code gets the zero word.
#! @Arguments C
DeclareAttribute("MinimumDistanceWitness", IsCode);
#! @BeginExampleSession
#! gap> C := ExtendedCode(BCHCode(63, 11, GF(2)));;
#! gap> witness := MinimumDistanceWitness(C);;
#! gap> witness.distance;  Weight(witness.word);  witness.word in C;
#! 12
#! 12
#! true
#! @EndExampleSession

#! @Description
#! This works on the distance of any linear code for about <A>seconds</A> seconds, a positive
#! integer, fraction or float. It returns `rec(lower, upper, word)`: a proved lower bound, and the
#! lightest codeword found with its weight. Part of the time goes to random information sets, which
#! find light words long before a proof would. The bounds are always true, but how close they come
#! depends on the machine, and a later call starts from them.
#! @Arguments C, seconds
DeclareOperation("MinimumDistanceBounds", [IsCode, IsScalar]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> C := SkewCyclicCode(EnumeratorOfRightDivisors(x^200 - 1, 100)[10^20],
#! >      200);;
#! gap> bounds := MinimumDistanceBounds(C, 1/10);;
#! gap> bounds.lower <= bounds.upper and Weight(bounds.word) = bounds.upper;
#! true
#! @EndExampleSession
