# skewcodes best

SKEWCODES.DeclareFlag("dimensions", "dimensions", SKEWCODES.ParseRanges);
SKEWCODES.DeclareFlag("kind", "kind", SKEWCODES.ParseWord);
SKEWCODES.DeclareFlag("form", "form", SKEWCODES.ParseWord);
SKEWCODES.DeclareFlag("min-distance", "minDistance", SKEWCODES.ParseInteger);
SKEWCODES.DeclareFlag("samples", "samples", SKEWCODES.ParseInteger);
SKEWCODES.DeclareFlag("seed", "seed", SKEWCODES.ParseInteger);
SKEWCODES.DeclareFlag("order", "order", SKEWCODES.ParseInteger);
SKEWCODES.DeclareFlag("classes", "classes", SKEWCODES.ParseWord);
SKEWCODES.DeclareFlag("rank-by", "rankBy", SKEWCODES.ParseWord);
SKEWCODES.DeclareFlag("shard", "shard", SKEWCODES.ParseShard);
SKEWCODES.DeclareSwitch("no-count", "count", false);
SKEWCODES.DeclareSwitch("dry-run", "isDryRun", true);

# With the twist and the constant, these decide the result of a search.
SKEWCODES.searchFlags := ["dimensions", "kind", "form", "min-distance", "samples", "seed",
                          "no-count", "order", "classes", "rank-by"];

# A search may have run for days, so its codes are printed even if their table cannot be made.
SKEWCODES.PrintSearch := function(results, format)
  local outcome, result;
  outcome := CALL_WITH_CATCH(FormatSkewCodeSearch, [results, format]);
  if outcome[1] then
    Print(outcome[2]);
    return true;
  fi;
  SKEWCODES.Note("the table could not be made; each line has k, d and the generator");
  for result in results do
    Print(result.dimension, " ", result.distance, " ",
          FormatSkewPolynomial(SkewGeneratorPol(result.code)), "\n");
  od;
  return false;
end;

# Checks the options, and returns the command with one spelling for each search. It leaves out the
# defaults, and what does not change the result.
SKEWCODES.SearchCommand := function(R, n, constant, options)
  local request, defaults, words, name, flag;
  request := SKEWCODES.SearchRequest(R, n, options);
  defaults := SKEWCODES.SearchRequest(R, n, rec());
  if IsString(constant) then
    SKEWCODES.SearchConstants(R, n, request);
  else
    constant := FormatSkewPolynomial(SKEWCODES.Unit(R, constant, "a"));
  fi;
  words := ["best", R!.size, n, "--twist", R!.step, "--constant", constant];
  for name in SKEWCODES.searchFlags do
    flag := SKEWCODES.flags.(name);
    if IsBound(options.(flag.option)) and (not IsBound(defaults.(flag.option))
                                           or request.(flag.option) <> defaults.(flag.option)) then
      Add(words, Concatenation("--", name));
      if name = "dimensions" then
        Add(words, JoinStringsWithSeparator(request.dimensions, ","));
      elif not IsBound(flag.value) then
        Add(words, options.(flag.option));
      fi;
    fi;
  od;
  return JoinStringsWithSeparator(words, " ");
end;

SKEWCODES.commands.best := function(arguments)
  local parsed, options, problem, format, text, constant, call;
  parsed := SKEWCODES.ParseArguments(arguments, Concatenation(["twist", "constant"],
    SKEWCODES.searchFlags, ["threads", "shard", "file", "format", "progress", "dry-run",
                            "bounds"]));
  options := parsed.options;
  problem := SKEWCODES.RingAndLength(parsed);
  format := SKEWCODES.TakeOption(options, "format", "text");
  options.bounds := SKEWCODES.TakeBounds(options, problem.R!.size);
  call := [problem.R, problem.n, options];
  text := SKEWCODES.TakeOption(options, "constant", "1");
  constant := SKEWCODES.ParseWord("--constant", text);
  if constant = "every" then
    options.constants := constant;
  elif constant <> "all" then
    constant := SKEWCODES.ParseConstant(problem.R, "--constant", text, fail);
    Add(call, constant, 3);
  fi;
  if SKEWCODES.TakeOption(options, "isDryRun", false) then
    Print(SKEWCODES.SearchCommand(problem.R, problem.n, constant, options), "\n");
    return true;
  fi;
  return SKEWCODES.PrintSearch(CallFuncList(BestSkewConstacyclicCodes, call), format);
end;
