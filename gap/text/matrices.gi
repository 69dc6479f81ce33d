# The cells of a matrix as field elements.

# A `reading` says how to take entries: it has the `ring`, the `root` and the `alphabet`, of which
# the last two may be `fail`. It collects the `letter` of the root and the lines taken as `titles`.
# Where it `hasFormulas`, a lone letter is the root and no digit.
SKEWCODES.NewReading := {R, root, alphabet} -> rec(ring := R, root := root, alphabet := alphabet,
  letter := fail, titles := [], cells := [], values := [], hasFormulas := root <> fail);

# The digits below p mean the same in all systems, so they need no alphabet.
SKEWCODES.AlphabetOfReading := function(reading)
  local R;
  R := reading.ring;
  if reading.alphabet <> fail then
    return reading.alphabet;
  elif SKEWCODES.DefaultAlphabet(R) <> fail then
    return SKEWCODES.DefaultAlphabet(R);
  fi;
  return rec(size := R!.prime, at := digit -> digit * R!.primeFieldOne, letters := rec(),
             advice := "; the other elements of the field need --alphabet");
end;

# A constant, whose one letter is the root.
SKEWCODES.ElementOfText := function(name, text, reading)
  local R, parsed, roles, letter, family;
  R := reading.ring;
  parsed := SKEWCODES.ParseExpression(name, text, []);
  roles := rec(variable := fail, exponents := rec());
  for letter in parsed.letters do
    family := letter.value;
    roles.exponents.(family) := 1;
    if SKEWCODES.ExponentInName(R, family) <> fail then
      roles.exponents.(family) := SKEWCODES.ExponentInName(R, family);
      family := "z";
    fi;
    if reading.letter <> fail and reading.letter <> family then
      SKEWCODES.RefuseAt(parsed.source, letter, ["no letter but ", reading.letter]);
    elif SKEWCODES.VariableRank(family) = 3 then
      SKEWCODES.RefuseAt(parsed.source, letter, ["an element of ", R!.fieldName]);
    fi;
    reading.letter := family;
  od;
  return LeadingCoefficient(
    SKEWCODES.ValueOfExpression(parsed, SKEWCODES.MeaningOfRoles(R, roles, reading.root)));
end;

# Each different cell is read once.
SKEWCODES.ElementOfCell := function(name, cell, isDigit, reading)
  local position, value;
  position := PositionSorted(reading.cells, [cell, isDigit]);
  if position <= Length(reading.cells) and reading.cells[position] = [cell, isDigit] then
    return reading.values[position];
  elif cell = "." then
    value := 0 * reading.ring!.primeFieldOne;
  elif isDigit then
    value := SKEWCODES.ElementOfDigit(SKEWCODES.Source(name, cell), [1 .. Length(cell)],
                                      SKEWCODES.AlphabetOfReading(reading));
  else
    value := SKEWCODES.ElementOfText(name, cell, reading);
  fi;
  Add(reading.cells, [cell, isDigit], position);
  Add(reading.values, value, position);
  return value;
end;

# The integer that a spreadsheet or NumPy writes as 1.0, 1. or 1.00e+00, or `fail`. Without an
# exponent, 1.000 may be a thousand.
SKEWCODES.IntegerOfDecimal := function(text)
  local parts, mantissa, value;
  parts := SKEWCODES.Parts(ReplacedString(LowercaseString(text), "e+", "e"), "e");
  mantissa := SKEWCODES.Parts(parts[1], ".");
  if not SKEWCODES.IsDigits(mantissa[1]) or Length(mantissa) > 2 or ' ' in text then
    return fail;
  elif Length(parts) = 1 and mantissa{[2 .. Length(mantissa)]} in [[""], ["0"]] then
    return Int(mantissa[1]);
  elif Length(parts) = 2 and ForAll([Concatenation(mantissa), parts[2]], SKEWCODES.IsDigits)
       and Length(parts[2]) <= 3 then
    value := Int(Concatenation(mantissa)) * 10 ^ (Int(parts[2]) - Sum(mantissa, Length)
                                                  + Length(mantissa[1]));
    return First([value], IsInt);
  fi;
  return fail;
end;

SKEWCODES.IsDecimal := cell -> ForAny(cell, character -> character in ".eE")
                               and SKEWCODES.IntegerOfDecimal(cell) <> fail;

SKEWCODES.HasFormula := text ->
  not SKEWCODES.IsAscii(text) or ForAny(text, character -> character in "^+*");

SKEWCODES.ElementsOfRow := function(name, text, reading)
  local alphabet, isDigit, cells;
  alphabet := SKEWCODES.AlphabetOfReading(reading);
  isDigit := character -> IsDigitChar(character)
                          or not reading.hasFormulas and IsBound(alphabet.letters.([character]));
  cells := SKEWCODES.CellsOfRow(text);
  if ForAll(cells, cell -> ForAll(cell, character -> character = '.' or isDigit(character)))
     and (Length(cells) = 1 or not ForAll(cells, SKEWCODES.IsDecimal))
     and SKEWCODES.IsCompact(cells, ForAny(text{[1 .. Length(text) - 1]}, sign -> sign in ",;&"),
                             alphabet) then
    text := ReplacedString(Concatenation(cells), ".", "0");
    return SKEWCODES.ElementsOfDigits(name, text, alphabet);
  fi;
  return List([1 .. Length(cells)], function(i)
    local cell;
    cell := cells[i];
    if SKEWCODES.IsDecimal(cell) then
      cell := String(SKEWCODES.IntegerOfDecimal(cell));
    fi;
    return SKEWCODES.ElementOfCell(SKEWCODES.Text(["entry ", i, " of ", name]), cell,
      not IsEmpty(cell) and (ForAll(cell, IsDigitChar) or Length(cell) = 1 and isDigit(cell[1])),
      reading);
  end);
end;

# The rows of the matrix in the lines of a file.
SKEWCODES.MatrixOfLines := function(file, lines, reading)
  local texts, rows, name, i, title, cells;
  texts := SKEWCODES.RowTexts(SKEWCODES.MatrixLines(file, lines, reading));
  if IsEmpty(texts) then
    SKEWCODES.Error("the file \"", file, "\" must hold a matrix (not be without rows)");
  fi;
  if ForAny(texts, row -> SKEWCODES.HasFormula(row.text)) then
    reading.hasFormulas := true;
  fi;
  rows := [];
  for i in [1 .. Length(texts)] do
    name := SKEWCODES.Text(["line ", texts[i].number, " of ", file]);
    rows[i] := SKEWCODES.ElementsOfRow(name, texts[i].text, reading);
    if Length(rows[i]) <> Length(rows[1]) then
      SKEWCODES.Error("<", name, "> must have ", Length(rows[1]), " entries like line ",
                      texts[1].number, " (not ", Length(rows[i]), ")");
    fi;
  od;
  # A first or last row with a word in one cell is no title.
  for title in reading.titles do
    cells := SKEWCODES.CellsOfRow(Filtered(title.text, character -> not character in "[]"));
    if Length(cells) = Length(rows[1])
       and 3 * Number(cells, SKEWCODES.HasWord) < Length(cells) then
      SKEWCODES.Refuse(SKEWCODES.Text(["line ", title.number, " of ", file]),
                       ["a row of the matrix"], title.text);
    fi;
  od;
  return rows;
end;
