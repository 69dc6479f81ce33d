# Against a build of the first release. Both sides run the same statements in a new GAP.

# The least time of `work`, and the checksum of `summary`, which may use its `result`.
Bench.InPackage := function(root, setUp, work, summary)
  local words;
  words := Bench.Run(Filename(DirectoriesSystemPrograms(), "env"),
    [Concatenation("SKEWCODES_ROOT=", root), "gap", "-q", "-A", "-r", "--quitonbreak", "-o", "1t",
     Concatenation(root, "/scripts/load.g"), "-c", Concatenation(
      "ReadPackage(\"SkewCodes\", \"tst/known.g\");; ",
      "ReadPackage(\"SkewCodes\", \"tst/bench/tools.g\");; SetInfoLevel(InfoSkewCodes, 0);; ",
      "SKEWCODES_KERNEL.UseVectorTarget(\"", Bench.target, "\");; ",
      "SetUserPreference(\"SkewCodes\", \"Threads\", 2);; result := fail;; ", setUp,
      ";; Print(Bench.Seconds(function() result := ", work, "; end), \" \");; ",
      "Print(CrcString(String(", summary, ")), \"\\n\");")], []);
  return rec(seconds := Float(words[1]), checksum := words[2]);
end;

Bench.CompareWithRelease := function(name, case, target)
  local sides;
  case := SKEWCODES.WithOptions(case, rec(setUp := "0", work := fail, ours := case.work,
                                          summary := "result"));
  sides := [Bench.InPackage(GAPInfo.SystemEnvironment.SKEWCODES_ROOT, case.setUp, case.ours,
                            case.summary),
            Bench.InPackage(GAPInfo.SystemEnvironment.SKEWCODES_RELEASE, case.setUp, case.work,
                            case.summary)];
  if sides[1].checksum <> sides[2].checksum then
    Error("the first release gives another result for: ", name);
  fi;
  Bench.Compare(name, sides[1].seconds, "release", sides[2].seconds, target);
  return sides[2];
end;

Bench.SearchCall := {q, n, options} -> Bench.Name(
  "BestSkewConstacyclicCodes(SkewPolynomialRing(GF(", q, ")), ", n, ", 1, rec(", options, "))");

Bench.CompareSearch := {name, q, n, options, target} -> Bench.CompareWithRelease(name,
  rec(work := Bench.SearchCall(q, n, options),
      summary := "List(result, r -> [r.distance, r.nrBest, SkewGeneratorPol(r.code)])"), target);

Bench.sections.release := function()
  local known, case, name, release, ours;
  for known in Filtered(Known.codes, known -> known.n in [44, 56]) do
    Bench.CompareWithRelease(
      Bench.Name("distance of [", known.n, ",", known.k, ",", known.d, "], GF(", known.q, ")"),
      rec(setUp := Bench.Name("g := Known.Generator(Known.codes[", Position(Known.codes, known), "])"),
          work := Bench.Name("MinimumDistance(SkewCyclicCode(g, ", known.n, "))")), 3);
  od;
  # The field, the length, and the targets with and without counts.
  for case in [[4, 30, 1, fail], [4, 32, 50, fail], [4, 42, 5, fail], [4, 46, 5, 30], [4, 48, 1, 30],
               [8, 24, 50, fail], [9, 26, 1, 30], [16, 16, 1, fail], [25, 16, 1, fail]] do
    name := Bench.Name("best codes of length ", case[2], ", GF(", case[1], ")");
    release := Bench.CompareSearch(name, case[1], case[2], "", case[3]);
    if case[4] <> fail then
      ours := Bench.InPackage(GAPInfo.SystemEnvironment.SKEWCODES_ROOT, "0",
                              Bench.SearchCall(case[1], case[2], "count := false"), "0");
      Bench.Compare("the same without counts", ours.seconds, "release with them", release.seconds,
                    case[4]);
    fi;
  od;
  # What must not get slower. Equal times differ by a fifth between runs.
  Bench.CompareSearch("30,000 samples of [56,30], GF(4)", 4, 56,
                      "samples := 30000, dimensions := [30]", 4 / 5);
  Bench.CompareSearch("shard 1 of 4 of length 42, GF(4)", 4, 42, "shard := [1, 4]", 4 / 5);
  Bench.CompareSearch("self-dual codes of length 36, GF(4)", 4, 36, "kind := \"self-dual\"", 4 / 5);
  for case in [[2, 80, 40], [2, 100, 50], [3, 50, 25]] do
    Bench.CompareWithRelease(
      Bench.Name("witness for a random [", case[2], ",", case[3], "], GF(", case[1], ")"),
      rec(setUp := Bench.Name("F := GF(", case[1], ");; M := RandomMat(Bench.source, ", case[3], ", ",
                              case[2], ", F)"),
          work := "MinimumDistanceWitness(GeneratorMatCode(M, F)).distance"), 4 / 5);
  od;
  Bench.CompareWithRelease("weight distribution of [30,16,9], GF(4)",
    rec(setUp := "g := Known.Generator(Known.codes[1])",
        work := "WeightDistribution(SkewCyclicCode(g, 30))"), 4 / 5);
end;
