# The notes below the table of a search.

SKEWCODES.boundNotes := rec(
  elementary := "Bound: the Griesmer and sphere-packing bounds for linear codes.",
  ("GUAVA 2006") := "Bound: GUAVA's table from 2006; beating its codes is no record.",
  table := "Bound: the given table, where that is lower.");

# Where the known distances come from.
SKEWCODES.KnownNotes := function(rows)
  local sources;
  sources := Set(Filtered(List(rows, row -> row.knownSource), IsString));
  if "table" in sources then
    return ["Known: the best distance of a linear code in the given table."];
  elif Length(sources) = 2 then
    return [SKEWCODES.Text(["Known: ", SKEWCODES.knownSources.atlas, " for k = ",
      JoinStringsWithSeparator(List(Filtered(rows, row -> row.knownSource = "atlas"),
                                    row -> row.dimension), ", "),
      ", and else ", SKEWCODES.knownSources.("GUAVA 2006"), "; better codes may be known."])];
  fi;
  return List(sources, source -> SKEWCODES.Text(["Known: ", SKEWCODES.knownSources.(source),
                                                 "; better codes may be known."]));
end;
