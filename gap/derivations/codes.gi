# A code with a derivation is a linear code with the period 1, whose words are packed in the plain
# ring. It also keeps `derivation`, a record of its `ring`, its monic `generator` and its
# `constant`, which is `fail` if the generator divides no x^n - a.

SKEWCODES.DescribeAs(IsSkewCodeWithDerivation, C -> "a code with a derivation");

SKEWCODES.DerivationCode := function(g, n, a)
  local R, name, C;
  R := FamilyObj(g)!.ring;
  name := "skew module code";
  if a <> fail then
    a := LeadingCoefficient(SKEWCODES.Unit(R, a, "a"));
    name := "skew-constacyclic code";
  fi;
  if a = R!.primeFieldOne then
    name := "skew-cyclic code";
  fi;
  C := SKEWCODES.NewCode(IsSkewCodeWithDerivation, R!.plain, n, n - Degree(g),
                         Concatenation(name, " with a derivation"));
  C!.derivation := rec(ring := R, generator := LeftMonicAssociate(g), constant := a);
  return C;
end;

InstallMethod(SKEWCODES_Rows, "with a derivation", [IsSkewCodeWithDerivation], function(C)
  SKEWCODES.RequireMatrixRoom(C!.ring, Dimension(C), WordLength(C));
  return SKEWCODES_KERNEL.WordsOfMultiples(C!.ring!.zero, C!.derivation.generator,
                                           C!.derivation.ring!.beta, WordLength(C));
end);

InstallMethod(SKEWCODES_Contains, "with a derivation", [IsSkewCodeWithDerivation, IsSkewPolynomial],
{C, word} -> IsRightDivisibleBy(SKEWCODES.FromWordOnX(C!.derivation.ring, word),
                                C!.derivation.generator));

SKEWCODES.BinomialOnX := {R, n, a} -> SKEWCODES.FromWordOnX(R, SKEWCODES.Binomial(R!.plain, n, a));

# The a != 0 with g | x^n - a on the right, or `fail`. A constant g gets 1.
SKEWCODES.ConstantOnX := function(g, n)
  local rest;
  SKEWCODES.RequireLength(n);
  SKEWCODES.RequireNonzero("g", g);
  rest := RightPowerMod(FamilyObj(g)!.ring!.x, n, g);
  if Degree(g) = 0 then
    return One(LeadingCoefficient(g));
  elif Degree(rest) <> 0 then
    return fail;
  fi;
  return LeadingCoefficient(rest);
end;

SKEWCODES.InstallForDerivation(SkewModuleCode, [SKEWCODES_HasDerivation, IsPosInt], function(g, n)
  if IsZero(g) or Degree(g) > n then
    SKEWCODES.Refuse("g", ["a nonzero polynomial of degree at most ", n], g);
  fi;
  return SKEWCODES.DerivationCode(g, n, SKEWCODES.ConstantOnX(g, n));
end);

SKEWCODES.InstallForDerivation(SkewConstacyclicCode, [SKEWCODES_HasDerivation, IsPosInt],
function(g, n)
  local a;
  a := SKEWCODES.ConstantOnX(g, n);
  if a = fail then
    SKEWCODES.Refuse("g", ["a right divisor of ", FamilyObj(g)!.ring!.plain!.x ^ n,
                           "-a for some nonzero a"], g);
  fi;
  return SKEWCODES.DerivationCode(g, n, a);
end);

SKEWCODES.InstallForDerivation(SkewConstacyclicCode,
[SKEWCODES_HasDerivation, IsPosInt, IsRingElement], function(g, n, a)
  local binomial;
  binomial := SKEWCODES.BinomialOnX(FamilyObj(g)!.ring, n, a);
  if not IsRightDivisibleBy(binomial, g) then
    SKEWCODES.Refuse("g", ["a right divisor of ", binomial], g);
  fi;
  return SKEWCODES.DerivationCode(g, n, a);
end);

# Whether a list that may be far too long to go through has an entry in the filter.
SKEWCODES.HasEntryIn := {list, filter} ->
  Length(list) <= SKEWCODES_KERNEL.maxDegree and ForAny(list, filter);

SKEWCODES.InstallForDerivation(SkewConstacyclicCodeByGenerators, [IsList, IsPosInt, IsRingElement],
function(polys, n, a)
  if not SKEWCODES.HasEntryIn(polys, SKEWCODES_HasDerivation) then
    TryNextMethod();
  fi;
  polys := SKEWCODES.InOneRing(polys);
  Add(polys, SKEWCODES.BinomialOnX(FamilyObj(polys[1])!.ring, n, a));
  return SKEWCODES.DerivationCode(RightGcd(polys), n, a);
end);

SKEWCODES.InstallForDerivation(SkewGeneratorPol, [IsSkewCodeWithDerivation],
C -> C!.derivation.generator);

SKEWCODES.InstallForDerivation(ShiftConstant, [IsSkewCodeWithDerivation], function(C)
  if C!.derivation.constant = fail then
    SKEWCODES.Error("<C> must be skew-constacyclic (not a module code whose generator divides no ",
                    "x^n - a)");
  fi;
  return C!.derivation.constant;
end);

