Bench.CompareWithPlain := function(known, target)
  local g, plain;
  g := Known.Generator(known);
  plain := Bench.Baseline("plain", [known.n, Characteristic(g),
    List(CoefficientsOfSkewPolynomial(g),
         c -> SKEWCODES.NumberOfElement(RingOfSkewPolynomial(g), c))]);
  Assert(0, Int(plain[2]) = known.d and MinimumDistance(SkewCyclicCode(g, known.n)) = known.d);
  Bench.Compare(Bench.Name("distance of [", known.n, ",", known.k, ",", known.d, "], GF(", known.q, ")"),
    Bench.Seconds({} -> MinimumDistance(SkewCyclicCode(g, known.n))),
    Bench.Name("plain (", plain[3], " words)"), Float(plain[1]), target);
end;

Bench.CompareWithMinimumWeight := function(name, M, F)
  local weight, guava;
  guava := Bench.Seconds(function()
    local C;
    C := GeneratorMatCode(M, F);
    # Without these, GUAVA spends minutes on a covering radius before it starts.
    C!.boundsCoveringRadius := [0 .. NrCols(M)];
    weight := MinimumWeight(C);
  end);
  Assert(0, MinimumDistanceWitness(GeneratorMatCode(M, F)).distance = weight);
  Bench.Compare(
    Bench.Name("witness for ", name, " [", NrCols(M), ",", NrRows(M), ",", weight, "], ", F),
    Bench.Seconds({} -> MinimumDistanceWitness(GeneratorMatCode(M, F))), "MinimumWeight", guava, 1);
end;

Bench.sections.distance := function()
  local g, M, shape;
  Bench.CompareWithPlain(First(Known.codes, known -> known.n = 56), 8);
  Bench.CompareWithPlain(First(Known.codes, known -> known.n = 44), 50);
  Bench.PeakWithin("peak memory for it",
    "MinimumDistance(SkewCyclicCode(Known.Generator(Known.codes[5]), 44));;", 1000);
  g := BestSkewConstacyclicCodes(SkewPolynomialRing(GF(4)), 24, 1, rec(dimensions := [12]))[1].code;
  M := GeneratorMat(g);
  g := SkewGeneratorPol(g);
  Bench.Compare("weight distribution of [24,12,9], GF(4)",
    Bench.Seconds({} -> WeightDistribution(SkewCyclicCode(g, 24))),
    "GUAVA", Bench.Seconds({} -> WeightDistribution(GeneratorMatCode(M, GF(4)))), 500);
  for shape in [[2, 80, 40], [2, 100, 50], [3, 50, 25]] do
    Bench.CompareWithMinimumWeight("a random",
      RandomMat(RandomSource(IsMersenneTwister, 1), shape[3], shape[2], GF(shape[1])), GF(shape[1]));
  od;
  Bench.CompareWithMinimumWeight("the BCH code", GeneratorMat(BCHCode(63, 11, GF(2))), GF(2));
end;
