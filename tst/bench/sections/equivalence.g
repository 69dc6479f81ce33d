Bench.sagePatience := 120;

# rec(order, seconds) from Sage's LinearCodeAutGroupCanLabel, or `fail` without Sage. The order is
# 0 if Sage was stopped after Bench.sagePatience seconds.
Bench.SageGroup := function(C, kind)
  local sage, q, words;
  sage := Filename(DirectoriesSystemPrograms(), "sage");
  if sage = fail then
    return fail;
  fi;
  q := Size(LeftActingDomain(C));
  words := Bench.Run(sage,
    ["-python", Filename(DirectoriesPackageLibrary("SkewCodes", "tst/bench"), "peers.py"),
     rec(monomial := "linear", semilinear := "semilinear").(kind)],
    [q, WordLength(C), Bench.sagePatience, List(Flat(GeneratorMat(C)), function(c)
       if IsZero(c) then
         return -1;
       fi;
       return LogFFE(c, Z(q));
     end)]);
  return rec(order := Int(words[Length(words) - 1]), seconds := Float(Last(words)));
end;

# Skew-cyclic codes in the notation of Known.codes.
Bench.equivalenceCodes := [
  rec(q := 4, n := 30, k := 15, d := 12,
      logs := [1, -1, 1, 1, 0, 1, -1, 2, 2, -1, 0, 1, 0, 0, -1, 0]),
  rec(q := 9, n := 24, k := 12, d := 10, logs := [0, 3, 4, 2, 0, 3, 6, 3, 2, 5, 5, -1, 0]),
  First(Known.codes, known -> [known.n, known.k] = [36, 18])];

# Both sides get the bare matrix, and find the semilinear group and a canonical form in one pass.
Bench.CompareGroups := function(known)
  local C, ours, sage, name;
  C := SkewCyclicCode(Known.Generator(known), known.n);
  Assert(0, [Dimension(C), MinimumDistance(C)] = [known.k, known.d]);
  ours := {} ->
    Size(CodeAutomorphismGroup(FastLinearCode(GeneratorMat(C), GF(known.q)), "semilinear"));
  sage := Bench.SageGroup(C, "semilinear");
  name := "Sage";
  if sage <> fail then
    Assert(0, sage.order in [0, ours()]);
    if sage.order = 0 then
      name := "Sage, stopped unfinished after";
    fi;
    sage := sage.seconds;
  fi;
  Bench.Compare(
    Bench.Name("group of [", known.n, ",", known.k, ",", known.d, "], GF(", known.q, ")"),
    Bench.Seconds(ours), name, sage, 20);
end;

Bench.sections.equivalence := function()
  Perform(Bench.equivalenceCodes, Bench.CompareGroups);
  Bench.Within("search and classes of the 864 best [42,25,10] codes, GF(4)",
    Bench.Afresh(function()
      local best;
      best := BestSkewConstacyclicCodes(SkewPolynomialRing(GF(4)), 42, 1,
                                        rec(dimensions := [25], classes := "monomial"))[1];
      Assert(0, [best.distance, best.nrBest] = [10, 864]);
    end), 10);
end;
