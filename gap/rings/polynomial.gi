SKEWCODES.NameFilter(IsSkewPolynomial, "a skew polynomial");
SKEWCODES.DescribeAs(IsSkewPolynomial, function(f)
  if SKEWCODES_KERNEL.Weight(f) > 20 then
    return SKEWCODES.Text(["a skew polynomial of degree ", Degree(f)]);
  fi;
  return ViewString(f);
end);

# A polynomial of R, or a scalar as a constant one.
SKEWCODES.InRing := function(R, f, name)
  if not IsSkewPolynomial(f) then
    return SKEWCODES.Constant(R, f, name);
  elif not IsIdenticalObj(FamilyObj(f)!.ring, R) then
    SKEWCODES.Error("<", name, "> must be a polynomial in ", R!.description, " (not one in ",
                    FamilyObj(f)!.ring!.description, ")");
  fi;
  return f;
end;

SKEWCODES.RequireNonzero := function(name, f)
  if IsZero(f) then
    SKEWCODES.Refuse(name, ["a nonzero polynomial"], f);
  fi;
end;

SKEWCODES.warned := rec(ofDigits := false);

# Someone who copies 1, 2, 3 from a table over GF(4) does not mean 1, 0, 1.
SKEWCODES.WarnOfDigits := function(R, coeffs)
  if not SKEWCODES.warned.ofDigits and R!.degree > 1 and InfoLevel(InfoWarning) > 0
     and ForAll(coeffs, IsInt) and ForAny(coeffs, c -> c >= R!.prime) then
    SKEWCODES.warned.ofDigits := true;
    Info(InfoWarning, 1, "SkewPolynomial reads integers modulo ", R!.prime, ". For digits that ",
         "number the\n#I  elements of ", R!.fieldName, ", use SkewPolynomialByDigits.");
  fi;
end;

SKEWCODES.Install(SkewPolynomial, "for a ring and coefficients", [IsSkewPolynomialRing, IsList],
function(R, coeffs)
  local f;
  if IsStringRep(coeffs) and not IsEmpty(coeffs) then
    SKEWCODES.Refuse("coeffs", ["a list of field elements; SkewPolynomialByString and ",
                                "SkewPolynomialByDigits read text"], coeffs);
  fi;
  f := SKEWCODES.Pack(R, coeffs, "coeffs");
  SKEWCODES.WarnOfDigits(R, coeffs);
  return f;
end);

SKEWCODES.Install(RingOfSkewPolynomial, "for a skew polynomial", [IsSkewPolynomial],
f -> FamilyObj(f)!.ring);

InstallMethod(DefaultRingByGenerators, "for skew polynomials", [IsSkewPolynomialCollection],
polys -> RingOfSkewPolynomial(Representative(polys)));

SKEWCODES.Install(CoefficientsOfSkewPolynomial, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES.Unpack(f, SKEWCODES_KERNEL.Length(f)));

SKEWCODES.Install(RightCoefficientsOfSkewPolynomial, "for a skew polynomial", [IsSkewPolynomial],
f -> CoefficientsOfSkewPolynomial(SKEWCODES_KERNEL.RightCoefficients(f)));

SKEWCODES.Install(RandomSkewPolynomial, "for a random source, a ring and a degree",
[IsRandomSource, IsSkewPolynomialRing, IsInt], function(rs, R, d)
  SKEWCODES.RequireRange("d", d, 0, SKEWCODES_KERNEL.maxDegree);
  return SKEWCODES_KERNEL.Random(R!.zero, d, Random(rs, 0, 2 ^ 59));
end);

SKEWCODES.Install(RandomSkewPolynomial, "for a ring and a degree", [IsSkewPolynomialRing, IsInt],
{R, d} -> RandomSkewPolynomial(GlobalMersenneTwister, R, d));

SKEWCODES.Install(RandomIrreducibleSkewPolynomial, "for a random source, a ring and a degree",
[IsRandomSource, IsSkewPolynomialRing, IsPosInt], function(rs, R, d)
  local f;
  repeat
    f := RandomSkewPolynomial(rs, R, d);
  until IsIrreducible(f);
  return LeftMonicAssociate(f);
end);

SKEWCODES.Install(RandomIrreducibleSkewPolynomial, "for a ring and a degree",
[IsSkewPolynomialRing, IsPosInt],
{R, d} -> RandomIrreducibleSkewPolynomial(GlobalMersenneTwister, R, d));

InstallOtherMethod(Degree, "for a skew polynomial", [IsSkewPolynomial], function(f)
  if IsZero(f) then
    return -infinity;
  fi;
  return SKEWCODES_KERNEL.Length(f) - 1;
end);

InstallOtherMethod(LeadingCoefficient, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES.Coefficient(f, Maximum(0, SKEWCODES_KERNEL.Length(f) - 1)));

InstallMethod(IsZero, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.Length(f) = 0);
InstallMethod(ZeroOp, "for a skew polynomial", [IsSkewPolynomial], f -> FamilyObj(f)!.ring!.zero);
InstallMethod(OneOp, "for a skew polynomial", [IsSkewPolynomial], f -> FamilyObj(f)!.ring!.one);
InstallMethod(AdditiveInverseOp, "for a skew polynomial", [IsSkewPolynomial],
SKEWCODES_KERNEL.Negative);

