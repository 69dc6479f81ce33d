# A source is a user's text, ready to be read and to be blamed. Its components are
#   name     what errors call it;
#   points   its characters as code points, which positions count from 1;
#   plain    the same with each Unicode sign that we know spelt as LaTeX or ASCII would;
#   places   for each byte of `plain`, and for its end, the position that it came from.

SKEWCODES.OffsetIn := function(point, ranges)
  local range;
  range := First(ranges, range -> point in range);
  if range = fail then
    return fail;
  fi;
  return point - range[1];
end;

# The digit or sign that a raised or lowered character shows, as ["^", "2"], or `fail`.
SKEWCODES.ScriptOf := function(point)
  local raised;
  raised := Position([8304, 185, 178, 179, 8308, 8309, 8310, 8311, 8312, 8313, 8315], point);
  if raised <> fail then
    return ["^", "0123456789-"{[raised]}];
  elif point in [8320 .. 8329] then
    return ["_", String(point - 8320)];
  fi;
  return fail;
end;

SKEWCODES.signSpellings := [
  ["-", [8208, 8209, 8210, 8211, 8212, 8722]],
  ["*", [183, 215, 8226, 8727, 8729, 8901]],
  ["^", [710]],
  ["\"", [8216, 8217, 8220, 8221]],
  [" ", Concatenation([9 .. 13], [160, 8232, 8233, 8239, 8287, 12288], [8192 .. 8202])],
  ["", [173, 8203, 8204, 8205, 8288, 8290, 65279]],
  ["\\barred ", [175, 772, 773]],
  ["\\mu ", [181]], ["\\theta ", [977]], ["\\phi ", [981]], ["\\epsilon ", [1013]]];

SKEWCODES.SpellingOf := function(point)
  local known, offset;
  if point in [32 .. 126] then
    return [CharInt(point)];
  fi;
  known := First(SKEWCODES.signSpellings, entry -> point in entry[2]);
  if known <> fail then
    return known[1];
  fi;
  # A formula that is copied from a PDF file has bold or italic letters.
  offset := SKEWCODES.OffsetIn(point,
    [[945 .. 969], [120514 .. 120538], [120572 .. 120596], [120630 .. 120654]]);
  if offset <> fail then
    return Concatenation("\\", SKEWCODES.greekLetters[offset + 1], " ");
  elif point in [119808 .. 120483] then
    offset := (point - 119808) mod 52;
    return [CharInt(65 + offset + 6 * QuoInt(offset, 26))];
  elif point in [65281 .. 65374] then
    return [CharInt(point - 65248)];
  fi;
  return SKEWCODES.Utf8([point]);
end;

SKEWCODES.Source := function(name, text)
  local source, points, emit, at, start, script, run;
  points := SKEWCODES.CodePoints(text);
  source := rec(name := name, points := points, plain := "", places := []);
  emit := function(spelling)
    Append(source.plain, spelling);
    Append(source.places, ListWithIdenticalEntries(Length(spelling), start));
  end;
  at := 1;
  while at <= Length(points) do
    start := at;
    script := SKEWCODES.ScriptOf(points[at]);
    if script <> fail then
      run := "";
      while at <= Length(points) and SKEWCODES.ScriptOf(points[at]) <> fail
            and SKEWCODES.ScriptOf(points[at])[1] = script[1] do
        Append(run, SKEWCODES.ScriptOf(points[at])[2]);
        at := at + 1;
      od;
      emit(Concatenation(script[1], "{", run, "}"));
    elif points[at] = 92 and at < Length(points) and points[at + 1] = 92 then
      emit("\\\\");
      at := at + 2;
    elif points[at] = 92 and at < Length(points) and points[at + 1] in [10, 13] then
      # GAP breaks a long line with a backslash, even inside a number.
      repeat
        at := at + 1;
      until at > Length(points) or not points[at] in [10, 13];
    else
      emit(SKEWCODES.SpellingOf(points[at]));
      at := at + 1;
    fi;
  od;
  Add(source.places, at);
  return source;
end;

# The error for a token or a node, which reaches from the position `at` to before `stop`. It shows
# the text there with an arrow below it.
SKEWCODES.RefuseAt := function(source, place, expected, advice...)
  local at, points, show, found, first;
  at := place.at;
  points := source.points;
  show := {from, to} -> SKEWCODES.Utf8(List(points{[from .. Minimum(to, Length(points))]},
                                            point -> Maximum(point, 32)));
  found := "the end";
  if at <= Length(points) then
    found := Concatenation("\"", show(at, Maximum(at, Minimum(place.stop - 1, at + 29))), "\"");
  fi;
  first := Maximum(1, at - 40);
  CallFuncList(SKEWCODES.Error, Concatenation(
    ["<", source.name, "> must have "], expected, [" at position ", at, " (not ", found, ")"],
    advice, ["\n  ", show(first, at + 29), "\n", String("^", at - first + 3)]));
end;
