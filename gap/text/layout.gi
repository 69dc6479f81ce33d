# Finds the rows and cells of a matrix as GAP, GUAVA, Magma, Sage, LaTeX and spreadsheets write it.

SKEWCODES.IsDigits := text -> not IsEmpty(text) and ForAll(text, IsDigitChar);

# The parts between the separators, empty ones included.
SKEWCODES.Parts := {text, separators} ->
  List(SplitString(Concatenation(text, " "), separators), NormalizedWhitespace);

# Whether the text has a word of prose, which no entry of a matrix has.
SKEWCODES.HasWord := function(text)
  local i, next, run;
  i := 1;
  while i <= Length(text) do
    next := Maximum(i + 1, SKEWCODES.EndOfRun(text, i, IsAlphaChar));
    run := text{[i .. next - 1]};
    if Length(Set(LowercaseString(run))) > 2 and (i = 1 or text[i - 1] <> '\\')
       and not run in SKEWCODES.greekLetters and run <> "ZmodpZObj" then
      return true;
    fi;
    i := next;
  od;
  return false;
end;

# A spreadsheet's error values start with # too.
SKEWCODES.IsComment := line -> ForAny(["#", "//", "%", "```"], mark -> StartsWith(line, mark))
  and not ForAny(["#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!"],
                 value -> StartsWith(line, value));

SKEWCODES.HasEntry := text -> ForAny(text, character ->
  IsDigitChar(character) or IsAlphaChar(character) or character = '.' or IntChar(character) > 127);

# The line without what stands around the entries: a label such as "G =", and LaTeX's frame.
SKEWCODES.BareLine := function(line)
  local start, frame;
  line := ReplacedString(ReplacedString(line, "\\\\", ""), "\\hline", "");
  for frame in ["\\begin{", "\\end{", "\\left", "\\right"] do
    if PositionSublist(line, frame) <> fail and not '&' in line then
      return "";
    fi;
  od;
  start := Position(line, '[');
  if start <> fail and not SKEWCODES.HasWord(line{[start .. Length(line)]})
     and (Last(NormalizedWhitespace(line{[1 .. start - 1]})) in ":="
          or StartsWith(ReplacedString(line{[start .. Length(line)]}, " ", ""), "[[")) then
    line := line{[start .. Length(line)]};
  elif Last(line) = '=' then
    return "";
  fi;
  return NormalizedWhitespace(line);
end;

# The lines that hold entries, as rec(number, text). Titles may stand before and after them. GAP's
# Display starts with "z = Z(q)", which sets `reading.root`.
SKEWCODES.MatrixLines := function(file, lines, reading)
  local kept, title, joined, number, line;
  kept := [];
  title := fail;
  joined := "";
  for number in [1 .. Length(lines)] do
    line := Concatenation(joined, lines[number]);
    joined := "";
    if EndsWith(line, "\\") and not EndsWith(line, "\\\\") then
      joined := line{[1 .. Length(line) - 1]};
      continue;
    fi;
    line := SKEWCODES.Trimmed(line);
    if SKEWCODES.IsComment(ReplacedString(line, "\"", "")) then
      continue;
    elif StartsWith(line, "z = Z(") and IsEmpty(kept) then
      reading.root := LeadingCoefficient(SkewPolynomialByString(reading.ring,
                                                                SplitString(line, ";")[1]));
      continue;
    fi;
    line := SKEWCODES.BareLine(line);
    if SKEWCODES.HasWord(line) then
      Add(reading.titles, rec(number := number, text := line));
      if not IsEmpty(kept) then
        title := number;
      fi;
    elif SKEWCODES.HasEntry(line) and title <> fail then
      SKEWCODES.Refuse(SKEWCODES.Text(["line ", title, " of ", file]), ["a row of the matrix"],
                       SKEWCODES.Trimmed(lines[title]));
    elif SKEWCODES.HasEntry(line) or ForAny(line, character -> character in "[]") then
      Add(kept, rec(number := number, text := line));
    fi;
  od;
  return kept;
end;

# A row is what stands in the innermost square brackets, over however many lines, or else a line.
# One pair of brackets around everything holds lines, or rows with semicolons between them.
SKEWCODES.RowTexts := function(lines)
  local rows, current, isOpen, hasRowBrackets, finish, line, character;
  rows := [];
  current := "";
  isOpen := false;
  hasRowBrackets := Sum(lines, line -> Number(line.text, character -> character = '[')) > 1;
  finish := function()
    if SKEWCODES.HasEntry(current) then
      Add(rows, rec(number := line.number, text := NormalizedWhitespace(current)));
    fi;
    current := "";
  end;
  for line in lines do
    for character in line.text do
      if character in "[]" then
        finish();
        isOpen := character = '[';
      elif character = ';' and isOpen and not hasRowBrackets then
        finish();
      else
        Add(current, character);
      fi;
    od;
    if isOpen and hasRowBrackets and not IsIdenticalObj(line, Last(lines)) then
      Add(current, ' ');
    else
      finish();
    fi;
  od;
  return rows;
end;

SKEWCODES.SplitOutsideBrackets := function(text, separators)
  local cells, depth, character;
  cells := [""];
  depth := 0;
  for character in text do
    if character in separators and depth = 0 then
      Add(cells, "");
    else
      depth := depth + Number("({", sign -> sign = character)
                     - Number(")}", sign -> sign = character);
      Add(Last(cells), character);
    fi;
  od;
  return List(cells, NormalizedWhitespace);
end;

# Commas, semicolons or & separate the cells. Without them spaces do, but not those of Sage's
# "a + 1".
SKEWCODES.CellsOfRow := function(text)
  local cells, sign;
  text := NormalizedWhitespace(Filtered(ReplacedString(text, "|", " "), c -> not c in "\"'$"));
  while not IsEmpty(text) and Last(text) in ",; " do
    Remove(text);
  od;
  if StartsWith(text, "(") and EndsWith(text, ")") and Position(text, '(', 1) = fail then
    text := NormalizedWhitespace(text{[2 .. Length(text) - 1]});
  fi;
  cells := SKEWCODES.SplitOutsideBrackets(text, ",;&");
  if Length(cells) > 1 then
    return cells;
  fi;
  for sign in ["+", "-", "*", "^"] do
    text := ReplacedString(text, Concatenation(" ", sign, " "), sign);
  od;
  return SKEWCODES.SplitOutsideBrackets(text, " ");
end;
