# The benchmark behind scripts/bench. It prints a Markdown table, and fails if a target is missed.
# Our side is the call that a user types, with nothing remembered from the call before.

ReadPackage("SkewCodes", "tst/bench/tools.g");
SetPrintFormattingStatus("*stdout*", false);
SKEWCODES_KERNEL.UseVectorTarget(Bench.target);
SetInfoLevel(InfoSkewCodes, 0);
SetUserPreference("SkewCodes", "Threads", 2);

QuitGap(CALL_WITH_CATCH(function()
  local all, chosen, name;
  all := Set(RecNames(Bench.sections));
  chosen := SplitString(GAPInfo.SystemEnvironment.SKEWCODES_SECTIONS, "", " ");
  if IsEmpty(chosen) then
    chosen := all;
  fi;
  for name in chosen do
    SKEWCODES.RequireChoice("section", name, all);
  od;
  Print("Vector target: ", Bench.target, "\n\n",
        "| work | SkewCodes | baseline | times as fast | target |\n|---|---|---|---|---|\n");
  for name in chosen do
    Bench.sections.(name)();
  od;
  Print("\nTargets missed: ", Bench.missed, "\n");
end, [])[1] and Bench.missed = 0);
