# A million kernel calls, a tenth of them failing, leave the C++ heap as it was.
gap> R := SkewPolynomialRing(GF(9));;  x := R.1;;  other := SkewPolynomialRing(GF(4)).1;;
gap> f := Slow.Polynomial(R, 40);;  g := Slow.Polynomial(R, 20);;  big := Slow.Polynomial(Slow.rings[14], 2);;
gap> tenCalls := {} -> [f * g, f + g, RightQuotientRemainder(f, g), LeftQuotientRemainder(f, g), ApplyTwist(f, 1),
>                       big * big, LeftReciprocal(f), SKEWCODES_KERNEL.Gcd(f, g, false), f ^ 2, f * other];;
gap> failing := function(count)
>      local i;
>      for i in [1 .. count] do Slow.ErrorOf(tenCalls, []); od;
>      for i in [1 .. count / 500] do
>        Factors(f);  RightDivisors(Slow.Polynomial(R, 6));  BestSkewConstacyclicCodes(R, 4);
>        WeightDistribution(SkewModuleCode(g, 24));  MinimumDistance(SkewModuleCode(g, 30));
>      od;
>      GASMAN("collect");
>      return SKEWCODES_KERNEL.HeapBytes();
>    end;;
gap> before := failing(10000);;  failing(100000) - before < 100000;
true

# Results stay right while collections move every object between the kernel's allocations.
gap> work := {} -> [RightDivisorLattice(x ^ 8 - 1), Factors(f), RightGcdex(f, g), SkewCirculantMat(f, 50, Z(9)),
>      SkewCirculantMat(big, 9, 1), Slow.Table(BestSkewConstacyclicCodes(R, 6)), NrRightDivisors(x ^ 360 + 1),
>      WeightDistribution(SkewCyclicCode(x ^ 2 - 1, 60)), GeneratorMat(DualCode(SkewModuleCode(g, 30)))];;
gap> expected := work();;
gap> SKEWCODES_KERNEL.CollectEvery(7);  found := work();;  SKEWCODES_KERNEL.CollectEvery(0);  found = expected;
true
