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
