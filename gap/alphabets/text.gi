# Polynomials over an alphabet as text.

SKEWCODES.PolynomialText := function(f, notation)
  local R, coefficients, powers;
  R := FamilyObj(f)!.ring;
  coefficients := CoefficientsOfSkewPolynomial(f);
  powers := List([1 .. Length(coefficients) - 1],
                 i -> SKEWCODES.PowerString(notation.name(R!.plain!.name), i, notation));
  return SKEWCODES.SumOfTerms(Reversed(coefficients), Reversed(Concatenation([""], powers)),
    c -> SKEWCODES.ElementText(R!.alphabet, c, notation), notation.times);
end;

InstallMethod(String, "over an alphabet", [IsAlphabetPolynomial],
f -> SKEWCODES.PolynomialText(f, SKEWCODES.notations.plain));

SKEWCODES.InstallOverAlphabet(FormatSkewPolynomial, [IsAlphabetPolynomial], String);

SKEWCODES.InstallOverAlphabet(FormatSkewPolynomial, [IsAlphabetPolynomial, IsObject],
function(f, format)
  if SKEWCODES.RequireChoice("format", format, ["text", "latex"]) = "latex" then
    return SKEWCODES.PolynomialText(f, SKEWCODES.notations.latex);
  fi;
  return String(f);
end);

# The variables have their own names. One more letter is the root: any if its value is given, and
# else only a customary one, since it may be a misspelt variable.
SKEWCODES.ReadOverAlphabet := function(R, text, root)
  local A, letters, parsed, other;
  if not IsString(text) then
    SKEWCODES.Refuse("text", ["a string"], text);
  fi;
  A := R!.alphabet;
  letters := rec((R!.plain!.name) := R!.x);
  Perform([1 .. Length(A!.names)], function(i)
    letters.(A!.names[i]) := GeneratorsOfAlgebraWithOne(A)[i] * One(R);
  end);
  parsed := SKEWCODES.ParseExpression("text", text, Concatenation([R!.plain!.name], A!.names));
  other := First(parsed.letters, letter -> not IsBound(letters.(letter.value)));
  if other <> fail and root <> fail then
    letters.(other.value) := root * One(R);
  elif other <> fail and SKEWCODES.VariableRank(other.value) = 0 then
    letters.(other.value) := Z(R!.plain!.prime, R!.plain!.degree) * One(R);
  fi;
  return SKEWCODES.ValueOfExpression(parsed, rec(field := LeftActingDomain(A), one := One(R),
    degree := Degree, letters := letters,
    powers := rec((R!.plain!.name) := i -> SKEWCODES.ShiftedPolynomial(One(R), i))));
end;

SKEWCODES.InstallOverAlphabet(SkewPolynomialByString, [IsAlphabetPolynomialRing, IsObject],
{R, text} -> SKEWCODES.ReadOverAlphabet(R, text, fail));

SKEWCODES.InstallOverAlphabet(SkewPolynomialByString,
[IsAlphabetPolynomialRing, IsObject, IsObject],
{R, text, root} -> SKEWCODES.ReadOverAlphabet(R, text, SKEWCODES.GivenRoot(R!.plain, root)));
