# Every even length up to 62 over GF(4), for all constants and without counts.
Bench.sections.sweep := function()
  local start;
  start := NanosecondsSinceEpoch();
  Bench.PeakWithin("peak memory for all even lengths up to 62 without counts, GF(4)", Concatenation(
    "for n in [2, 4 .. 62] do ",
    "BestSkewConstacyclicCodes(SkewPolynomialRing(GF(4)), n, rec(count := false)); od;"), 1000);
  Bench.Within("their time", Float(NanosecondsSinceEpoch() - start) / 1.e9, 3 * 3600);
end;
