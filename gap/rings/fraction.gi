SKEWCODES.DescribeAs(IsSkewFraction, u -> "a fraction of skew polynomials");
SKEWCODES.NameFilter(IsSkewFraction, "a fraction of skew polynomials");

SKEWCODES.fractionType := NewType(NewFamily("SkewFractionsFamily", IsSkewFraction),
                                  IsSkewFraction and IsComponentObjectRep);

SKEWCODES.InstallForPair(SkewFraction, function(f, g)
  local common;
  SKEWCODES.RequireNonzero("g", g);
  common := LeftGcd(f, g);
  f := LeftQuotientRemainder(f, common)[1];
  g := LeftQuotientRemainder(g, common)[1];
  return Objectify(SKEWCODES.fractionType,
                   rec(top := LeadingCoefficient(g) ^ -1 * f, bottom := LeftMonicAssociate(g)));
end);

SKEWCODES.Install(NumeratorOfSkewFraction, "for a fraction", [IsSkewFraction], u -> u!.top);
SKEWCODES.Install(DenominatorOfSkewFraction, "for a fraction", [IsSkewFraction], u -> u!.bottom);

# The operand as a fraction over the ring of u.
SKEWCODES.FractionLike := function(u, operand)
  local R;
  R := RingOfSkewPolynomial(u!.top);
  if IsSkewFraction(operand) then
    SKEWCODES.InRing(R, operand!.top, "operand");
    return operand;
  fi;
  return SkewFraction(SKEWCODES.InRing(R, operand, "operand"), R!.one);
end;

SKEWCODES.InstallForFractions := function(operation, method)
  local filter;
  for filter in [IsSkewFraction, IsSkewPolynomial, IsFFE, IsRat] do
    InstallOtherMethod(operation, "for a fraction and an operand", [IsSkewFraction, filter], 20,
                       {u, v} -> method(u, SKEWCODES.FractionLike(u, v)));
  od;
  for filter in [IsSkewPolynomial, IsFFE, IsRat] do
    InstallOtherMethod(operation, "for an operand and a fraction", [filter, IsSkewFraction], 20,
                       {u, v} -> method(SKEWCODES.FractionLike(v, u), v));
  od;
end;

# Both rest on a common left multiple: coeff3 * f = -coeff4 * g.
SKEWCODES.InstallForFractions(\+, function(u, v)
  local ore;
  ore := RightGcdex(u!.bottom, v!.bottom);
  return SkewFraction(ore.coeff3 * u!.top - ore.coeff4 * v!.top, ore.coeff3 * u!.bottom);
end);

SKEWCODES.InstallForFractions(\*, function(u, v)
  local ore;
  ore := RightGcdex(u!.top, v!.bottom);
  return SkewFraction(-ore.coeff4 * v!.top, ore.coeff3 * u!.bottom);
end);

SKEWCODES.InstallForFractions(\/, function(u, v)
  SKEWCODES.RequireNonzero("divisor", v!.top);
  return u * Inverse(v);
end);

SKEWCODES.InstallForFractions(\=, {u, v} -> u!.bottom = v!.bottom and u!.top = v!.top);
SKEWCODES.InstallForFractions(\<, {u, v} -> [u!.bottom, u!.top] < [v!.bottom, v!.top]);

InstallMethod(InverseOp, "for a fraction", [IsSkewFraction], function(u)
  if IsZero(u!.top) then
    return fail;
  fi;
  return SkewFraction(u!.bottom, u!.top);
end);

InstallMethod(AdditiveInverseOp, "for a fraction", [IsSkewFraction],
u -> SkewFraction(-u!.top, u!.bottom));
InstallMethod(ZeroOp, "for a fraction", [IsSkewFraction], u -> SKEWCODES.FractionLike(u, 0));
InstallMethod(OneOp, "for a fraction", [IsSkewFraction], u -> SKEWCODES.FractionLike(u, 1));

InstallMethod(String, "for a fraction", [IsSkewFraction],
u -> SKEWCODES.Text(["(", u!.bottom, ")^-1*(", u!.top, ")"]));
SKEWCODES.InstallPrinting(IsSkewFraction, String, String);
