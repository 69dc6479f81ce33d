SKEWCODES.ElementaryBound := function(n, k, q)
  local distance, volume;
  volume := t -> Sum([0 .. t], i -> Binomial(n, i) * (q - 1) ^ i);
  distance := n - k + 1;
  while Sum([0 .. k - 1], i -> QuoInt(distance - 1, q ^ i) + 1) > n
        or volume(QuoInt(distance - 1, 2)) > q ^ (n - k) do
    distance := distance - 1;
  od;
  return distance;
end;

# GUAVA answers for lengths beyond its tables too, but gives no explanation then.
SKEWCODES.UpperBound := function(n, k, q)
  local bound, tabled;
  bound := rec(value := SKEWCODES.ElementaryBound(n, k, q), source := "elementary");
  if q <= 4 then
    tabled := BoundsMinimumDistance(n, k, q, false);
    if IsBound(tabled.upperBoundExplanation) then
      bound := rec(value := Minimum(bound.value, tabled.upperBound), source := "GUAVA 2006");
    fi;
  fi;
  return bound;
end;

SKEWCODES.boundNotes := rec(
  elementary := "Bound: the Griesmer and sphere-packing bounds for linear codes.",
  ("GUAVA 2006") := "Bound: GUAVA's table from 2006; beating its codes is no record.");

SKEWCODES.TableRow := function(result, notation)
  local C, R, bound;
  C := result.code;
  R := C!.ring;
  bound := SKEWCODES.UpperBound(WordLength(C), result.dimension, R!.size);
  return rec(q := R!.size, twist := R!.step, n := WordLength(C), dimension := result.dimension,
    nrCodes := result.nrCodes, distance := result.distance, upperBound := bound.value,
    boundSource := bound.source, nrBest := result.nrBest, exhaustive := result.exhaustive,
    constant := SKEWCODES.ShortElement(R, C!.constant, notation),
    generator := SKEWCODES.ShortPolynomial(C!.generator, notation));
end;

SKEWCODES.dataColumns := ["q", "twist", "n", "dimension", "nrCodes", "distance", "upperBound",
                          "nrBest", "exhaustive", "constant", "generator", "boundSource"];
SKEWCODES.shownColumns := ["dimension", "nrCodes", "distance", "upperBound", "nrBest", "constant",
                           "generator"];

SKEWCODES.Cells := {row, columns} -> List(columns, column -> String(row.(column)));

SKEWCODES.TableNotes := function(rows)
  local notes;
  notes := [SKEWCODES.boundNotes.(rows[1].boundSource)];
  if not ForAll(rows, row -> row.exhaustive) then
    Add(notes, "Not all codes were tried, so better ones may exist.");
  fi;
  return notes;
end;

SKEWCODES.TableTitle := function(results)
  local R;
  R := results[1].code!.ring;
  return SKEWCODES.Text(["Length ", WordLength(results[1].code), " over ", R!.description,
                         ", w = Z(", R!.size, ")"]);
end;

SKEWCODES.tableWriters := rec(
  text := function(results, rows)
    local table, widths;
    if IsEmpty(rows) then
      return ["No code was found."];
    fi;
    table := Concatenation([["k", "codes", "d", "bound", "best", "a", "generator"]],
                           List(rows, row -> SKEWCODES.Cells(row, SKEWCODES.shownColumns)));
    widths := List(TransposedMat(List(table, cells -> List(cells, Length))), Maximum);
    widths[Length(widths)] := 0;
    return Concatenation([SKEWCODES.TableTitle(results)],
      List(table, cells -> JoinStringsWithSeparator(ListN(cells, widths, String), "  ")),
      SKEWCODES.TableNotes(rows));
  end,

  csv := {results, rows} -> List(
    Concatenation([SKEWCODES.dataColumns],
                  List(rows, row -> SKEWCODES.Cells(row, SKEWCODES.dataColumns))),
    cells -> JoinStringsWithSeparator(List(cells, function(cell)
      if ',' in cell or '"' in cell then
        return Concatenation("\"", ReplacedString(cell, "\"", "\"\""), "\"");
      fi;
      return cell;
    end), ",")),

  json := function(results, rows)
    local member, objects;
    member := function(name, value)
      if IsString(value) then
        value := SKEWCODES.QuotedString(value);
      fi;
      return SKEWCODES.Text(["\"", name, "\": ", value]);
    end;
    objects := List(rows, row -> Concatenation("\n  {", JoinStringsWithSeparator(
      List(SKEWCODES.dataColumns, name -> member(name, row.(name))), ", "), "}"));
    return [Concatenation("[", JoinStringsWithSeparator(objects, ","), "\n]")];
  end,

  latex := function(results, rows)
    local line, notes;
    line := cells -> Concatenation(JoinStringsWithSeparator(cells, " & "), " \\\\");
    notes := [];
    if not IsEmpty(rows) then
      notes := List(SKEWCODES.TableNotes(rows),
                    note -> line([Concatenation("\\multicolumn{7}{l}{", note, "}")]));
    fi;
    return Concatenation(
      ["\\begin{tabular}{rrrrrll}",
       line(["$k$", "codes", "$d$", "bound", "best", "$a$", "generator"]), "\\hline"],
      List(rows, row -> line(List(SKEWCODES.Cells(row, SKEWCODES.shownColumns),
                                  cell -> Concatenation("$", cell, "$")))),
      ["\\hline"], notes, ["\\end{tabular}"]);
  end);

