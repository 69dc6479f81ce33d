# The files of the atlas. For each field, "searched-Q.txt" has the best skew-constacyclic codes of
# the lengths that were searched to the end, and "finds-Q.txt" has the finds of hunts. A line is
#   [n,k,d] RECIPE                                          in the first, and
#   [n,k,d] known=D confirmed=yes group=ORDER RECIPE        in the second, with group=? if unknown.
# An entry is rec(length, dimension, distance, recipe), for a find with known, confirmed and
# groupOrder.

SKEWCODES.atlasHeaders := rec(
  searched := [
    "# The best skew-constacyclic code of each dimension, over all twists and all constants.",
    "# A length is here only if its search is complete.",
    "# \"skewcodes atlas Q N --rebuild\" computes it again."],
  finds := [
    "# Codes that exceed the lower bound \"known\". doc/records.md gives its source and date, and",
    "# explains the other notes. scripts/atlas writes this file."]);

SKEWCODES.ShippedAtlasFolder := {} ->
  Filename(DirectoriesPackageLibrary("skewcodes", "")[1], "data");

SKEWCODES.AtlasFile := {folder, part, q} -> SKEWCODES.Text([folder, "/", part, "-", q, ".txt"]);

SKEWCODES.ParametersText := entry ->
  SKEWCODES.Text(["[", entry.length, ",", entry.dimension, ",", entry.distance, "]"]);

SKEWCODES.CellOfEntry := entry -> [entry.length, entry.dimension];

SKEWCODES.AtlasLine := function(entry)
  local notes;
  notes := [];
  if IsBound(entry.known) then
    notes := [" known=", entry.known,
              " confirmed=", ["yes", "no"][Position([true, false], entry.confirmed)],
              " group=", SKEWCODES.CellText(entry.groupOrder, "?")];
  fi;
  return Concatenation(SKEWCODES.ParametersText(entry), SKEWCODES.Text(notes), " ", entry.recipe);
end;

# Or `fail`. The recipe is parsed only when its code is wanted.
SKEWCODES.EntryOfLine := function(line, part)
  local words, numbers, entry;
  words := SplitString(line, "", " ");
  numbers := List(SplitString(Remove(words, 1), "", "[,]"), Int);
  if Length(numbers) <> 3 or not ForAll(numbers, IsPosInt) or Length(words) < 6 then
    return fail;
  fi;
  entry := rec(length := numbers[1], dimension := numbers[2], distance := numbers[3]);
  if part = "finds" then
    numbers := List([1 .. 3], i -> Last(SplitString(Remove(words, 1), "=")));
    entry.known := Int(numbers[1]);
    entry.confirmed := numbers[2] = "yes";
    entry.groupOrder := Int(numbers[3]);
  fi;
  entry.recipe := JoinStringsWithSeparator(words, " ");
  if not words[1] in SKEWCODES.recipeFamilies or SKEWCODES.AtlasLine(entry) <> line
     or part = "finds" and entry.known = fail then
    return fail;
  fi;
  return entry;
end;

SKEWCODES.ReadAtlasFile := function(folder, part, q)
  local file, lines, entries, number, line;
  file := SKEWCODES.AtlasFile(folder, part, q);
  if not IsExistingFile(file) then
    return [];
  fi;
  lines := SKEWCODES.ReadLines("file", file);
  entries := [];
  for number in [1 .. Length(lines)] do
    line := NormalizedWhitespace(lines[number]);
    if not IsEmpty(line) and line[1] <> '#' then
      Add(entries, SKEWCODES.EntryOfLine(line, part));
      if Last(entries) = fail then
        SKEWCODES.Refuse(SKEWCODES.Text(["line ", number, " of ", file]),
                         ["an entry of the atlas"], line);
      fi;
    fi;
  od;
  return entries;
end;

# The entries of both files by cell, the best of a cell first. A searched length has the best
# skew-constacyclic code of every dimension that has one, which decides `optimal`.
SKEWCODES.ReadAtlas := function(folder, q)
  local searched, lengths, entries, find, rival, entry;
  searched := SKEWCODES.ReadAtlasFile(folder, "searched", q);
  lengths := Set(searched, entry -> entry.length);
  entries := SKEWCODES.ReadAtlasFile(folder, "finds", q);
  for entry in Concatenation(searched, entries) do
    entry.family := entry.recipe{[1 .. Position(entry.recipe, ' ') - 1]};
    entry.optimal := true;
  od;
  for find in entries do
    rival := PositionProperty(searched, entry ->
      entry.length = find.length and entry.dimension = find.dimension);
    find.optimal := find.length in lengths
                    and (rival = fail or searched[rival].distance <= find.distance);
    if rival <> fail and searched[rival].distance = find.distance
       and find.family = "constacyclic" then
      Remove(searched, rival);
    fi;
  od;
  Append(entries, searched);
  StableSortBy(entries, entry -> [entry.length, entry.dimension, -entry.distance]);
  return entries;
end;
