# A claim is a code that someone has published, as "skewcodes check" is given it. It has
#   where       what messages about it start with;
#   ring        the ring of its field and twist;
#   dimension, distance   what was published, or `fail`;
# and either its `code`, or a generator that may or may not be one:
#   n, constant           the length, and the a of x^n - a or `fail`;
#   reading     rec(twist, root, alphabet, descending), how the text was read;
#   read        the function from such a reading to the polynomial;
#   usesRoot, isList      whether the root and the order of the entries matter.

SKEWCODES.DeclareFlag("root", "root", SKEWCODES.ParseText);
SKEWCODES.DeclareFlag("modulus", "modulus", SKEWCODES.ParseText);
SKEWCODES.DeclareFlag("alphabet", "alphabet", SKEWCODES.ParseText);
SKEWCODES.DeclareSwitch("descending", "descending", true);

# `options` are those of the command, and `name` gives the name of a value for errors.
SKEWCODES.RootOfOptions := function(R, options, name)
  if IsBound(options.root) and IsBound(options.modulus) then
    SKEWCODES.Error("<", name("root"), "> must be left out with a modulus (not be given too)");
  elif IsBound(options.modulus) then
    return SKEWCODES.ZeroOfModulus(R, name("modulus"), options.modulus);
  elif IsBound(options.root) then
    return LeadingCoefficient(SKEWCODES.Unit(R,
      SKEWCODES.ParseConstant(R, name("root"), options.root, fail), name("root")));
  fi;
  return fail;
end;

# `text` is the name of an alphabet, a list of elements, or `fail`.
SKEWCODES.AlphabetOfText := function(R, text, root)
  local word, reading;
  if text = fail then
    return fail;
  fi;
  word := SKEWCODES.ParseWord("--alphabet", text);
  if word in RecNames(SKEWCODES.namedAlphabets) then
    if root = fail then
      root := Z(R!.prime, R!.degree);
    fi;
    return SKEWCODES.namedAlphabets.(word)(R, root);
  elif SKEWCODES.HasWord(text) then
    SKEWCODES.Refuse("--alphabet", ["a list such as 0,1,w,w^2 or one of ",
      SKEWCODES.Quoted(Set(RecNames(SKEWCODES.namedAlphabets)))], text);
  fi;
  reading := SKEWCODES.NewReading(R, root, fail);
  return SKEWCODES.AlphabetOfList(R, "--alphabet", List(
    SKEWCODES.CellsOfRow(Filtered(text, character -> not character in "[]")),
    cell -> SKEWCODES.ElementOfText("--alphabet", cell, reading)));
end;

# The length alone, or [n,k] or [n,k,d], perhaps with the field as an index.
SKEWCODES.SetParameters := function(claim, name, text)
  local numbers;
  if not StartsWith(text, "[") then
    numbers := [text];
  elif ']' in text and Length(SKEWCODES.Parts(text, ",")) in [2, 3] then
    numbers := SKEWCODES.Parts(text{[2 .. Position(text, ']') - 1]}, ",");
  else
    SKEWCODES.Refuse(name, ["a length or of the form [n,k,d]"], text);
  fi;
  numbers := Concatenation(List(numbers, number -> SKEWCODES.ParseInteger(name, number)),
                           [fail, fail]);
  SKEWCODES.RequireRange(name, numbers[1], 1, SKEWCODES_KERNEL.maxDegree);
  claim.n := numbers[1];
  claim.dimension := numbers[2];
  claim.distance := numbers[3];
end;

# Whether the text lists coefficients, as digits or with commas, and is no formula.
SKEWCODES.IsCoefficientList := function(R, text)
  local signs;
  text := Filtered(SKEWCODES.Trimmed(text), character -> not character in "[]");
  signs := "0123456789 ().";
  if R!.size = 4 then
    Append(signs, "wWab");
  elif R!.size > 10 and ForAny(text, IsDigitChar) then
    Append(signs, "ABCDEFG");
  fi;
  if StartsWith(text, "(") and EndsWith(text, ")") and Position(text, '(', 1) = fail then
    text := text{[2 .. Length(text) - 1]};
  fi;
  return not IsEmpty(text) and (ForAll(text, character -> character in signs) or Number(
    SKEWCODES.SplitOutsideBrackets(text, ",;&"), cell -> not IsEmpty(cell)) > 1);
end;

