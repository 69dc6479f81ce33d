# A table of bounds has the components q, file and cells. cells[n][k] is rec(lower, upper, line),
# where upper may be `fail`.

SKEWCODES.NameFilter(IsCodeBounds, "a table from ReadCodeBounds");
SKEWCODES.DescribeAs(IsCodeBounds,
                     bounds -> SKEWCODES.Text(["a table of bounds over GF(", bounds!.q, ")"]));

SKEWCODES.boundsType := NewType(NewFamily("CodeBoundsFamily", IsCodeBounds),
                                IsCodeBounds and IsComponentObjectRep);
SKEWCODES.maxBoundsLength := 100000;

SKEWCODES.BoundsAt := function(bounds, n, k)
  local cell;
  if k < 1 or k > n or n > Length(bounds!.cells) or not IsBound(bounds!.cells[n])
     or not IsBound(bounds!.cells[n][k]) then
    return fail;
  fi;
  cell := bounds!.cells[n][k];
  return rec(lower := cell.lower, upper := cell.upper);
end;

# rec(q, n, k, lower, upper), with `fail` for an empty cell.
SKEWCODES.ValuesOfBoundRow := function(layout, row)
  local cells, values, i, name, value, ends;
  cells := SKEWCODES.BoundCells(row.text, layout.separator);
  values := rec(q := fail, n := fail, k := fail, lower := fail, upper := fail);
  for i in PositionsProperty(cells, cell -> not LowercaseString(cell) in SKEWCODES.noValue) do
    if i > Length(layout.columns) then
      SKEWCODES.Error("<", row.place, "> must have ", Length(layout.columns), " cells (not ", i,
                      ")");
    elif layout.columns[i] = fail then
      continue;
    fi;
    name := layout.columns[i];
    value := SKEWCODES.NumberOfCell(cells[i]);
    if value = fail and name = "q" then
      value := First(SKEWCODES.FieldsInText(Concatenation("q=", cells[i], " ", cells[i])));
    elif value = fail and name = "lower" and not "upper" in layout.columns then
      # Both bounds in one cell, as in 12-13.
      ends := List(SKEWCODES.Parts(SKEWCODES.Source("", cells[i]).plain, "-"),
                   SKEWCODES.NumberOfCell);
      if Length(ends) = 2 and not fail in ends then
        value := ends[1];
        values.upper := ends[2];
      fi;
    fi;
    if value = fail then
      SKEWCODES.Refuse(Concatenation(name, " in ", row.place), ["a natural number"], cells[i]);
    fi;
    values.(name) := value;
  od;
  return values;
end;

SKEWCODES.AddBoundRow := function(bounds, layout, row)
  local values, name, n, k, cell, earlier;
  values := SKEWCODES.ValuesOfBoundRow(layout, row);
  name := column -> Concatenation(column, " in ", row.place);
  n := values.n;
  k := values.k;
  if not values.q in [fail, bounds!.q] then
    SKEWCODES.Refuse(name("q"), [bounds!.q], values.q);
  elif values.lower = fail or k = 0 then
    return;
  elif n = fail or k = fail then
    SKEWCODES.Error("<", row.place, "> must give n and k (not leave one out)");
  fi;
  SKEWCODES.RequireRange(name("n"), n, 1, SKEWCODES.maxBoundsLength);
  SKEWCODES.RequireRange(name("k"), k, 1, n);
  if values.upper <> fail and values.lower > values.upper then
    SKEWCODES.Refuse(name("lower"), ["at most the upper bound ", values.upper], values.lower);
  fi;
  SKEWCODES.RequireRange(name("lower"), values.lower, 1, n - k + 1);
  if not IsBound(bounds!.cells[n]) then
    bounds!.cells[n] := [];
  fi;
  earlier := SKEWCODES.BoundsAt(bounds, n, k);
  cell := rec(lower := values.lower, upper := values.upper);
  if earlier = fail then
    cell.line := row.number;
    bounds!.cells[n][k] := cell;
  elif earlier <> cell then
    SKEWCODES.Error("<", row.place, "> must agree with line ", bounds!.cells[n][k].line,
                    " (not give other bounds for n = ", n, " and k = ", k, ")");
  fi;
end;

