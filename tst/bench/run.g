# The benchmark behind scripts/bench. It prints a Markdown table, and fails if a target is missed.
# Our side is the call that a user types, with nothing remembered from the call before.

ReadPackage("SkewCodes", "tst/bench/tools.g");
ReadPackage("SkewCodes", "tst/known.g");
SetPrintFormattingStatus("*stdout*", false);
SetInfoLevel(InfoSkewCodes, 0);
SetUserPreference("SkewCodes", "Threads", 2);

Bench.sections := rec();

Bench.sections.arithmetic := function()
  local q, R, f, g, long, compare, ntl;
  for q in [4, 9, 256, 8, 16, 25, 27, 49, 64, 81] do
    R := SkewPolynomialRing(GF(q));
    f := Bench.Random(R, 1000);
    g := Bench.Random(R, 1000);
    long := Bench.Random(R, 2000);
    compare := function(name, work, target)
      Bench.Compare(Bench.Name(name, ", GF(", q, ")"), Bench.Seconds(work), "NTL", ntl, target);
    end;
    ntl := Bench.Commutative("product", R, 1000);
    compare("product, degree 1000", {} -> f * g, 1);
    ntl := Bench.Commutative("division", R, 1000);
    compare("right division, 2000 by 1000", {} -> RightQuotientRemainder(long, g), 3);
    compare("left division, 2000 by 1000", {} -> LeftQuotientRemainder(long, g), 3);
    ntl := Bench.Commutative("gcd", R, 1000);
    compare("gcrd, degree 1000", {} -> RightGcd(f, g), 30);
    compare("gcld, degree 1000", {} -> LeftGcd(f, g), 30);
  od;
end;

Bench.sections.sizes := function()
  local R, f, g, long, q, product;
  R := SkewPolynomialRing(GF(4));
  f := Bench.Random(R, 30);
  g := Bench.Random(R, 30);
  Bench.Compare("product, degree 30, GF(4)", Bench.Seconds({} -> f * g),
                "Sage", Bench.Sage("product", 4, 30), 300);
  for q in [4, 9] do
    R := SkewPolynomialRing(GF(q));
    f := Bench.Random(R, 100000);
    g := Bench.Random(R, 100000);
    long := Bench.Random(R, 200000);
    product := Bench.Seconds({} -> f * g);
    Bench.Compare(Bench.Name("product, degree 100,000, GF(", q, ")"), product, "NTL or FLINT",
      Minimum(Bench.Commutative("product", R, 100000), Bench.Commutative("flint", R, 100000)), 1 / 3);
    Bench.Compare(Bench.Name("division, 200,000 by 100,000, GF(", q, ")"),
      Bench.Seconds({} -> RightQuotientRemainder(long, g)), "our product", product, 1 / 5);
  od;
  for R in [SkewPolynomialRing(GF(2 ^ 64)), SkewPolynomialRing(GF(5 ^ 20))] do
    f := Bench.Random(R, 200);
    g := Bench.Random(R, 200);
    long := Bench.Random(R, 400);
    Bench.Compare(Bench.Name("product, degree 200, ", R!.fieldName), Bench.Seconds({} -> f * g),
                  "Sage", Bench.Sage("product", R!.size, 200), 50);
    Bench.Compare(Bench.Name("division, 400 by 200, ", R!.fieldName),
      Bench.Seconds({} -> RightQuotientRemainder(long, g)),
      "Sage", Bench.Sage("division", R!.size, 200), 50);
    Bench.Compare(Bench.Name("gcrd, degree 200, ", R!.fieldName),
      Bench.Seconds({} -> RightGcd(f, g)), "Sage", Bench.Sage("gcd", R!.size, 200), 5);
  od;
end;

Bench.Afresh := work -> Bench.Seconds(function()
  SKEWCODES_KERNEL.ForgetLattices();
  SKEWCODES_KERNEL.ForgetSelfDual();
  work();
end);