SKEWCODES.SetGenerator := function(claim, name, text)
  local R, ring, parsed;
  R := claim.ring;
  ring := reading -> SKEWCODES.Ring(R!.prime, R!.degree, reading.twist, R!.name);
  claim.isList := SKEWCODES.IsCoefficientList(R, text);
  if not claim.isList then
    if claim.reading.descending then
      SKEWCODES.Refuse(name, ["a list of coefficients for --descending"], text);
    fi;
    parsed := SKEWCODES.ParsePolynomial(R, name, text, claim.reading.root <> fail);
    claim.usesRoot := parsed.roles.root <> fail;
    claim.read := reading -> SKEWCODES.PolynomialOfParsed(ring(reading), parsed, reading.root);
    return;
  fi;
  text := Filtered(SKEWCODES.Trimmed(text), character -> not character in "[]");
  claim.usesRoot := claim.reading.alphabet <> fail or SKEWCODES.HasFormula(text);
  if claim.reading.alphabet = fail and SKEWCODES.DefaultAlphabet(R) = fail and text <> "1"
     and not ForAny(text, IsAlphaChar) and SKEWCODES.IsAscii(text) then
    SKEWCODES.Error("<--alphabet> must be given for digits over ", R!.fieldName,
                    " (not be left out), since authors number its elements in several ways");
  fi;
  claim.read := function(reading)
    local entries, row;
    entries := SKEWCODES.NewReading(R, reading.root,
                                    SKEWCODES.AlphabetOfText(R, reading.alphabet, reading.root));
    entries.hasFormulas := entries.hasFormulas or SKEWCODES.HasFormula(text);
    row := SKEWCODES.ElementsOfRow(name, text, entries);
    if reading.descending then
      row := Reversed(row);
    fi;
    return SKEWCODES.Pack(ring(reading), row, name);
  end;
end;

# `texts` has q, n and generator, and `place` is "" or such as "line 3 of FILE".
SKEWCODES.ClaimOfGenerator := function(texts, options, place)
  local name, claim, R;
  name := what -> what;
  claim := rec(where := "", constant := fail);
  if not IsEmpty(place) then
    name := what -> Concatenation(what, " in ", place);
    claim.where := Concatenation(place, ": ");
  fi;
  R := SkewPolynomialRing(SKEWCODES.ParseField(name("q"), texts.q),
                          SKEWCODES.TakeOption(ShallowCopy(options), "twist", 1));
  claim.ring := R;
  claim.reading := rec(twist := R!.step, root := SKEWCODES.RootOfOptions(R, options, name),
    alphabet := SKEWCODES.ValueIn(options, "alphabet"), descending := IsBound(options.descending));
  SKEWCODES.SetParameters(claim, name("n"), SKEWCODES.Trimmed(texts.n));
  if IsBound(options.constant) then
    claim.constant := LeadingCoefficient(SKEWCODES.Unit(R,
      SKEWCODES.ParseConstant(R, name("constant"), options.constant, claim.reading.root),
      name("constant")));
  fi;
  SKEWCODES.SetGenerator(claim, name("generator"), texts.generator);
  SKEWCODES.RequireNonzero(name("generator"), claim.read(claim.reading));
  return claim;
end;

SKEWCODES.NoteTitle := function(number, file)
  SKEWCODES.Note("line ", number, " of ", file, " is taken as a title");
end;

# "-" is the standard input.
SKEWCODES.LinesOfOperand := function(name, file)
  if file = "-" then
    return SKEWCODES.ReadLines(name, "/dev/stdin");
  fi;
  return SKEWCODES.ReadLines(name, file);
end;

SKEWCODES.ClaimOfMatrix := function(q, options)
  local R, root, reading, rows, claim, title;
  R := SkewPolynomialRing(SKEWCODES.ParseField("q", q),
                          SKEWCODES.TakeOption(ShallowCopy(options), "twist", 1));
  root := SKEWCODES.RootOfOptions(R, options, IdFunc);
  reading := SKEWCODES.NewReading(R, root,
    SKEWCODES.AlphabetOfText(R, SKEWCODES.ValueIn(options, "alphabet"), root));
  rows := SKEWCODES.MatrixOfLines(options.matrix,
                                  SKEWCODES.LinesOfOperand("--matrix", options.matrix), reading);
  for title in reading.titles do
    SKEWCODES.NoteTitle(title.number, options.matrix);
  od;
  claim := rec(where := "", ring := R, dimension := fail, distance := fail,
               code := FastLinearCode(rows, CoefficientsRing(R)));
  if Dimension(claim.code) < Length(rows) then
    SKEWCODES.Note("the ", Length(rows), " rows have only the rank ", Dimension(claim.code));
  fi;
  # With a shift, the distance comes much sooner.
  claim.code := First([AsSkewConstacyclicCode(R, claim.code), claim.code], IsCode);
  return claim;
end;
