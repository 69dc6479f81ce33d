# The a != 0 with g | x^n - a on the right, or `fail`. Every a fits a constant g; it gets 1.
SKEWCODES.ConstantOfDivisor := function(g, n)
  local rest;
  if Degree(g) = 0 then
    return One(LeadingCoefficient(g));
  fi;
  rest := SKEWCODES.Remainder(SKEWCODES_KERNEL.Shift(One(g), n), g);
  if Degree(rest) <> 0 then
    return fail;
  fi;
  return LeadingCoefficient(rest);
end;

# `binomial` is `fail` where any constant would do.
SKEWCODES.RefuseDivisor := function(g, n, binomial)
  local expected, hint, other, leftRest;
  hint := "";
  other := SKEWCODES.ConstantOfDivisor(g, n);
  leftRest := LeftQuotientRemainder(SKEWCODES_KERNEL.Shift(One(g), n), g)[2];
  if IsBool(binomial) then
    expected := SKEWCODES.Text([RingOfSkewPolynomial(g)!.x ^ n, "-a for some nonzero a"]);
    if Degree(leftRest) = 0 then
      hint := SKEWCODES.Text(["; it is a left divisor for a = ", leftRest]);
    fi;
  else
    expected := String(binomial);
    if IsLeftDivisibleBy(binomial, g) then
      hint := "; it is a left divisor";
    fi;
    if other <> fail then
      hint := SKEWCODES.Text([hint, "; it is a right divisor for the constant a = ", other]);
    fi;
  fi;
  SKEWCODES.Error("<g> must be a right divisor of ", expected, " (not ", SKEWCODES.Describe(g), ")",
                  hint);
end;

# The h with x^n - a = h * g.
SKEWCODES.Cofactor := function(g, n, a)
  local binomial, division;
  binomial := SKEWCODES.Binomial(FamilyObj(g)!.ring, n, a);
  division := RightQuotientRemainder(binomial, g);
  if not IsZero(division[2]) then
    SKEWCODES.RefuseDivisor(g, n, binomial);
  fi;
  return division[1];
end;

SKEWCODES.Install(SkewCirculantMat, "for a skew polynomial, a length and a constant",
[IsSkewPolynomial, IsPosInt, IsRingElement], function(f, n, a)
  local R, rows;
  R := FamilyObj(f)!.ring;
  SKEWCODES.RequireLength(n);
  SKEWCODES.RequireMatrixRoom(R, n, n);
  rows := SKEWCODES_KERNEL.CirculantRows(f, n, SKEWCODES.Unit(R, a, "a"));
  if not R!.isSmall then
    return List(rows, row -> SKEWCODES.Entries(R, row));
  fi;
  return SKEWCODES.AsMatrix(R, rows);
end);

SKEWCODES.Install(SkewCirculantMat, "for a coset", [IsSkewCoset],
c -> SkewCirculantMat(c!.value, c!.module!.length, -SKEWCODES.Coefficient(c!.module!.modulus, 0)));

# The leading term of f is the first to wrap around, and shows the constant.
SKEWCODES.Install(SkewCirculantData, "for a ring and a matrix", [IsSkewPolynomialRing, IsList],
function(R, M)
  local n, rows, f, a;
  SKEWCODES.RequireDenseList("M", M);
  n := Length(M);
  if n = 0 or not ForAll([1 .. n], i -> IsList(M[i]) and IsDenseList(M[i])) then
    SKEWCODES.Refuse("M", ["a matrix"], M);
  elif ForAny([1 .. n], i -> Length(M[i]) <> n) then
    return fail;
  fi;
  rows := List([1 .. n], i -> SKEWCODES.Pack(R, M[i], SKEWCODES.Text(["M[", i, "]"])));
  f := rows[1];
  a := R!.primeFieldOne;
  if Degree(f) > 0 then
    a := SKEWCODES.Coefficient(rows[n - Degree(f) + 1], 0)
         / LeadingCoefficient(ApplyTwist(f, n - Degree(f)));
  fi;
  if IsZero(a) or SkewCirculantMat(f, n, a) <> SKEWCODES.UnpackMatrix(R, rows, n) then
    return fail;
  fi;
  return rec(polynomial := f, constant := a);
end);

SKEWCODES.Install(VectorTimesSkewCirculant, "for a vector and the data of a circulant",
[IsList, IsSkewPolynomial, IsPosInt, IsRingElement], function(v, f, n, a)
  local R;
  R := FamilyObj(f)!.ring;
  return SKEWCODES.LikeWord(v,
    SKEWCODES.Remainder(SKEWCODES.PackOfLength(R, v, n, "v") * f, SKEWCODES.Binomial(R, n, a)));
end);

SKEWCODES.Install(ConjugateConstant, "for a right divisor of x^n - a",
[IsSkewPolynomial, IsPosInt, IsRingElement], function(g, n, a)
  SKEWCODES.Cofactor(g, n, a);
  return a * SKEWCODES.Coefficient(ApplyTwist(g, n), 0) / SKEWCODES.Coefficient(g, 0);
end);

# The second term in Theorem 5.6 is a multiple of x^n - 1/c that lowers the degree below n.
SKEWCODES.Install(TransposedCirculantPolynomial, "for a right divisor of x^n - a",
[IsSkewPolynomial, IsPosInt, IsRingElement], function(g, n, a)
  local binomial;
  binomial := SKEWCODES.Binomial(FamilyObj(g)!.ring, n, 1 / ConjugateConstant(g, n, a));
  return SKEWCODES.Remainder(
    SKEWCODES_KERNEL.Shift(a * HattedRightReciprocal(g, n), n - Degree(g)), binomial);
end);

SKEWCODES.Install(HattedLeftReciprocal, "for a skew polynomial and a length",
[IsSkewPolynomial, IsPosInt], {h, n} -> LeftReciprocal(ApplyTwist(h, -n)));

SKEWCODES.Install(HattedRightReciprocal, "for a skew polynomial and a length",
[IsSkewPolynomial, IsPosInt], {g, n} -> RightReciprocal(ApplyTwist(g, n)));

SKEWCODES.Install(DualRightDivisor, "for a right divisor of x^n - a",
[IsSkewPolynomial, IsPosInt, IsRingElement],
{g, n, a} -> LeftMonicAssociate(HattedLeftReciprocal(SKEWCODES.Cofactor(g, n, a), n)));
