# Polynomials as text.

# `coefficient` writes a nonzero element and `power` a positive power of the indeterminate.
SKEWCODES.JoinTerms := function(coefficients, coefficient, times, power)
  local text, i, c, term;
  text := "";
  for i in [Length(coefficients) - 1, Length(coefficients) - 2 .. 0] do
    c := coefficients[i + 1];
    if IsZero(c) then
      continue;
    elif not IsOne(c) and IsOne(-c) then
      Add(text, '-');
      c := -c;
    elif not IsEmpty(text) then
      Add(text, '+');
    fi;
    if i = 0 or not IsOne(c) then
      term := coefficient(c);
      if '+' in term then
        term := Concatenation("(", term, ")");
      fi;
      Append(text, term);
      if i > 0 then
        Append(text, times);
      fi;
    fi;
    if i > 0 then
      Append(text, power(i));
    fi;
  od;
  return text;
end;

# How each language writes a product, and a power with an exponent above 1.
SKEWCODES.notations := rec(
  plain := rec(times := "*", before := "^", after := ""),
  python := rec(times := "*", before := "**", after := ""),
  latex := rec(times := " ", before := "^{", after := "}"));

SKEWCODES.PowerString := function(base, exponent, notation)
  if exponent = 1 then
    return base;
  fi;
  return SKEWCODES.Text([base, notation.before, exponent, notation.after]);
end;

# An element in terms of w = Z(q): as a power where logarithms are cheap, and else as a sum.
SKEWCODES.ShortElement := function(R, c, notation)
  local power;
  power := i -> SKEWCODES.PowerString("w", i, notation);
  if IsZero(c) or IsOne(c) or R!.degree = 1 then
    return String(SKEWCODES.InField(R, c));
  elif R!.isSmall then
    return power(LogFFE(c, Z(R!.size)));
  fi;
  return SKEWCODES.JoinTerms(CoefficientsQadic(SKEWCODES.NumberOfElement(R, c), R!.prime),
                             String, notation.times, power);
end;

SKEWCODES.ShortPolynomial := function(f, notation)
  local R;
  R := FamilyObj(f)!.ring;
  return SKEWCODES.JoinTerms(CoefficientsOfSkewPolynomial(f),
    c -> SKEWCODES.ShortElement(R, c, notation), notation.times,
    i -> SKEWCODES.PowerString(R!.name, i, notation));
end;

SKEWCODES.Lines := lines -> Concatenation(List(lines, line -> Concatenation(line, "\n")));

# As JSON and Graphviz read it.
SKEWCODES.QuotedString := text ->
  Concatenation("\"", ReplacedString(ReplacedString(text, "\\", "\\\\"), "\"", "\\\""), "\"");
