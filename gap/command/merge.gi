# skewcodes merge

SKEWCODES.commands.merge := function(arguments)
  local parsed;
  parsed := SKEWCODES.ParseArguments(arguments, ["format"]);
  return SKEWCODES.PrintSearch(MergeSkewCodeSearches(parsed.operands),
                               SKEWCODES.TakeOption(parsed.options, "format", "text"));
end;
