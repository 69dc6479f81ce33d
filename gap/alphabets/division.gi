# Division by a polynomial over an alphabet whose leading coefficient is a unit.

SKEWCODES.DivideOverAlphabet := function(R, f, g, isLeft)
  local inverse, quotient, shift, c, term;
  f := SKEWCODES.InAlphabetRing(R, f, "f");
  g := SKEWCODES.InAlphabetRing(R, g, "g");
  inverse := Inverse(LeadingCoefficient(g));
  if IsBool(inverse) then
    SKEWCODES.Error("<g> must have a unit as its leading coefficient (not ", LeadingCoefficient(g),
                    ")");
  fi;
  quotient := Zero(R);
  while Degree(f) >= Degree(g) do
    shift := Degree(f) - Degree(g);
    if isLeft then
      c := SKEWCODES.TwistedElement(R, inverse * LeadingCoefficient(f), -Degree(g));
      term := SKEWCODES.PolynomialOfElements(R, [c]);
      f := f - SKEWCODES.ShiftedPolynomial(g * term, shift);
    else
      c := LeadingCoefficient(f) * SKEWCODES.TwistedElement(R, inverse, shift);
      term := SKEWCODES.PolynomialOfElements(R, [c]);
      f := f - SKEWCODES.ShiftedPolynomial(term * ApplyTwist(g, shift), shift);
    fi;
    quotient := quotient + SKEWCODES.ShiftedPolynomial(term, shift);
  od;
  return [quotient, f];
end;

SKEWCODES.InstallDivisionOverAlphabet := function(divide, isDivisible, isLeft)
  local install;
  install := function(operation, method)
    SKEWCODES.InstallMixed(operation, IsAlphabetPolynomial, [IsObject], f -> FamilyObj(f)!.ring,
                           method);
  end;
  install(divide, {R, f, g} -> SKEWCODES.DivideOverAlphabet(R, f, g, isLeft));
  install(isDivisible, {R, f, g} -> IsZero(SKEWCODES.DivideOverAlphabet(R, f, g, isLeft)[2]));
end;

SKEWCODES.InstallDivisionOverAlphabet(RightQuotientRemainder, IsRightDivisibleBy, false);
SKEWCODES.InstallDivisionOverAlphabet(LeftQuotientRemainder, IsLeftDivisibleBy, true);

SKEWCODES.InstallOverAlphabet(Value, [IsAlphabetPolynomial, IsObject], function(f, b)
  local R;
  R := FamilyObj(f)!.ring;
  return LeadingCoefficient(
    RightQuotientRemainder(f, R!.x - SKEWCODES.InAlphabet(R!.alphabet, b, "b"))[2]);
end);