SKEWCODES.systems := rec(
  magma := rec(
    notation := SKEWCODES.notations.plain, comment := "// ", assign := " := ", finish := ";",
    primeField := R -> ["F := GF(", R!.prime, ");"],
    field := R -> ["F<w> := ext<GF(", R!.prime, ") | Polynomial(GF(", R!.prime, "), ",
                   R!.modulus, ")>;"],
    matrix := {k, n} -> ["LinearCode(Matrix(F, ", k, ", ", n, ", [F |"]),
  sage := rec(
    notation := SKEWCODES.notations.python, comment := "# ", assign := " = ", finish := "",
    primeField := R -> ["F = GF(", R!.prime, ")"],
    field := R -> ["F = GF(", R!.size, ", name=\"w\", modulus=", R!.modulus, "); w = F.gen()"],
    matrix := {k, n} -> ["LinearCode(matrix(F, ", k, ", ", n, ", ["]));

SKEWCODES.FieldStatement := function(R, system)
  if R!.degree = 1 then
    return SKEWCODES.Text(system.primeField(R));
  fi;
  return SKEWCODES.Text(system.field(R));
end;

SKEWCODES.CodeStatement := function(C, variable, system)
  local rows, title;
  rows := List(GeneratorMat(C), row -> Concatenation("  ", JoinStringsWithSeparator(
    List(row, c -> SKEWCODES.ShortElement(C!.ring, c, system.notation)), ", ")));
  title := [system.comment, "[", WordLength(C), ",", Dimension(C), "] ", C!.name];
  if IsSkewModuleCode(C) then
    Append(title, [" of ", SKEWCODES.ShortPolynomial(C!.generator, system.notation)]);
  fi;
  return [SKEWCODES.Text(title),
          SKEWCODES.Text(Concatenation([variable, system.assign],
                                       system.matrix(Dimension(C), WordLength(C)))),
          JoinStringsWithSeparator(rows, ",\n"), Concatenation("]))", system.finish)];
end;

SKEWCODES.SearchProgram := function(results, system)
  local lines, names, result;
  lines := List(results{[1 .. Minimum(1, Length(results))]},
                first -> SKEWCODES.FieldStatement(first.code!.ring, system));
  names := [];
  for result in results do
    Add(names, SKEWCODES.Text(["C", result.dimension]));
    Add(lines, SKEWCODES.Text([system.comment, "minimum distance ", result.distance]));
    Append(lines, SKEWCODES.CodeStatement(result.code, Last(names), system));
  od;
  Add(lines, SKEWCODES.Text(["codes", system.assign, "[", JoinStringsWithSeparator(names, ", "),
                             "]", system.finish]));
  return lines;
end;

SKEWCODES.formats := ["text", "csv", "json", "latex", "magma", "sage"];

SKEWCODES.IsSearchResult := result ->
  IsRecord(result) and
  IsSubset(RecNames(result), ["dimension", "distance", "code", "nrCodes", "nrBest", "exhaustive"])
  and IsSkewConstacyclicCode(result.code) and result.dimension = Dimension(result.code)
  and result.dimension > 0 and IsBool(result.exhaustive);

SKEWCODES.Install(FormatSkewCodeSearch, "for the results of a search and a format",
[IsList, IsString], function(results, format)
  local notation;
  format := SKEWCODES.RequireChoice("format", format, SKEWCODES.formats);
  SKEWCODES.RequireDenseList("results", results);
  if not ForAll(results, result -> SKEWCODES.IsSearchResult(result)
                and result.code!.ring = results[1].code!.ring
                and WordLength(result.code) = WordLength(results[1].code)) then
    SKEWCODES.Refuse("results", ["the records of one search"], results);
  elif IsBound(SKEWCODES.systems.(format)) then
    return SKEWCODES.Lines(SKEWCODES.SearchProgram(results, SKEWCODES.systems.(format)));
  fi;
  notation := SKEWCODES.notations.plain;
  if format = "latex" then
    notation := SKEWCODES.notations.latex;
  fi;
  return SKEWCODES.Lines(SKEWCODES.tableWriters.(format)(
    results, List(results, result -> SKEWCODES.TableRow(result, notation))));
end);

SKEWCODES.Install(FormatSkewCodeSearch, "for the results of a search", [IsList],
results -> FormatSkewCodeSearch(results, "text"));

SKEWCODES.Install(FormatSkewCode, "for a linear code and a system", [IsCode, IsString],
function(C, system)
  system := SKEWCODES.systems.(SKEWCODES.RequireChoice("system", system, ["magma", "sage"]));
  C := SKEWCODES.AsKernelCode(C, "C");
  return SKEWCODES.Lines(Concatenation([SKEWCODES.FieldStatement(C!.ring, system)],
                                       SKEWCODES.CodeStatement(C, "C", system)));
end);