InstallMethod(InverseOp, "for a skew polynomial", [IsSkewPolynomial], function(f)
  if Degree(f) <> 0 then
    return fail;
  fi;
  return SKEWCODES.Quotient(One(f), f);
end);

InstallMethod(IsUnit, "for a skew polynomial", IsCollsElms,
[IsSkewPolynomialRing, IsSkewPolynomial], {R, f} -> Degree(f) = 0);

SKEWCODES.InverseOfConstant := function(name, f)
  if Degree(f) <> 0 then
    SKEWCODES.Refuse(name, ["a nonzero constant; RightQuotientRemainder and ",
                            "LeftQuotientRemainder divide by other polynomials"], f);
  fi;
  return InverseOp(f);
end;

InstallMethod(\^, "for a skew polynomial and an integer", [IsSkewPolynomial, IsInt],
function(f, exponent)
  if exponent < 0 then
    return SKEWCODES_KERNEL.Power(SKEWCODES.InverseOfConstant("f", f), -exponent);
  fi;
  return SKEWCODES_KERNEL.Power(f, exponent);
end);

# Installs a method for two polynomials, and for a polynomial and a scalar in either order.
SKEWCODES.InstallArithmetic := function(operation, method)
  local scalar;
  InstallOtherMethod(operation, "for skew polynomials", [IsSkewPolynomial, IsSkewPolynomial],
                     method);
  for scalar in [IsFFE, IsRat] do
    InstallOtherMethod(operation, "for a skew polynomial and a scalar", [IsSkewPolynomial, scalar],
      10, {f, c} -> method(f, SKEWCODES.Constant(FamilyObj(f)!.ring, c, "scalar")));
    InstallOtherMethod(operation, "for a scalar and a skew polynomial", [scalar, IsSkewPolynomial],
      10, {c, f} -> method(SKEWCODES.Constant(FamilyObj(f)!.ring, c, "scalar"), f));
  od;
end;

SKEWCODES.InstallArithmetic(\+, SKEWCODES_KERNEL.Sum);
SKEWCODES.InstallArithmetic(\-, SKEWCODES_KERNEL.Difference);
SKEWCODES.InstallArithmetic(\*, SKEWCODES_KERNEL.Product);
SKEWCODES.InstallArithmetic(\/, {f, g} -> f * SKEWCODES.InverseOfConstant("divisor", g));

InstallMethod(\=, "for skew polynomials", IsIdenticalObj, [IsSkewPolynomial, IsSkewPolynomial],
SKEWCODES_KERNEL.IsEqual);
InstallMethod(\<, "for skew polynomials", IsIdenticalObj, [IsSkewPolynomial, IsSkewPolynomial],
SKEWCODES_KERNEL.IsLess);
InstallMethod(\<, "for skew polynomials of two rings", IsNotIdenticalObj,
[IsSkewPolynomial, IsSkewPolynomial], {f, g} -> FamilyObj(f)!.ring < FamilyObj(g)!.ring);

# A scalar outside the field is unequal to every polynomial, and comes first.
Perform([IsFFE, IsRat], function(scalar)
  local asConstant, install;
  asConstant := {f, c} -> SKEWCODES.TryPack(FamilyObj(f)!.ring, [c]);
  install := function(operation, filters, method)
    InstallMethod(operation, "for a skew polynomial and a scalar", filters, method);
  end;
  install(\=, [IsSkewPolynomial, scalar], function(f, c)
    c := asConstant(f, c);
    return not IsInt(c) and f = c;
  end);
  install(\=, [scalar, IsSkewPolynomial], {c, f} -> f = c);
  install(\<, [IsSkewPolynomial, scalar], function(f, c)
    c := asConstant(f, c);
    return not IsInt(c) and f < c;
  end);
  install(\<, [scalar, IsSkewPolynomial], {c, f} -> not (f < c or f = c));
end);

InstallMethod(String, "for a skew polynomial", [IsSkewPolynomial], function(f)
  if IsZero(f) then
    return String(LeadingCoefficient(f));
  fi;
  return SKEWCODES.JoinTerms(CoefficientsOfSkewPolynomial(f),
    c -> Filtered(String(c), character -> character <> ' '), "*",
    i -> SKEWCODES.PowerString(FamilyObj(f)!.ring!.name, i, SKEWCODES.notations.plain));
end);

SKEWCODES.InstallPrinting(IsSkewPolynomial, String, String);

SKEWCODES.Install(LeftMonicAssociate, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.Monic(f, false));

SKEWCODES.Install(RightMonicAssociate, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.Monic(f, true));

SKEWCODES.Install(ApplyTwist, "for a skew polynomial and an integer", [IsSkewPolynomial, IsInt],
{f, i} -> SKEWCODES_KERNEL.Twist(f, i mod FamilyObj(f)!.ring!.order));

SKEWCODES.Install(LeftReciprocal, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.Reciprocal(f, true));

SKEWCODES.Install(RightReciprocal, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.Reciprocal(f, false));
