# Returns the parsed text with the `roles` of its letters, which hold for any twist and root.
SKEWCODES.ParsePolynomial := function(R, name, text, isRootGiven)
  local parsed, tree, digits;
  parsed := SKEWCODES.ParseExpression(name, text, [R!.name]);
  tree := parsed.tree;
  digits := NormalizedWhitespace(parsed.source.plain);
  if Length(digits) > 1 and ForAll(digits, IsDigitChar)
     and (digits[1] = '0' or Int(digits) >= R!.prime) then
    SKEWCODES.RefuseAt(parsed.source, tree, ["a polynomial"],
                       "; SkewPolynomialByDigits reads a string of digits");
  fi;
  parsed.roles := SKEWCODES.RolesOfLetters(R, parsed, isRootGiven);
  return parsed;
end;

SKEWCODES.PolynomialOfParsed := {R, parsed, root} ->
  SKEWCODES.ValueOfExpression(parsed, SKEWCODES.MeaningOfRoles(R, parsed.roles, root));

# The least zero in the field of a polynomial over the prime field, or of its text. The text may be
# an equation.
SKEWCODES.ZeroOfModulus := function(R, name, modulus)
  local S, sides, meaning, f, zeros;
  S := SKEWCODES.Ring(R!.prime, R!.degree, 0, "x");
  if IsString(modulus) then
    sides := List(SplitString(Concatenation(modulus, " "), "="),
                  side -> SKEWCODES.ParseExpression(name, side, []));
    meaning := rec(field := GF(R!.prime), one := S!.one, degree := Degree, letters := rec());
    f := First(Concatenation(List(sides, side -> side.letters)));
    if f = fail or Length(sides) > 2 then
      SKEWCODES.Refuse(name, ["a polynomial or an equation in one letter"], modulus);
    fi;
    meaning.letters.(f.value) := S!.x;
    f := Iterated(List(sides, side -> SKEWCODES.ValueOfExpression(side, meaning)), \-);
  else
    f := SKEWCODES.TryPack(S, CoefficientsOfUnivariatePolynomial(modulus));
  fi;
  if not IsInt(f) and Degree(f) in [1 .. R!.degree] and R!.degree mod Degree(f) = 0
     and SKEWCODES_KERNEL.ApplyFrobenius(f, 1 mod R!.degree) = f then
    zeros := Set(RightDivisors(f, 1), g -> -SKEWCODES.Coefficient(g, 0));
    if not IsEmpty(zeros) and DegreeFFE(zeros[1]) = Degree(f) and not IsZero(zeros[1]) then
      return zeros[1];
    fi;
  fi;
  SKEWCODES.Refuse(name, ["an irreducible polynomial over GF(", R!.prime,
                          ") with a nonzero root in ", R!.fieldName], modulus);
end;

SKEWCODES.Install(SkewPolynomialByString, "for a ring and a text", [IsSkewPolynomialRing, IsString],
{R, text} -> SKEWCODES.PolynomialOfParsed(R, SKEWCODES.ParsePolynomial(R, "text", text, false),
                                          fail));

SKEWCODES.Install(SkewPolynomialByString, "for a ring, a text and a root",
[IsSkewPolynomialRing, IsString, IsObject], function(R, text, root)
  if IsStringRep(root) or IsRationalFunction(root) and IsUnivariatePolynomial(root) then
    root := SKEWCODES.ZeroOfModulus(R, "root", root);
  fi;
  return SKEWCODES.PolynomialOfParsed(R, SKEWCODES.ParsePolynomial(R, "text", text, true),
                                      LeadingCoefficient(SKEWCODES.Unit(R, root, "root")));
end);

SKEWCODES.PolynomialOfDigits := function(R, digits, alphabet)
  SKEWCODES.RequireDenseList("digits", digits);
  if IsString(digits) and (IsStringRep(digits) or not IsEmpty(digits)) then
    return SKEWCODES.Pack(R, SKEWCODES.ElementsOfDigits("digits", digits, alphabet), "digits");
  fi;
  return SKEWCODES.Pack(R, List([1 .. Length(digits)], function(i)
    if not IsInt(digits[i]) or digits[i] < 0 or digits[i] >= alphabet.size then
      SKEWCODES.RequireRange(SKEWCODES.Text(["digits[", i, "]"]), digits[i], 0, alphabet.size - 1);
    fi;
    return alphabet.at(digits[i]);
  end), "digits");
end;

SKEWCODES.Install(SkewPolynomialByDigits, "for a ring, digits and an alphabet",
[IsSkewPolynomialRing, IsList, IsList], {R, digits, alphabet} ->
  SKEWCODES.PolynomialOfDigits(R, digits, SKEWCODES.AlphabetOfList(R, "alphabet", alphabet)));

SKEWCODES.Install(SkewPolynomialByDigits, "for a ring and digits", [IsSkewPolynomialRing, IsList],
function(R, digits)
  if SKEWCODES.DefaultAlphabet(R) = fail then
    SKEWCODES.Error("<alphabet> must be given over ", R!.fieldName, " (not be left out), since ",
                    "authors number its elements in several ways");
  fi;
  return SKEWCODES.PolynomialOfDigits(R, digits, SKEWCODES.DefaultAlphabet(R));
end);

SKEWCODES.Install(FormatSkewPolynomial, "for a skew polynomial and a format",
[IsSkewPolynomial, IsString], function(f, format)
  if SKEWCODES.RequireChoice("format", format, ["text", "latex"]) = "latex" then
    return SKEWCODES.ShortPolynomial(f, SKEWCODES.notations.latex);
  fi;
  return SKEWCODES.ShortPolynomial(f, SKEWCODES.notations.plain);
end);

SKEWCODES.Install(FormatSkewPolynomial, "for a skew polynomial", [IsSkewPolynomial],
f -> FormatSkewPolynomial(f, "text"));