# The gcrd of the words of a linear code and of `binomial`, if its multiples are just that code.
SKEWCODES.GeneratorOnX := function(R, C, binomial)
  local rows, g;
  rows := SKEWCODES_Rows(SKEWCODES.AsKernelCode(C, "C"));
  g := RightGcd(Concatenation([binomial], List(rows, row -> SKEWCODES.FromWordOnX(R, row))));
  if Degree(g) <> WordLength(C) - Length(rows) then
    return fail;
  fi;
  return g;
end;

SKEWCODES.InstallForDerivation(AsSkewConstacyclicCode, [IsRingWithDerivation, IsCode],
function(R, C)
  local n, g;
  n := WordLength(C);
  if Size(LeftActingDomain(C)) <> R!.size then
    SKEWCODES.Refuse("C", ["a code over ", R!.fieldName], C);
  elif Size(C) = 1 and IsLinearCode(C) then
    return SkewCyclicCode(SKEWCODES.BinomialOnX(R, n, 1), n);
  fi;
  g := SKEWCODES.GeneratorOnX(R, C, R!.zero);
  if IsBool(g) or SKEWCODES.ConstantOnX(g, n) = fail then
    return fail;
  fi;
  return SkewConstacyclicCode(g, n);
end);

SKEWCODES.DerivationCodeList := function(R, n, a, degree)
  local binomial, generators;
  binomial := SKEWCODES.BinomialOnX(R, n, a);
  generators := CallFuncList(EnumeratorOfRightDivisors, Concatenation([binomial], degree));
  return SKEWCODES.LazyList(CollectionsFamily(CodewordFamily), Length(generators),
    "skew-constacyclic codes with a derivation",
    i -> SKEWCODES.DerivationCode(generators[i], n, a),
    function(C)
      if not (IsCode(C) and IsLinearCode(C) and WordLength(C) = n
              and Size(LeftActingDomain(C)) = R!.size) then
        return fail;
      fi;
      return Position(generators, SKEWCODES.GeneratorOnX(R, C, binomial));
    end);
end;

SKEWCODES.InstallForDerivation(SkewConstacyclicCodes,
[IsRingWithDerivation, IsPosInt, IsRingElement],
{R, n, a} -> SKEWCODES.DerivationCodeList(R, n, a, []));

SKEWCODES.InstallForDerivation(SkewConstacyclicCodes,
[IsRingWithDerivation, IsPosInt, IsRingElement, IsInt],
{R, n, a, k} -> SKEWCODES.DerivationCodeList(R, n, a, [n - k]));

# The zero code and the whole space have every constant.
SKEWCODES.InstallForDerivation(SumOfSkewCodes, [IsSkewCodeWithDerivation, IsSkewCodeWithDerivation],
function(C, D)
  local R, constants, a;
  SKEWCODES.RequireOneSpace(C, D);
  R := C!.derivation.ring;
  constants := Set(Filtered([C, D], code -> Dimension(code) * Redundancy(code) > 0), ShiftConstant);
  if D!.derivation.ring <> R or Length(constants) > 1 then
    SKEWCODES.Error("<D> must have the ring ", R!.description, " and the constant ",
      ShiftConstant(C), " of <C> (not ", D!.derivation.ring!.description, " and ",
      ShiftConstant(D), ")");
  fi;
  a := Concatenation(constants, [1])[1];
  return SkewConstacyclicCodeByGenerators(
    Concatenation([R!.zero], List(Filtered([C, D], code -> Dimension(code) > 0), SkewGeneratorPol)),
    WordLength(C), a);
end);

SKEWCODES.InstallForDerivation(CodewordVector, [SKEWCODES_HasDerivation, IsSkewCodeWithDerivation],
{m, C} -> SKEWCODES.EncodePolynomial(
  SKEWCODES.WordOnX(SKEWCODES.InRing(C!.derivation.ring, m, "m")), C));

# The words of a constacyclic code are classes modulo x^n - a, which its generator divides.
InstallMethod(\in, "with a derivation", [SKEWCODES_HasDerivation, IsSkewCodeWithDerivation],
SUM_FLAGS, function(f, C)
  if C!.derivation.constant = fail or not f in C!.derivation.ring then
    TryNextMethod();
  fi;
  return IsRightDivisibleBy(f, C!.derivation.generator);
end);

SKEWCODES.InstallForDerivation(SkewConstacyclicShift, [IsRingWithDerivation, IsList, IsRingElement],
function(R, v, a)
  local f;
  f := SKEWCODES.FromWordOnX(R, SKEWCODES.Pack(R!.plain, v, "v"));
  return SKEWCODES.LikeWord(v,
    SKEWCODES.WordOnX(SKEWCODES.Remainder(R!.x * f, SKEWCODES.BinomialOnX(R, Length(v), a))));
end);

SKEWCODES.InstallForDerivation(SkewCirculantMat, [SKEWCODES_HasDerivation, IsPosInt, IsRingElement],
function(f, n, a)
  local R, binomial, rows;
  R := FamilyObj(f)!.ring;
  SKEWCODES.RequireLength(n);
  SKEWCODES.RequireMatrixRoom(R, n, n);
  binomial := SKEWCODES.BinomialOnX(R, n, a);
  rows := [SKEWCODES.Remainder(f, binomial)];
  while Length(rows) < n do
    Add(rows, SKEWCODES.Remainder(R!.x * Last(rows), binomial));
  od;
  return SKEWCODES.UnpackMatrix(R!.plain, List(rows, SKEWCODES.WordOnX), n);
end);
