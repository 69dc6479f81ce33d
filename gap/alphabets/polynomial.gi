# A polynomial over an alphabet with the basis b_1, ..., b_d is the sum of b_k * parts[k], where the
# `parts` lie in the plain ring. So the kernel for fields does the arithmetic.

SKEWCODES.DescribeAs(IsAlphabetPolynomial,
f -> Concatenation("a polynomial over the alphabet ", FamilyObj(f)!.ring!.alphabet!.description));
SKEWCODES.DescribeAs(list -> IsPlistRep(list) and ForAny(list, IsAlphabetPolynomial),
list -> "a list with a polynomial over an alphabet");

SKEWCODES.PolynomialOfParts := {R, parts} ->
  Objectify(R!.polynomialType, rec(parts := Immutable(parts)));

SKEWCODES.LengthOfParts := parts -> Maximum(List(parts, SKEWCODES_KERNEL.Length));

# The parts after each b_k is replaced by row k of the matrix.
SKEWCODES.MixParts := function(R, parts, matrix)
  local length;
  length := SKEWCODES.LengthOfParts(parts);
  return List(TransposedMat(matrix), column -> SKEWCODES_KERNEL.Combination(
    SKEWCODES.TryPack(R!.plain, column), PlainListCopy(parts), length));
end;

SKEWCODES.PolynomialOfElements := {R, elements} -> SKEWCODES.PolynomialOfParts(R,
  List([1 .. Dimension(R!.alphabet)],
       k -> SKEWCODES.TryPack(R!.plain, List(elements, c -> c!.vector[k]))));

SKEWCODES.ElementsOfParts := {R, parts, n} ->
  List(TransposedMat(List(parts, part -> PlainListCopy(SKEWCODES.Unpack(part, n)))),
       vector -> SKEWCODES.AlphabetElement(R!.alphabet, vector));

SKEWCODES.ShiftedPolynomial := {f, i} -> SKEWCODES.PolynomialOfParts(FamilyObj(f)!.ring,
  List(f!.parts, part -> SKEWCODES_KERNEL.Shift(part, i)));

SKEWCODES.TryInAlphabetRing := function(R, f)
  if f in R then
    return f;
  fi;
  f := SKEWCODES.TryInAlphabet(R!.alphabet, f);
  if IsBool(f) then
    return fail;
  fi;
  return SKEWCODES.PolynomialOfElements(R, [f]);
end;

SKEWCODES.InAlphabetRing := function(R, f, name)
  local polynomial;
  polynomial := SKEWCODES.TryInAlphabetRing(R, f);
  if not IsBool(polynomial) then
    return polynomial;
  elif IsAlphabetPolynomial(f) or IsSkewPolynomial(f) then
    SKEWCODES.Error("<", name, "> must be a polynomial in ", R!.description, " (not one in ",
                    FamilyObj(f)!.ring!.description, ")");
  fi;
  SKEWCODES.Refuse(name, ["a polynomial or a constant in ", R!.description], f);
end;

# The matrices of 1, theta, theta^2, ..., up to `count` of them or until they repeat.
SKEWCODES.TwistCycle := function(R, count)
  local matrices, next;
  matrices := [R!.alphabet!.products[1]];
  next := R!.twist;
  while Length(matrices) < count and not IsOne(next) do
    Add(matrices, next);
    next := SKEWCODES.TwistedEntries(R!.plain, next, 1) * R!.twist;
  od;
  return matrices;
end;

# The terms whose degree is r modulo t.
SKEWCODES.TermsInClass := function(f, r, t)
  local coefficients, kept, positions;
  if t = 1 or IsZero(f) then
    return f;
  fi;
  coefficients := CoefficientsOfSkewPolynomial(f);
  kept := 0 * coefficients;
  positions := r + 1 + t * [0 .. QuoInt(Length(kept) + t - r - 1, t) - 1];
  kept{positions} := coefficients{positions};
  return SKEWCODES.TryPack(FamilyObj(f)!.ring, kept);
end;

# If theta^t fixes the basis, a polynomial h over F with degrees that are r modulo t has
# h * b_k = theta^r(b_k) * h.
SKEWCODES.ProductOverAlphabet := function(R, f, g)
  local cycle, sum, j, r, h;
  cycle := SKEWCODES.TwistCycle(R, SKEWCODES.LengthOfParts(f!.parts));
  sum := Zero(R)!.parts;
  for j in [1 .. Length(sum)] do
    for r in [0 .. Length(cycle) - 1] do
      h := SKEWCODES.TermsInClass(f!.parts[j], r, Length(cycle));
      if not IsZero(h) then
        sum := ListN(sum, SKEWCODES.MixParts(R, List(g!.parts, part -> h * part),
                                             cycle[r + 1] * R!.alphabet!.products[j]), \+);
      fi;
    od;
  od;
  return SKEWCODES.PolynomialOfParts(R, sum);
