# GAP's operations for commutative polynomials do not say on which side to divide. For skew
# polynomials they name the functions that do.

SKEWCODES.InstallAdvice := function(operation, name, advice, forms)
  local filters;
  for filters in forms do
    InstallOtherMethod(operation, "to name the function for skew polynomials", filters, SUM_FLAGS,
    function(arguments...)
      SKEWCODES.Error(name, " is not defined for skew polynomials; use ", advice);
    end);
  od;
end;

# With or without the ring in front, and with a skew polynomial on either side.
SKEWCODES.pairForms := [[IsSkewPolynomial, IsRingElement], [IsRingElement, IsSkewPolynomial],
                        [IsSkewPolynomialRing, IsRingElement, IsRingElement]];

Perform([
  [GcdOp, "Gcd", "RightGcd or LeftGcd"],
  [LcmOp, "Lcm", "LeftLcm or RightLcm"],
  [\mod, "mod", "RightQuotientRemainder(f, g)[2] or LeftQuotientRemainder(f, g)[2]"],
  [QuotientRemainder, "QuotientRemainder", "RightQuotientRemainder or LeftQuotientRemainder"],
  [EuclideanQuotient, "EuclideanQuotient", "RightQuotientRemainder or LeftQuotientRemainder"],
  [EuclideanRemainder, "EuclideanRemainder", "RightQuotientRemainder or LeftQuotientRemainder"],
  [Quotient, "Quotient", "RightQuotientRemainder or LeftQuotientRemainder"]],
  function(row) SKEWCODES.InstallAdvice(row[1], row[2], row[3], SKEWCODES.pairForms); end);

# GAP's Gcd and Lcm of a list start with this.
SKEWCODES.InstallAdvice(StandardAssociate, "StandardAssociate, on which Gcd and Lcm rest,",
  "LeftMonicAssociate, RightGcd and LeftLcm, or RightMonicAssociate, LeftGcd and RightLcm",
  [[IsSkewPolynomial], [IsSkewPolynomialRing, IsRingElement]]);

# So does Gcd(f, 1), once it has found the ring.
InstallOtherMethod(DefaultRingByGenerators, "for skew polynomials and scalars", [IsDenseList],
function(list)
  if not ForAny(list, IsSkewPolynomial) then
    TryNextMethod();
  fi;
  return RingOfSkewPolynomial(SKEWCODES.InOneRing(list)[1]);
end);

SKEWCODES.InstallAdvice(PowerMod, "PowerMod", "RightPowerMod or LeftPowerMod",
  [[IsSkewPolynomial, IsInt, IsRingElement],
   [IsSkewPolynomialRing, IsRingElement, IsInt, IsRingElement]]);

SKEWCODES.InstallAdvice(QuotientMod, "QuotientMod", "RightGcdex or LeftGcdex",
  [[IsRingElement, IsRingElement, IsSkewPolynomial],
   [IsSkewPolynomialRing, IsRingElement, IsRingElement, IsRingElement]]);

SKEWCODES.InstallAdvice(Random, "Random", "RandomSkewPolynomial(R, degree)",
  [[IsSkewPolynomialRing], [IsRandomSource, IsSkewPolynomialRing]]);

SKEWCODES.InstallAdvice(PseudoRandom, "PseudoRandom", "RandomSkewPolynomial(R, degree)",
  [[IsSkewPolynomialRing]]);

SKEWCODES.InstallAdvice(CoefficientsOfUnivariatePolynomial, "CoefficientsOfUnivariatePolynomial",
  "CoefficientsOfSkewPolynomial", [[IsSkewPolynomial]]);

SKEWCODES.InstallAdvice(DegreeOfLaurentPolynomial, "DegreeOfLaurentPolynomial", "Degree",
  [[IsSkewPolynomial]]);
