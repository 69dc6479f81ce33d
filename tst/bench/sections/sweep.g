# Every even length up to 62 over GF(4), for all constants and without counts. As a user would, it
# keeps the progress in files; they stay in build/sweep.
Bench.sections.sweep := function()
  local folder, start;
  folder := Concatenation(GAPInfo.SystemEnvironment.SKEWCODES_ROOT, "/build/sweep");
  SKEWCODES.MakeFolder(folder);
  Perform([2, 4 .. 62], n -> RemoveFile(Bench.Name(folder, "/", n)));
  start := NanosecondsSinceEpoch();
  Bench.PeakWithin("peak memory for all even lengths up to 62 without counts, GF(4)", Bench.Name(
    "for n in [2, 4 .. 62] do BestSkewConstacyclicCodes(SkewPolynomialRing(GF(4)), n, ",
    "rec(count := false, file := Concatenation(GAPInfo.SystemEnvironment.SKEWCODES_ROOT, ",
    "\"/build/sweep/\", String(n)))); od;"), 1000);
  Bench.Within("their time", Float(NanosecondsSinceEpoch() - start) / 1.e9, 3 * 3600);
end;