Bench.sections.divisors := function()
  local x, divisors, lists, family, bytes, R, f, M;
  x := SkewPolynomialRing(GF(9)).1;
  Bench.Compare("all 5,776 divisors of x^12 - 1, GF(9)", Bench.Afresh({} -> RightDivisors(x ^ 12 - 1)),
                "Sage", Bench.Sage("divisors", 9, 12), 2000);
  x := SkewPolynomialRing(GF(4)).1;
  divisors := RightDivisors(x ^ 30 - 1);
  lists := List(divisors, CoefficientsOfSkewPolynomial);
  family := FamilyObj(Z(4));
  Bench.Compare("all 240,065 divisors of x^30 - 1, GF(4)",
    Bench.Afresh({} -> RightDivisors(x ^ 30 - 1)), "GAP's polynomials",
    Bench.Seconds({} -> List(lists, list -> UnivariatePolynomialByCoefficients(family, list, 1))), 3);
  bytes := QuoInt(MemoryUsage(divisors), Length(divisors));
  Bench.Line(["memory for each of them", Bench.Name(bytes, " bytes"), "", "",
              "under 150 bytes"], bytes < 150);
  Bench.Within("number of divisors of x^10000 - 1, GF(4)",
               Bench.Afresh({} -> NrRightDivisors(x ^ 10000 - 1)), 1);
  Bench.Within("lattice of the 46,895 divisors of x^24 - 1, GF(4)",
               Bench.Afresh({} -> RightDivisorLattice(x ^ 24 - 1)), 3);
  R := SkewPolynomialRing(GF(256));
  Bench.Compare("factors, degree 100, GF(256)", Bench.Seconds({} -> Factors(Bench.Random(R, 100))),
                "Sage", Bench.Sage("factor", 256, 100), 100);
  Bench.Within("factors, degree 1000, GF(256)",
               Bench.Seconds({} -> Factors(Bench.Random(R, 1000))), 3);
  f := Bench.Random(SkewPolynomialRing(GF(16)), 999);
  M := SkewCirculantMat(f, 1000, Z(16));
  Bench.Compare("1000 by 1000 circulant, GF(16)",
    Bench.Seconds({} -> SkewCirculantMat(f, 1000, Z(16))),
    "MutableCopyMat", Bench.Seconds({} -> MutableCopyMat(M)), 1 / 3);
end;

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

Bench.sections.search := function()
  local R, best, ours, plain, n, goal;
  R := SkewPolynomialRing(GF(4));
  ours := Bench.Seconds(function() best := BestSkewConstacyclicCodes(R, 30, 1); end);
  plain := Bench.Baseline("search", [30, 0]);
  Assert(0, List(plain{[2 .. 59]}, Int) = Flat(List(best, row -> [row.distance, row.nrBest])));
  Bench.Compare("best of the 240,065 codes of length 30, GF(4)", ours,
                "plain search", Float(plain[1]), 15);
  ours := Bench.Seconds(function() best := BestSkewConstacyclicCodes(R, 42, 1); end);
  plain := Bench.Baseline("search", [42, 300000, 0, List(best, row -> row.distance)]);
  Bench.Compare("best of the 19,010,915 codes of length 42, GF(4)", ours,
                "plain search, from a sample,", Float(plain[1]), 40);
  Bench.PeakWithin("peak memory for it",
    "BestSkewConstacyclicCodes(SkewPolynomialRing(GF(4)), 42, 1);;", 500);
  for n in [64, 78] do
    Bench.Within(Bench.Name("counting the self-dual codes of length ", n, " and drawing one"),
      Bench.Afresh({} -> Random(Bench.source, SelfDualSkewCodes(R, n, 1))), 3);
  od;
  for goal in [rec(n := 56, k := 30, d := 14, kind := "all", samples := 300000),
               rec(n := 48, k := 19, d := 17, kind := "all", samples := 1000000),
               rec(n := 36, k := 18, d := 11, kind := "self-dual", samples := 1000)] do
    ours := Bench.Seconds(function()
      best := BestSkewConstacyclicCodes(R, goal.n, 1,
        rec(dimensions := [goal.k], kind := goal.kind, samples := goal.samples));
    end);
    Assert(0, best[1].distance = goal.d);
    Bench.Within(Bench.Name("[", goal.n, ",", goal.k, ",", goal.d, "] of the kind ", goal.kind, ": ",
                            best[1].nrBest, " in ", goal.samples, " samples"), ours, 60);
  od;
end;

Bench.sections.decoding := function()
  local F, R, C, values, sent, received;
  F := GF(2 ^ 64);
  R := SkewPolynomialRing(F);
  C := LinearizedReedSolomonCode(R, [64], 32);
  values := CoefficientsOfSkewPolynomial(Bench.Random(R, 15));
  sent := Bench.Random(R, 31) * C;
  received := VectorCodeword(sent) + values * RandomMat(Bench.source, 16, 64, [0, 1]);
  Assert(0, RankWeight(R, received - VectorCodeword(sent)) = 16 and Decodeword(C, received) = sent);
  Bench.Compare("decoding Gabidulin [64,32] with rank 16, GF(2^64)",
    Bench.Seconds({} -> Decodeword(C, received)), "Sage", Bench.Sage("decode", 2 ^ 64, 32), 100);
end;

Bench.Main := function()
  local all, chosen, name;
  all := ["arithmetic", "sizes", "divisors", "distance", "search", "decoding"];
  chosen := SplitString(GAPInfo.SystemEnvironment.SKEWCODES_SECTIONS, "", " ");
  if IsEmpty(chosen) then
    chosen := all;
  fi;
  for name in chosen do
    SKEWCODES.RequireChoice("section", name, all);
  od;
  Print("Vector target: ", SKEWCODES_KERNEL.VectorTargets()[1], "\n\n",
        "| work | SkewCodes | baseline | times as fast | target |\n|---|---|---|---|---|\n");
  for name in chosen do
    Bench.sections.(name)();
  od;
  Print("\nTargets missed: ", Bench.missed, "\n");
end;

QuitGap(CALL_WITH_CATCH(Bench.Main, [])[1] and Bench.missed = 0);