# Whether the line is prose. A row of the table has two cells that are numbers, even if some cells
# are wrong, and under a header a single one is enough.
SKEWCODES.IsProse := function(text, layout, isFirst)
  local numbers, words;
  if layout <> fail and layout.separator <> ' ' then
    return ForAll(SKEWCODES.BoundCells(text, layout.separator),
                  cell -> SKEWCODES.NumberOfCell(cell) = fail) and SKEWCODES.HasWord(text);
  fi;
  words := SplitString(SKEWCODES.Trimmed(text), "", "\t;,| \"");
  numbers := Number(words, word -> SKEWCODES.NumberOfCell(word) <> fail);
  return numbers < Length(words) / 2 or isFirst and numbers < 2;
end;

# The parts rec(layout, rows) that start at each header. The first has the layout `fail`.
SKEWCODES.BoundSections := function(lines, file, q)
  local sections, number, row, plain, isComment, layout, fields;
  sections := [rec(layout := fail, rows := [])];
  for number in [1 .. Length(lines)] do
    row := rec(text := lines[number], number := number,
               place := SKEWCODES.Text(["line ", number, " of ", file]));
    plain := SKEWCODES.Trimmed(Filtered(row.text, sign -> sign <> '"'));
    if not SKEWCODES.HasEntry(plain) then
      continue;
    elif not ForAny(plain, sign -> IsAlphaChar(sign) or sign in "#%/") then
      Add(Last(sections).rows, row);
      continue;
    fi;
    isComment := SKEWCODES.IsComment(plain);
    layout := SKEWCODES.LayoutOfHeader(row.text);
    # Some programs write the header as a comment, but a comment never replaces a header.
    if layout <> fail and (not isComment or IsSubset(layout.columns, ["n", "k", "lower"])
                           and Length(sections) = 1 and IsEmpty(sections[1].rows)) then
      Add(sections, rec(layout := layout, rows := [], place := row.place));
    elif isComment or SKEWCODES.IsProse(row.text, Last(sections).layout,
                                        IsEmpty(Last(sections).rows)) then
      fields := SKEWCODES.FieldsInText(plain);
      if not IsEmpty(fields) and not q in fields and (not isComment
           or ForAll(sections, section -> IsEmpty(section.rows))) then
        SKEWCODES.Error("<", row.place, "> must speak of GF(", q, ") (not of GF(", fields[1], "))");
      fi;
    else
      Add(Last(sections).rows, row);
    fi;
  od;
  return sections;
end;

SKEWCODES.Install(ReadCodeBounds, "for a file name and a field", [IsString, IsObject],
function(file, q)
  local bounds, sections, section, row;
  q := SKEWCODES.FieldSize(q);
  sections := SKEWCODES.BoundSections(SKEWCODES.ReadLines("file", file), file, q);
  bounds := Objectify(SKEWCODES.boundsType, rec(q := q, file := Immutable(file), cells := []));
  # A lone number above the header, such as a date, is a title.
  if Length(sections) > 1 then
    sections[1].rows := Filtered(sections[1].rows, row ->
      Length(SplitString(row.text, "", SKEWCODES.boundSeparators)) > 2);
  fi;
  for section in Filtered(sections, section -> not IsEmpty(section.rows)) do
    if section.layout = fail then
      section.layout := SKEWCODES.LayoutWithoutHeader(section.rows, q);
    else
      SKEWCODES.RequireBoundColumns(section.layout, section.place);
    fi;
    for row in section.rows do
      SKEWCODES.AddBoundRow(bounds, section.layout, row);
    od;
  od;
  if IsEmpty(bounds!.cells) then
    SKEWCODES.Error("the file \"", file, "\" must hold a lower bound (not be without one)");
  fi;
  return bounds;
end);

SKEWCODES.Install(BestKnownDistance, "for a table, a length and a dimension",
[IsCodeBounds, IsPosInt, IsInt], function(bounds, n, k)
  if SKEWCODES.BoundsAt(bounds, n, k) = fail then
    return fail;
  fi;
  return SKEWCODES.BoundsAt(bounds, n, k).lower;
end);

InstallMethod(ViewString, "for a table of bounds", [IsCodeBounds], bounds -> SKEWCODES.Text(
  ["<bounds for ", Sum(Compacted(bounds!.cells), Number), " cells over GF(", bounds!.q, ")>"]));

InstallMethod(String, "for a table of bounds", [IsCodeBounds], bounds -> SKEWCODES.Text(
  ["ReadCodeBounds(", SKEWCODES.QuotedString(bounds!.file), ", ", bounds!.q, ")"]));
