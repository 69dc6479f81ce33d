# What a published generator does if it is no right divisor. Each finding is a sentence.

SKEWCODES.maxDiagnosedField := 1024;
SKEWCODES.maxReadings := 4000;

SKEWCODES.BinomialText := {R, n, a} -> FormatSkewPolynomial(SKEWCODES.Binomial(R, n, a));

# One generator of the field for each minimal polynomial, since conjugates give equivalent codes.
SKEWCODES.RootChanges := function(R)
  local powers;
  powers := Filtered([1 .. R!.size - 2], function(i)
    local orbit;
    orbit := Set([0 .. R!.degree - 1], j -> i * R!.prime ^ j mod (R!.size - 1));
    return Length(orbit) = R!.degree and orbit[1] = i;
  end);
  return List(powers, function(i)
    local root, modulus;
    root := Z(R!.size) ^ i;
    modulus := SKEWCODES.Pack(R, CoefficientsOfUnivariatePolynomial(
      MinimalPolynomial(GF(R!.prime), root)), "modulus");
    modulus := SKEWCODES.JoinTerms(List(CoefficientsOfSkewPolynomial(modulus), IntFFE), String, "*",
      j -> SKEWCODES.PowerString("a", j, SKEWCODES.notations.plain));
    return rec(name := "root", value := root, text := SKEWCODES.Text(["another root (--root ",
      FormatSkewPolynomial(root * R!.one), ", or --modulus ", modulus, ")"]));
  end);
end;

# For each component of the reading, the other values that the author may have meant.
SKEWCODES.ChangesOfReading := function(claim)
  local R, changes;
  R := claim.ring;
  changes := [List([0 .. R!.degree - 1], s -> rec(name := "twist", value := s,
    text := SKEWCODES.Text(["another twist (--twist ", s, ")"])))];
  if claim.usesRoot and R!.size <= SKEWCODES.maxDiagnosedField then
    Add(changes, Filtered(SKEWCODES.RootChanges(R),
                          change -> claim.reading.root <> fail or change.value <> Z(R!.size)));
  fi;
  if claim.isList then
    Add(changes, [rec(name := "descending", value := true,
                      text := "the digits in reverse order (--descending)"),
                  rec(name := "descending", value := false,
                      text := "the digits in reverse order (no --descending)")]);
    if claim.reading.alphabet <> fail and R!.size <= SKEWCODES.maxDiagnosedField then
      Add(changes, List(Set(RecNames(SKEWCODES.namedAlphabets)), name -> rec(name := "alphabet",
        value := name, text := Concatenation("another alphabet (--alphabet ", name, ")"))));
    fi;
  fi;
  return List(changes,
              list -> Filtered(list, change -> claim.reading.(change.name) <> change.value));
end;

# The readings with the fewest changes that make the generator a right divisor.
SKEWCODES.OtherReadings := function(claim)
  local changes, findings, count, tries, chosen, reading, change, g, a;
  changes := SKEWCODES.ChangesOfReading(claim);
  findings := [];
  for count in [1 .. Length(changes)] do
    tries := Concatenation(List(Combinations([1 .. Length(changes)], count),
                                which -> Cartesian(changes{which})));
    for chosen in tries{[1 .. Minimum(Length(tries), SKEWCODES.maxReadings)]} do
      reading := ShallowCopy(claim.reading);
      for change in chosen do
        reading.(change.name) := change.value;
      od;
      g := claim.read(reading);
      if Degree(g) > 0 and Length(findings) < 8 then
        a := SKEWCODES.ConstantOfDivisor(g, claim.n);
        if a <> fail then
          Add(findings, SKEWCODES.Text(["With ",
            JoinStringsWithSeparator(List(chosen, change -> change.text), " and "),
            " it is a right divisor of ", SKEWCODES.BinomialText(claim.ring, claim.n, a), "."]));
        fi;
      fi;
    od;
    if not IsEmpty(findings) then
      break;
    fi;
  od;
  return findings;
end;

SKEWCODES.OtherDivisions := function(g, n)
  local R, findings, rest, length;
  R := RingOfSkewPolynomial(g);
  findings := [];
  rest := LeftQuotientRemainder(R!.x ^ n, g)[2];
  if Degree(rest) = 0 then
    Add(findings, SKEWCODES.Text(["It divides ",
      SKEWCODES.BinomialText(R, n, LeadingCoefficient(rest)), " on the left."]));
  fi;
  rest := SKEWCODES.ConstantOfDivisor(g, n);
  if rest <> fail then
    Add(findings, SKEWCODES.Text(["With another constant (--constant ",
      FormatSkewPolynomial(rest * R!.one), ") it is a right divisor of ",
      SKEWCODES.BinomialText(R, n, rest), "."]));
    return findings;
  fi;
  rest := R!.one;
  for length in [1 .. Minimum(2 * n, 10000)] do
    rest := SKEWCODES.Remainder(R!.x * rest, g);
    if Degree(rest) = 0 and length > Degree(g) then
      Add(findings, SKEWCODES.Text(["For the length ", length, " it is a right divisor of ",
        SKEWCODES.BinomialText(R, length, LeadingCoefficient(rest)), "."]));
      break;
    fi;
  od;
  return findings;
end;

# The code that all shifts of g span, for the constant that makes it least.
SKEWCODES.LargerCode := function(claim, g)
  local R, constants, divisors, best, code;
  R := claim.ring;
  if claim.constant <> fail then
    constants := [claim.constant];
  elif R!.size <= SKEWCODES.maxDiagnosedField then
    constants := List([0 .. R!.size - 2], i -> Z(R!.size) ^ i);
  else
    constants := [1, -1];
  fi;
  divisors := List(constants, a -> RightGcd(SKEWCODES.Binomial(R, claim.n, a), g));
  best := PositionMaximum(divisors, Degree);
  code := "the whole space";
  if Degree(divisors[best]) > 0 then
    code := SKEWCODES.Text(["the larger [", claim.n, ",", claim.n - Degree(divisors[best]),
                            "] code of ", FormatSkewPolynomial(divisors[best])]);
  fi;
  return SKEWCODES.Text(["Modulo ", SKEWCODES.BinomialText(R, claim.n, constants[best]),
                         " it generates ", code, "."]);
end;

SKEWCODES.Diagnosis := function(claim, g)
  local binomial;
  binomial := SKEWCODES.Text(["x^", claim.n, "-a for any nonzero a"]);
  if claim.constant <> fail then
    binomial := SKEWCODES.BinomialText(claim.ring, claim.n, claim.constant);
  fi;
  return JoinStringsWithSeparator(Concatenation(
    [SKEWCODES.Text([claim.where, FormatSkewPolynomial(g), " is no right divisor of ", binomial,
                     " in ", SKEWCODES.FieldTitle(claim.ring), "."])],
    SKEWCODES.OtherDivisions(g, claim.n), SKEWCODES.OtherReadings(claim),
    [SKEWCODES.LargerCode(claim, g)]), "\n  ");
end;
