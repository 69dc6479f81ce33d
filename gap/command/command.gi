# The commands behind scripts/skewcodes. Arguments are parsed, never evaluated.

SKEWCODES.ParseInteger := function(name, text)
  local digits;
  digits := text;
  if StartsWith(text, "-") then
    digits := text{[2 .. Length(text)]};
  fi;
  if IsEmpty(digits) or not ForAll(digits, IsDigitChar) then
    SKEWCODES.Refuse(name, ["an integer"], text);
  fi;
  return Int(text);
end;

# Such as 3,10-12.
SKEWCODES.ParseDimensions := {name, text} ->
  Concatenation(List(SplitString(text, ","), function(part)
    local ends;
    ends := List(SplitString(part, "-"), number -> SKEWCODES.ParseInteger(name, number));
    if not Length(ends) in [1, 2] or EndsWith(part, "-") or ends[1] > Last(ends)
       or Last(ends) > SKEWCODES.maxSearchLength then
      SKEWCODES.Refuse(name, ["a list such as 3,10-12"], text);
    fi;
    return [ends[1] .. Last(ends)];
  end));

SKEWCODES.ParseShard := function(name, text)
  if Length(SplitString(text, "/")) <> 2 then
    SKEWCODES.Refuse(name, ["of the form i/N"], text);
  fi;
  return List(SplitString(text, "/"), number -> SKEWCODES.ParseInteger(name, number));
end;

SKEWCODES.ParseConstant := function(R, text)
  if text = "w" then
    return Z(R!.prime, R!.degree);
  elif StartsWith(text, "w^") then
    return Z(R!.prime, R!.degree) ^ SKEWCODES.ParseInteger("--constant", text{[3 .. Length(text)]});
  elif Int(text) = fail then
    SKEWCODES.Refuse("--constant", ["an integer, w, or a power such as w^2"], text);
  fi;
  return SKEWCODES.ParseInteger("--constant", text);
end;

# Such as 9 or 3^2.
SKEWCODES.ParseField := function(text)
  local numbers;
  numbers := List(SplitString(text, "^"), number -> SKEWCODES.ParseInteger("q", number));
  if Length(numbers) = 1 and numbers[1] > 1 then
    numbers := [SmallestRootInt(numbers[1]), LogInt(numbers[1], SmallestRootInt(numbers[1]))];
  fi;
  if Length(numbers) <> 2 or not ForAll(numbers, IsPosInt) or not IsPrimeInt(numbers[1])
     or numbers[2] > 1 and not IsCheapConwayPolynomial(numbers[1], numbers[2]) then
    SKEWCODES.Refuse("q", ["the size of a finite field that GAP knows"], text);
  fi;
  return GF(numbers[1], numbers[2]);
end;

# For each flag, its component in the options and its parser. A switch has no parser.
SKEWCODES.flags := rec(
  twist := ["twist", SKEWCODES.ParseInteger],
  constant := ["constant", {name, text} -> text],
  dimensions := ["dimensions", SKEWCODES.ParseDimensions],
  kind := ["kind", {name, text} -> text],
  form := ["form", {name, text} -> text],
  ("min-distance") := ["minDistance", SKEWCODES.ParseInteger],
  samples := ["samples", SKEWCODES.ParseInteger],
  seed := ["seed", SKEWCODES.ParseInteger],
  threads := ["threads", SKEWCODES.ParseInteger],
  shard := ["shard", SKEWCODES.ParseShard],
  file := ["file", {name, text} -> text],
  format := ["format", {name, text} -> SKEWCODES.RequireChoice(name, text, SKEWCODES.formats)],
  progress := ["progress"],
  degree := ["degree", SKEWCODES.ParseInteger],
  count := ["count"],
  left := ["left"],
  picture := ["picture", {name, text} -> text],
  labels := ["labels", {name, text} -> text]);

SKEWCODES.ParseArguments := function(arguments, allowed)
  local parsed, word, split, flag;
  parsed := rec(operands := [], options := rec());
  arguments := Reversed(arguments);
  while not IsEmpty(arguments) do
    word := Remove(arguments);
    if not StartsWith(word, "--") then
      Add(parsed.operands, word);
      continue;
    fi;
    split := Position(word, '=');
    if split <> fail then
      Add(arguments, word{[split + 1 .. Length(word)]});
      word := word{[1 .. split - 1]};
    fi;
    SKEWCODES.RequireChoice("option", word, List(allowed, name -> Concatenation("--", name)));
    flag := SKEWCODES.flags.(word{[3 .. Length(word)]});
    if Length(flag) = 1 then
      parsed.options.(flag[1]) := true;
    elif IsEmpty(arguments) then
      SKEWCODES.Error("<", word, "> must be followed by a value (not end the command)");
    else
      parsed.options.(flag[1]) := flag[2](word, Remove(arguments));
    fi;
  od;
  return parsed;
