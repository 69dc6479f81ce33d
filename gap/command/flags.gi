# Splits a command line into operands and options.

# For each flag, the `option` that it sets, and either the parser of its value or a fixed `value`.
SKEWCODES.flags := rec();

SKEWCODES.DeclareFlag := function(flag, option, parse)
  SKEWCODES.flags.(flag) := rec(option := option, parse := parse);
end;

SKEWCODES.DeclareSwitch := function(flag, option, value)
  SKEWCODES.flags.(flag) := rec(option := option, value := value);
end;

# These belong to several commands. The others are declared with their command.
SKEWCODES.DeclareFlag("twist", "twist", SKEWCODES.ParseInteger);
SKEWCODES.DeclareFlag("constant", "constant", SKEWCODES.ParseText);
SKEWCODES.DeclareFlag("file", "file", SKEWCODES.ParseText);
SKEWCODES.DeclareFlag("threads", "threads", SKEWCODES.ParseInteger);
SKEWCODES.DeclareFlag("format", "format", {name, text} ->
  SKEWCODES.RequireChoice(name, SKEWCODES.ParseWord(name, text), SKEWCODES.formats));
SKEWCODES.DeclareSwitch("progress", "progress", true);

# Removes an option from the record and returns it.
SKEWCODES.TakeOption := function(options, name, default)
  if IsBound(options.(name)) then
    default := options.(name);
    Unbind(options.(name));
  fi;
  return default;
end;

# Returns rec(operands, options). `allowed` lists the command's flags.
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
    if IsBound(flag.value) and split <> fail then
      SKEWCODES.Refuse(word, ["without a value"], Last(arguments));
    elif IsBound(flag.value) then
      parsed.options.(flag.option) := flag.value;
    elif IsEmpty(arguments) then
      SKEWCODES.Error("<", word, "> must be followed by a value (not end the command)");
    else
      parsed.options.(flag.option) := flag.parse(word, Remove(arguments));
    fi;
  od;
  if SKEWCODES.TakeOption(parsed.options, "progress", false) then
    SetInfoLevel(InfoSkewCodes, 2);
  fi;
  return parsed;
end;

SKEWCODES.RingAndLength := function(parsed)
  if Length(parsed.operands) <> 2 then
    SKEWCODES.Error("the command takes the field size <q> and the length <n> (not ",
                    Length(parsed.operands), " operands)");
  fi;
  return rec(n := SKEWCODES.ParseInteger("n", parsed.operands[2]),
             R := SkewPolynomialRing(SKEWCODES.ParseField("q", parsed.operands[1]),
                                     SKEWCODES.TakeOption(parsed.options, "twist", 1)));
end;

SKEWCODES.TakeThreads := function(options)
  if IsBound(options.threads) then
    SKEWCODES.RequireRange("--threads", options.threads, 1, SKEWCODES.maxThreads);
    SetUserPreference("SkewCodes", "Threads", options.threads);
  fi;
end;
