# The flag --bounds.

SKEWCODES.DeclareFlag("bounds", "bounds", SKEWCODES.ParseText);

# A table without a column q shows its field only by distances that a smaller one cannot have.
SKEWCODES.BoundsOfFlag := function(file, q)
  local bounds, n, k, cell;
  bounds := ReadCodeBounds(file, q);
  for n in Filtered(PositionsBound(bounds!.cells), n -> n <= 64) do
    for k in PositionsBound(bounds!.cells[n]) do
      cell := bounds!.cells[n][k];
      if cell.lower > SKEWCODES.ElementaryBound(n, k, q) then
        SKEWCODES.Note("line ", cell.line, " of ", file, " has a [", n, ",", k, ",", cell.lower,
                       "] code, which cannot exist over GF(", q, ");",
                       " is the table for another field?");
        return bounds;
      fi;
    od;
  od;
  return bounds;
end;

# Removes the flag from the options, and returns its table or `fail`.
SKEWCODES.TakeBounds := function(options, q)
  if not IsBound(options.bounds) then
    return fail;
  fi;
  return SKEWCODES.BoundsOfFlag(SKEWCODES.TakeOption(options, "bounds", fail), q);
end;