end;

# Removes an option from the record and returns it.
SKEWCODES.TakeOption := function(options, name, default)
  if IsBound(options.(name)) then
    default := options.(name);
    Unbind(options.(name));
  fi;
  return default;
end;

SKEWCODES.RingAndLength := function(parsed)
  if Length(parsed.operands) <> 2 then
    SKEWCODES.Error("the command takes the field size <q> and the length <n> (not ",
                    Length(parsed.operands), " operands)");
  fi;
  return rec(n := SKEWCODES.ParseInteger("n", parsed.operands[2]),
             R := SkewPolynomialRing(SKEWCODES.ParseField(parsed.operands[1]),
                                     SKEWCODES.TakeOption(parsed.options, "twist", 1)));
end;

SKEWCODES.DrawPicture := function(dot, file)
  local extension, program;
  extension := SKEWCODES.RequireChoice("the ending of --picture",
    Last(SplitString(Concatenation(".", file), ".")), ["dot", "pdf", "png", "svg"]);
  if extension = "dot" then
    if FileString(file, dot) = fail then
      SKEWCODES.Error("cannot write the file \"", file, "\": ", LastSystemError().message);
    fi;
    return;
  fi;
  program := Filename(DirectoriesSystemPrograms(), "dot");
  if program = fail then
    ErrorNoReturn("a picture needs the program dot from Graphviz, which is not installed");
  elif Process(DirectoryCurrent(), program, InputTextString(dot), OutputTextNone(),
               [Concatenation("-T", extension), Concatenation("-o", file)]) <> 0 then
    SKEWCODES.Error("Graphviz could not write the file \"", file, "\"");
  fi;
end;

SKEWCODES.commands := rec(
  best := function(arguments)
    local parsed, options, problem, format, constant, call;
    parsed := SKEWCODES.ParseArguments(arguments, ["twist", "constant", "dimensions", "kind",
      "form", "min-distance", "samples", "seed", "threads", "shard", "file", "format", "progress"]);
    options := parsed.options;
    problem := SKEWCODES.RingAndLength(parsed);
    format := SKEWCODES.TakeOption(options, "format", "text");
    if SKEWCODES.TakeOption(options, "progress", false) then
      SetInfoLevel(InfoSkewCodes, 2);
    fi;
    call := [problem.R, problem.n, options];
    constant := SKEWCODES.TakeOption(options, "constant", "1");
    if constant <> "all" then
      Add(call, SKEWCODES.ParseConstant(problem.R, constant), 3);
    fi;
    Print(FormatSkewCodeSearch(CallFuncList(BestSkewConstacyclicCodes, call), format));
  end,

  merge := function(arguments)
    local parsed;
    parsed := SKEWCODES.ParseArguments(arguments, ["format"]);
    Print(FormatSkewCodeSearch(MergeSkewCodeSearches(parsed.operands),
                               SKEWCODES.TakeOption(parsed.options, "format", "text")));
  end,

  divisors := function(arguments)
    local parsed, take, problem, f, side, degree, g;
    parsed := SKEWCODES.ParseArguments(arguments,
      ["twist", "constant", "degree", "left", "count", "picture", "labels"]);
    take := {name, default} -> SKEWCODES.TakeOption(parsed.options, name, default);
    problem := SKEWCODES.RingAndLength(parsed);
    f := SKEWCODES.Binomial(problem.R, problem.n,
                            SKEWCODES.ParseConstant(problem.R, take("constant", "1")));
    side := SKEWCODES.right;
    if take("left", false) then
      side := SKEWCODES.left;
    fi;
    degree := take("degree", fail);
    if degree <> fail then
      SKEWCODES.RequireRange("--degree", degree, 0, problem.n);
    fi;
    if IsBound(parsed.options.picture) then
      SKEWCODES.DrawPicture(SKEWCODES.Dot(f, take("labels", "polynomial"), side),
                            parsed.options.picture);
    elif take("count", false) then
      Print(SKEWCODES.NrDivisors(f, degree, side), "\n");
    else
      for g in SKEWCODES.Divisors(f, degree, side) do
        Print(SKEWCODES.ShortPolynomial(g, SKEWCODES.notations.plain), "\n");
      od;
    fi;
  end);

# The script passes its arguments in the environment, where GAP cannot take them for its own.
SKEWCODES.RunCommand := function()
  local variables, arguments;
  variables := GAPInfo.SystemEnvironment;
  arguments := List([1 .. Int(variables.SKEWCODES_ARGUMENTS)],
                    i -> variables.(Concatenation("SKEWCODES_ARGUMENT_", String(i))));
  SetPrintFormattingStatus("*stdout*", false);
  SetPrintFormattingStatus("*errout*", false);
  QuitGap(CALL_WITH_CATCH(SKEWCODES.commands.(Remove(arguments, 1)), [arguments])[1]);
end;