end;

SKEWCODES.InstallRingOperations(IsAlphabetPolynomial,
[IsFFE, IsRat, IsAlphabetElement, IsRationalFunction, IsSkewPolynomial], f -> FamilyObj(f)!.ring,
rec(
  inParent := SKEWCODES.InAlphabetRing,
  tryInParent := SKEWCODES.TryInAlphabetRing,
  key := f -> [SKEWCODES.LengthOfParts(f!.parts), f!.parts],
  sum := {R, f, g} -> SKEWCODES.PolynomialOfParts(R, ListN(f!.parts, g!.parts, \+)),
  product := SKEWCODES.ProductOverAlphabet));

InstallMethod(AdditiveInverseOp, "over an alphabet", [IsAlphabetPolynomial],
f -> SKEWCODES.PolynomialOfParts(FamilyObj(f)!.ring, List(f!.parts, AdditiveInverse)));
InstallMethod(ZeroOp, "over an alphabet", [IsAlphabetPolynomial], f -> Zero(FamilyObj(f)!.ring));
InstallMethod(OneOp, "over an alphabet", [IsAlphabetPolynomial], f -> One(FamilyObj(f)!.ring));

# `fail` would be wrong for a unit such as 1 + u*x with u^2 = 0.
InstallMethod(InverseOp, "over an alphabet", [IsAlphabetPolynomial], function(f)
  if Degree(f) > 0 then
    SKEWCODES.Refuse("divisor", ["a constant; RightQuotientRemainder and LeftQuotientRemainder ",
                                 "divide by other polynomials"], f);
  elif IsBool(Inverse(LeadingCoefficient(f))) then
    return fail;
  fi;
  return Inverse(LeadingCoefficient(f)) * One(f);
end);

InstallMethod(\^, "over an alphabet", [IsAlphabetPolynomial, IsInt], function(f, exponent)
  if exponent < 0 then
    return (1 / f) ^ -exponent;
  elif Degree(f) > 0 then
    SKEWCODES.RequireRange("exponent", exponent, 0, QuoInt(SKEWCODES_KERNEL.maxDegree, Degree(f)));
  fi;
  TryNextMethod();
end);

InstallOtherMethod(Degree, "over an alphabet", [IsAlphabetPolynomial],
f -> Maximum(List(f!.parts, Degree)));

InstallOtherMethod(LeadingCoefficient, "over an alphabet", [IsAlphabetPolynomial],
f -> SKEWCODES.AlphabetElement(FamilyObj(f)!.ring!.alphabet,
  List(f!.parts, part -> SKEWCODES.Coefficient(part, Maximum(0, Degree(f))))));

InstallMethod(DefaultRingByGenerators, "over an alphabet", [IsAlphabetPolynomialCollection],
polys -> FamilyObj(Representative(polys))!.ring);

SKEWCODES.InstallOverAlphabet(RingOfSkewPolynomial, [IsAlphabetPolynomial],
f -> FamilyObj(f)!.ring);

SKEWCODES.InstallOverAlphabet(SkewPolynomial, [IsAlphabetPolynomialRing, IsObject], {R, coeffs} ->
  SKEWCODES.PolynomialOfElements(R, SKEWCODES.ListInAlphabet(R!.alphabet, coeffs, "coeffs")));

SKEWCODES.InstallOverAlphabet(CoefficientsOfSkewPolynomial, [IsAlphabetPolynomial],
f -> SKEWCODES.ElementsOfParts(FamilyObj(f)!.ring, f!.parts, SKEWCODES.LengthOfParts(f!.parts)));

SKEWCODES.InstallOverAlphabet(RandomSkewPolynomial,
[IsRandomSource, IsAlphabetPolynomialRing, IsObject], function(rs, R, d)
  local f;
  SKEWCODES.RequireRange("d", d, 0, SKEWCODES_KERNEL.maxDegree - 1);
  repeat
    f := SKEWCODES.PolynomialOfParts(R, List(One(R)!.parts, part -> SKEWCODES.Remainder(
      RandomSkewPolynomial(rs, R!.plain, d + 1), SKEWCODES_KERNEL.Shift(R!.plain!.x, d))));
  until Degree(f) = d;
  return f;
end);

SKEWCODES.InstallOverAlphabet(RandomSkewPolynomial, [IsAlphabetPolynomialRing, IsObject],
{R, d} -> RandomSkewPolynomial(GlobalMersenneTwister, R, d));

SKEWCODES.InstallOverAlphabet(ApplyTwist, [IsAlphabetPolynomial, IsObject], function(f, i)
  local R;
  R := FamilyObj(f)!.ring;
  return SKEWCODES.PolynomialOfParts(R, SKEWCODES.MixParts(R,
    List(f!.parts, part -> ApplyTwist(part, i)), SKEWCODES.TwistMatrix(R, i)));
end);
