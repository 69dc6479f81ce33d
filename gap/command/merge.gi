# skewcodes merge

SKEWCODES.commands.merge := function(arguments)
  local parsed, format, call;
  parsed := SKEWCODES.ParseArguments(arguments, ["format", "classes"]);
  format := SKEWCODES.TakeOption(parsed.options, "format", "text");
  call := [parsed.operands];
  if IsBound(parsed.options.classes) then
    Add(call, parsed.options);
  fi;
  return SKEWCODES.PrintSearch(CallFuncList(MergeSkewCodeSearches, call), format);
end;
