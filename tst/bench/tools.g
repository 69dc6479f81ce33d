# Timing and reporting for run.g. Each file in sections/ adds one function to Bench.sections.

ReadPackage("SkewCodes", "tst/tier.g");

Bench := rec(missed := 0, sections := rec(), source := RandomSource(IsMersenneTwister, 1));

Bench.target := First(Concatenation(["AVX2"], SKEWCODES_KERNEL.VectorTargets()),
                      name -> name in SKEWCODES_KERNEL.VectorTargets());
if IsBound(GAPInfo.SystemEnvironment.SKEWCODES_TARGET) then
  Bench.target := GAPInfo.SystemEnvironment.SKEWCODES_TARGET;
fi;

# The least time for one call over five rounds, as secondsFor in baselines.hpp.
Bench.Seconds := function(work)
  local least, round, calls, start, elapsed, i;
  least := 1.e9;
  calls := 1;
  round := 0;
  while round < 5 and (round = 0 or least < 3.) do
    start := NanosecondsSinceEpoch();
    for i in [1 .. calls] do
      work();
    od;
    elapsed := Float(NanosecondsSinceEpoch() - start) / 1.e9;
    if elapsed < 0.05 then
      calls := 2 * calls;
    else
      least := Minimum(least, elapsed / calls);
      round := round + 1;
    fi;
  od;
  return least;
end;

# The words that a program prints. The first arguments are strings, and the others integers.
Bench.Run := function(program, strings, integers)
  local output;
  output := "";
  if Process(DirectoryCurrent(), program, InputTextNone(), OutputTextString(output, true),
             Concatenation(strings, List(Flat(integers), String))) <> 0 then
    Error(program, " failed on ", strings);
  fi;
  return SplitString(output, "", " \t\n");
end;

Bench.Baseline := {command, integers} ->
  Bench.Run(GAPInfo.SystemEnvironment.SKEWCODES_BASELINES, [command], integers);

Bench.Commutative := {operation, R, degree} ->
  Float(Bench.Baseline(operation, [degree, R!.prime, R!.modulus])[1]);

# `fail` without Sage.
Bench.Sage := function(work, q, size)
  local sage;
  sage := Filename(DirectoriesSystemPrograms(), "sage");
  if sage = fail then
    return fail;
  fi;
  return Float(Last(Bench.Run(sage,
    ["-python", Filename(DirectoriesPackageLibrary("SkewCodes", "tst/bench"), "peers.py"), work],
    [q, size])));
end;

Bench.Rounded := function(value)
  local scale;
  if value >= 100. then
    return String(Int(value + 0.5));
  fi;
  scale := 10 ^ (2 - Int(Floor(Log10(value))));
  value := Int(value * scale + 0.5) / scale;
  if IsInt(value) then
    return String(value);
  fi;
  return ViewString(Float(value));
end;

Bench.Duration := function(seconds)
  if seconds < 1.e-3 then
    return Concatenation(Bench.Rounded(seconds * 1.e6), " us");
  elif seconds < 1. then
    return Concatenation(Bench.Rounded(seconds * 1.e3), " ms");
  fi;
  return Concatenation(Bench.Rounded(seconds), " s");
end;

Bench.Line := function(cells, isMet)
  if not isMet then
    Bench.missed := Bench.missed + 1;
    cells[5] := Concatenation(cells[5], " MISSED");
  fi;
  Print("| ", JoinStringsWithSeparator(cells, " | "), " |\n");
end;

# `target` is the least ratio of the baseline's time to ours.
Bench.Compare := function(work, ours, name, baseline, target)
  local goal;
  goal := String(target);
  if baseline = fail then
    Bench.Line([work, Bench.Duration(ours), Concatenation(name, " is not installed"), "", goal], true);
  else
    Bench.Line([work, Bench.Duration(ours), Concatenation(name, " ", Bench.Duration(baseline)),
                Bench.Rounded(baseline / ours), goal],
               baseline / ours >= Float(target));
  fi;
end;

Bench.Within := function(work, ours, seconds)
  Bench.Line([work, Bench.Duration(ours), "", "", Concatenation("under ", String(seconds), " s")],
             ours < Float(seconds));
end;

# The peak resident memory of a new GAP that runs the statements, GAP's own included.
Bench.PeakWithin := function(work, statements, limit)
  local words, megabytes;
  words := Bench.Run(Filename(DirectoriesPackageLibrary("SkewCodes", "scripts"), "skewcodes"),
    ["gap", "-q", "-A", "-r", "--quitonbreak", "-c", Concatenation(
      "ReadPackage(\"SkewCodes\", \"tst/known.g\");; SetInfoLevel(InfoSkewCodes, 0);; ",
      "SKEWCODES_KERNEL.UseVectorTarget(\"", Bench.target, "\");; ",
      "SetUserPreference(\"SkewCodes\", \"Threads\", 2);; ", statements,
      " Print(ReadAll(InputTextFile(\"/proc/self/status\")));")], []);
  megabytes := QuoInt(Int(words[Position(words, "VmHWM:") + 1]), 1024);
  Bench.Line([work, Concatenation(String(megabytes), " MB"), "", "",
              Concatenation("under ", String(limit), " MB")], megabytes < limit);
end;

Bench.Name := function(parts...)
  return SKEWCODES.Text(parts);
end;

Bench.Random := {R, degree} -> RandomSkewPolynomial(Bench.source, R, degree);

Bench.Afresh := work -> Bench.Seconds(function()
  SKEWCODES_KERNEL.ForgetLattices();
  SKEWCODES_KERNEL.ForgetSelfDual();
  work();
end);

Perform(Slow.FilesIn("tst/bench/sections", ".g"), file -> ReadPackage("SkewCodes", file));
