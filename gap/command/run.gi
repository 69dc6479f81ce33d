# The commands behind scripts/skewcodes. Each has a file that adds it to this record, and a name in
# the script. A command takes the list of its arguments, and returns whether it succeeded.
SKEWCODES.commands := rec();

SKEWCODES.Note := function(parts...)
  PrintTo("*errout*", SKEWCODES.Text(parts), "\n");
end;

# The script passes its arguments in the environment, where GAP cannot take them for its own.
SKEWCODES.RunCommand := function()
  local variables, arguments;
  variables := GAPInfo.SystemEnvironment;
  arguments := List([1 .. Int(variables.SKEWCODES_ARGUMENTS)],
                    i -> variables.(Concatenation("SKEWCODES_ARGUMENT_", String(i))));
  SetPrintFormattingStatus("*stdout*", false);
  SetPrintFormattingStatus("*errout*", false);
  QuitGap(CALL_WITH_CATCH(SKEWCODES.commands.(Remove(arguments, 1)), [arguments]) = [true, true]);
end;
