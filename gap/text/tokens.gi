# A source as a list of tokens rec(kind, value, at, stop). The kinds are "number", "letter", "bar",
# "barred", "fraction", "end", and each sign or bracket as itself. A letter has one name however it
# is spelt: \alpha, the Greek sign and alpha are all "alpha", and v_{1} is "v_1".

SKEWCODES.commandKinds := rec(cdot := "*", times := "*", ast := "*", bar := "bar",
  overline := "bar", barred := "barred", frac := "fraction", tfrac := "fraction",
  dfrac := "fraction", ("{") := "{", ("}") := "}");

# These change only the look of a formula.
SKEWCODES.silentCommands := ["left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "quad",
  "qquad", "mathrm", "mathit", "mathbf", "mathsf", "boldsymbol", "bm", "text", "displaystyle",
  "allowbreak", ",", ";", ":", "!", " ", "\\", "(", ")", "[", "]"];

SKEWCODES.StandsAt := {text, i, word} ->
  i + Length(word) - 1 <= Length(text) and text{[i .. i + Length(word) - 1]} = word;

# The first position from i on whose character fails the test.
SKEWCODES.EndOfRun := function(text, i, test)
  while i <= Length(text) and test(text[i]) do
    i := i + 1;
  od;
  return i;
end;

# Each scanner returns a token with the position `next` behind it in the plain text, or `fail`.
SKEWCODES.WithSubscript := function(text, name, next)
  local start, stop, isBraced;
  start := SKEWCODES.EndOfRun(text, next, character -> character = ' ');
  if SKEWCODES.StandsAt(text, start, "_") then
    isBraced := SKEWCODES.StandsAt(text, start + 1, "{");
    start := start + 1 + Number([isBraced], IdFunc);
    stop := SKEWCODES.EndOfRun(text, start, IsDigitChar);
    if stop - start in [1 .. 9] and (not isBraced or SKEWCODES.StandsAt(text, stop, "}")) then
      name := Concatenation(name, "_", text{[start .. stop - 1]});
      next := stop + Number([isBraced], IdFunc);
    fi;
  fi;
  return rec(kind := "letter", value := name, next := next);
end;

SKEWCODES.ScanCommand := function(text, i)
  local next, word;
  next := Minimum(Maximum(SKEWCODES.EndOfRun(text, i + 1, IsAlphaChar), i + 2), Length(text) + 1);
  word := text{[i + 1 .. next - 1]};
  if word in ["varepsilon", "vartheta", "varphi", "varrho", "varpi"] then
    word := word{[4 .. Length(word)]};
  fi;
  if word in SKEWCODES.greekLetters then
    return SKEWCODES.WithSubscript(text, word, next);
  elif word in SKEWCODES.silentCommands then
    return rec(kind := "space", next := next);
  elif word in RecNames(SKEWCODES.commandKinds) then
    return rec(kind := SKEWCODES.commandKinds.(word), next := next);
  fi;
  return rec(kind := "unknown", next := next);
end;

# Letters that touch are a product, but for the names that the systems print: Magma's F.1, Sage's
# z2, and the ZmodpZObj of GAP.
SKEWCODES.ScanLetter := function(text, i)
  local word, next;
  word := First(SKEWCODES.greekLetters,
                name -> name[1] = text[i] and SKEWCODES.StandsAt(text, i, name));
  if word <> fail then
    return SKEWCODES.WithSubscript(text, word, i + Length(word));
  elif SKEWCODES.StandsAt(text, i, "ZmodpZObj") then
    next := i + 9;
  elif SKEWCODES.StandsAt(text, i + 1, ".1") then
    next := i + 3;
  elif text[i] = 'z' and SKEWCODES.EndOfRun(text, i + 1, IsDigitChar) - i in [2 .. 9] then
    next := SKEWCODES.EndOfRun(text, i + 1, IsDigitChar);
  else
    return SKEWCODES.WithSubscript(text, text{[i]}, i + 1);
  fi;
  return rec(kind := "letter", value := text{[i .. next - 1]}, next := next);
end;

SKEWCODES.ScanToken := function(text, i)
  local next;
  if IsDigitChar(text[i]) then
    next := SKEWCODES.EndOfRun(text, i, IsDigitChar);
    return rec(kind := "number", value := Int(text{[i .. next - 1]}), next := next);
  elif IsAlphaChar(text[i]) or SKEWCODES.StandsAt(text, i, "$.1") then
    return SKEWCODES.ScanLetter(text, i);
  elif text[i] = '\\' then
    return SKEWCODES.ScanCommand(text, i);
  elif SKEWCODES.StandsAt(text, i, "**") then
    return rec(kind := "^", next := i + 2);
  elif SKEWCODES.StandsAt(text, i, ":=") then
    return rec(kind := "=", next := i + 2);
  elif text[i] in " $&~" then
    return rec(kind := "space", next := i + 1);
  elif text[i] in "+-*/^()[]{}=,.;" then
    return rec(kind := text{[i]}, next := i + 1);
  fi;
  return rec(kind := "unknown", next := i + 1);
end;

# How the caller's names may be written: as they are, as we print them in LaTeX, and for a single
# letter in any of its spellings.
SKEWCODES.Spellings := function(names)
  local spellings, name, written, spelling, token;
  spellings := [];
  for name in names do
    for written in Set([name, SKEWCODES.LatexName(name)]) do
      spelling := rec(name := name, letter := fail,
                      plain := NormalizedWhitespace(SKEWCODES.Source("", written).plain));
      if not IsEmpty(spelling.plain) then
        token := SKEWCODES.ScanToken(spelling.plain, 1);
        if token.kind = "letter" and token.next > Length(spelling.plain) then
          spelling.letter := token.value;
        fi;
        Add(spellings, spelling);
      fi;
    od;
  od;
  return spellings;
end;

SKEWCODES.Tokens := function(source, names)
  local text, spellings, tokens, i, token, spelling;
  text := source.plain;
  spellings := SKEWCODES.Spellings(names);
  tokens := [];
  i := 1;
  while i <= Length(text) do
    token := SKEWCODES.ScanToken(text, i);
    for spelling in spellings do
      if token.kind = "letter" and token.value = spelling.letter then
        token.value := spelling.name;
      elif i + Length(spelling.plain) >= token.next
           and SKEWCODES.StandsAt(text, i, spelling.plain) then
        token := rec(kind := "letter", value := spelling.name, next := i + Length(spelling.plain));
      fi;
    od;
    token.at := source.places[i];
    token.stop := source.places[token.next - 1] + 1;
    if token.kind = "unknown" and source.points[token.at] in [192 .. 255] then
      SKEWCODES.RefuseAt(source, token, ["no letter with an accent"],
                         "; if it was a Greek letter, save the text as UTF-8");
    elif token.kind = "unknown" then
      SKEWCODES.RefuseAt(source, token, ["a number, a letter, a bracket or one of + - * / ^"]);
    elif token.kind <> "space" then
      Add(tokens, token);
    fi;
    i := token.next;
  od;
  Add(tokens, rec(kind := "end", at := Last(source.places), stop := Last(source.places)));
  return tokens;
end;
