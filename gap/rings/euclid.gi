# Either of the two polynomials may be given as a scalar.
SKEWCODES.InstallForPair := function(operation, method)
  SKEWCODES.Install(operation, "for skew polynomials", [IsSkewPolynomial, IsSkewPolynomial],
                    {f, g} -> method(f, SKEWCODES.InRing(FamilyObj(f)!.ring, g, "g")));
  InstallOtherMethod(operation, "for a skew polynomial and a scalar",
    [IsSkewPolynomial, IsRingElement],
    {f, g} -> method(f, SKEWCODES.Constant(FamilyObj(f)!.ring, g, "g")));
  InstallOtherMethod(operation, "for a scalar and a skew polynomial",
    [IsRingElement, IsSkewPolynomial],
    {f, g} -> method(SKEWCODES.Constant(FamilyObj(g)!.ring, f, "f"), g));
end;

# The polynomials of a list as elements of one ring, which the first among them fixes.
SKEWCODES.InOneRing := function(polys)
  local first;
  SKEWCODES.RequireDenseList("polys", polys);
  first := First(polys, IsSkewPolynomial);
  if IsBool(first) then
    SKEWCODES.Refuse("polys", ["a list with at least one skew polynomial"], polys);
  fi;
  return List([1 .. Length(polys)], i ->
    SKEWCODES.InRing(FamilyObj(first)!.ring, polys[i], SKEWCODES.Text(["polys[", i, "]"])));
end;

SKEWCODES.Fold := {kernelFunction, isLeft} -> function(polys...)
  if Length(polys) = 1 and IsList(polys[1]) then
    polys := polys[1];
  fi;
  return SKEWCODES_KERNEL.Monic(
    Iterated(SKEWCODES.InOneRing(polys), {f, g} -> kernelFunction(f, g, isLeft)), isLeft);
end;

SKEWCODES.InstallEuclid := function(isLeft, names)
  SKEWCODES.InstallForPair(names.divide, function(f, g)
    SKEWCODES.RequireNonzero("g", g);
    return SKEWCODES_KERNEL.Divide(f, g, isLeft);
  end);
  SKEWCODES.InstallForPair(names.isDivisible, {f, g} -> IsZero(names.divide(f, g)[2]));
  SKEWCODES.InstallForPair(names.gcdex, {f, g} -> SKEWCODES_KERNEL.Gcdex(f, g, isLeft));
  InstallGlobalFunction(names.gcd, SKEWCODES.Fold(SKEWCODES_KERNEL.Gcd, isLeft));
  InstallGlobalFunction(names.lcm, SKEWCODES.Fold(SKEWCODES_KERNEL.Lcm, isLeft));
  SKEWCODES.Install(names.powerMod, "for skew polynomials and an exponent",
  [IsSkewPolynomial, IsInt, IsSkewPolynomial], function(f, e, g)
    if e < 0 then
      SKEWCODES.Refuse("e", ["a nonnegative integer"], e);
    fi;
    SKEWCODES.RequireNonzero("g", SKEWCODES.InRing(FamilyObj(f)!.ring, g, "g"));
    return SKEWCODES_KERNEL.PowerMod(f, e, g, isLeft);
  end);
end;

SKEWCODES.InstallEuclid(false, rec(
  divide := RightQuotientRemainder, isDivisible := IsRightDivisibleBy, gcdex := RightGcdex,
  gcd := RightGcd, lcm := LeftLcm, powerMod := RightPowerMod));

SKEWCODES.InstallEuclid(true, rec(
  divide := LeftQuotientRemainder, isDivisible := IsLeftDivisibleBy, gcdex := LeftGcdex,
  gcd := LeftGcd, lcm := RightLcm, powerMod := LeftPowerMod));

SKEWCODES.Quotient := {f, g} -> SKEWCODES_KERNEL.Divide(f, g, false)[1];
SKEWCODES.Remainder := {f, g} -> SKEWCODES_KERNEL.Divide(f, g, false)[2];
