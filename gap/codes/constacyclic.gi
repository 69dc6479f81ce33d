# Codes of left multiples. They keep their monic `generator`, and make matrices only on demand.

SKEWCODES.NameFilter(IsSkewConstacyclicCode, "a skew-constacyclic code");
SKEWCODES.NameFilter(IsSkewModuleCode, "a skew-constacyclic or skew module code");

SKEWCODES.NewModuleCode := function(filter, g, n, name)
  local C;
  C := SKEWCODES.NewCode(filter, FamilyObj(g)!.ring, n, n - Degree(g), name);
  C!.generator := LeftMonicAssociate(g);
  if Dimension(C) > 0 then
    C!.bounds.word := C!.generator;
    C!.bounds.upper := SKEWCODES_KERNEL.Weight(g);
    SKEWCODES.PublishBounds(C, C!.bounds);
  fi;
  return C;
end;

# g is known to right-divide x^n - a.
SKEWCODES.ConstacyclicCode := function(g, n, a)
  local C;
  C := SKEWCODES.NewModuleCode(IsSkewConstacyclicCode, g, n, "skew-constacyclic code");
  C!.period := n;
  C!.constant := LeadingCoefficient(SKEWCODES.Unit(C!.ring, a, "a"));
  if IsOne(C!.constant) then
    C!.name := "skew-cyclic code";
  fi;
  return C;
end;

SKEWCODES.BinomialOfCode := C -> SKEWCODES.Binomial(C!.ring, WordLength(C), C!.constant);

SKEWCODES.Install(SkewModuleCode, "for a skew polynomial and a length",
[IsSkewPolynomial, IsPosInt], function(g, n)
  local a;
  SKEWCODES.RequireLength(n);
  if IsZero(g) or Degree(g) > n then
    SKEWCODES.Refuse("g", ["a nonzero polynomial of degree at most ", n], g);
  fi;
  a := SKEWCODES.ConstantOfDivisor(g, n);
  if a <> fail then
    return SKEWCODES.ConstacyclicCode(g, n, a);
  fi;
  return SKEWCODES.NewModuleCode(IsSkewModuleCode, g, n, "skew module code");
end);

SKEWCODES.Install(SkewConstacyclicCode, "for a right divisor of x^n - a",
[IsSkewPolynomial, IsPosInt, IsRingElement], function(g, n, a)
  SKEWCODES.Cofactor(g, n, a);
  return SKEWCODES.ConstacyclicCode(g, n, a);
end);

SKEWCODES.Install(SkewConstacyclicCode, "for a right divisor of some x^n - a",
[IsSkewPolynomial, IsPosInt], function(g, n)
  local a;
  SKEWCODES.RequireLength(n);
  SKEWCODES.RequireNonzero("g", g);
  a := SKEWCODES.ConstantOfDivisor(g, n);
  if a = fail then
    SKEWCODES.RefuseDivisor(g, n, fail);
  fi;
  return SKEWCODES.ConstacyclicCode(g, n, a);
end);

SKEWCODES.Install(SkewCyclicCode, "for a right divisor of x^n - 1", [IsSkewPolynomial, IsPosInt],
{g, n} -> SkewConstacyclicCode(g, n, 1));

SKEWCODES.Install(SkewConstacyclicCodeByGenerators, "for polynomials, a length and a constant",
[IsList, IsPosInt, IsRingElement], function(polys, n, a)
  polys := SKEWCODES.InOneRing(polys);
  Add(polys, SKEWCODES.Binomial(FamilyObj(polys[1])!.ring, n, a), 1);
  return SKEWCODES.ConstacyclicCode(RightGcd(polys), n, a);
end);

SKEWCODES.Install(SkewGeneratorPol, "for a module code", [IsSkewModuleCode], C -> C!.generator);
SKEWCODES.Install(ShiftConstant, "for a skew code", [IsSkewConstacyclicCode], C -> C!.constant);

SKEWCODES.Install(SkewCheckPol, "for a skew code", [IsSkewConstacyclicCode],
C -> ApplyTwist(SKEWCODES.Cofactor(C!.generator, WordLength(C), C!.constant), -WordLength(C)));

InstallMethod(SKEWCODES_Rows, "for a module code", [IsSkewModuleCode], function(C)
  SKEWCODES.RequireMatrixRoom(C!.ring, Dimension(C), WordLength(C));
  return List([0 .. Dimension(C) - 1], i -> SKEWCODES_KERNEL.Shift(ApplyTwist(C!.generator, i), i));
end);

InstallMethod(SKEWCODES_CheckRows, "for a skew code", [IsSkewConstacyclicCode],
C -> SKEWCODES_Rows(DualCode(C)));

InstallMethod(SKEWCODES_Contains, "for a module code", [IsSkewModuleCode, IsSkewPolynomial],
{C, word} -> IsRightDivisibleBy(word, C!.generator));

InstallMethod(SKEWCODES_Encode, "for a module code", [IsSkewModuleCode, IsSkewPolynomial],
{C, message} -> message * C!.generator);

InstallMethod(SKEWCODES_Message, "for a module code", [IsSkewModuleCode, IsSkewPolynomial],
{C, word} -> SKEWCODES.Quotient(word, C!.generator));

# The generator of a linear code as a (theta, a)-constacyclic one, or `fail`.
SKEWCODES.GeneratorFor := function(R, C, a)
  if IsCode(C) and IsLinearCode(C) and Size(LeftActingDomain(C)) = R!.size then
    C := AsSkewConstacyclicCode(R, C);
    if IsBool(C) then
      return fail;
    elif Dimension(C) = 0 then
      return SKEWCODES.Binomial(R, WordLength(C), a);
    elif Redundancy(C) = 0 or C!.constant = a * R!.primeFieldOne then
      return C!.generator;
    fi;
  fi;
  return fail;
end;

# The codes of a lazy list of generators.
SKEWCODES.CodeList := {R, n, a, generators, description} ->
  SKEWCODES.LazyList(CollectionsFamily(CodewordFamily), Length(generators), description,
    i -> SKEWCODES.ConstacyclicCode(generators[i], n, a),
    function(C)
      if not IsCode(C) or WordLength(C) <> n then
        return fail;
      fi;
      return Position(generators, SKEWCODES.GeneratorFor(R, C, a));
    end);

SKEWCODES.Install(SkewConstacyclicCodes, "for a ring, a length and a constant",
[IsSkewPolynomialRing, IsPosInt, IsRingElement], {R, n, a} -> SKEWCODES.CodeList(R, n, a,
  EnumeratorOfRightDivisors(SKEWCODES.Binomial(R, n, a)), "skew-constacyclic codes"));

SKEWCODES.Install(SkewConstacyclicCodes, "for a ring, a length, a constant and a dimension",
[IsSkewPolynomialRing, IsPosInt, IsRingElement, IsInt], {R, n, a, k} -> SKEWCODES.CodeList(R, n, a,
  EnumeratorOfRightDivisors(SKEWCODES.Binomial(R, n, a), n - k), "skew-constacyclic codes"));

# All words are multiples of the generator, so it is their gcrd, and has degree n - k.
SKEWCODES.Install(AsSkewConstacyclicCode, "for a ring and a linear code",
[IsSkewPolynomialRing, IsCode], function(R, C)
  local n, g, a;
  n := WordLength(C);
  if Size(LeftActingDomain(C)) <> R!.size then
    SKEWCODES.Refuse("C", ["a code over ", R!.fieldName], C);
  elif IsSkewConstacyclicCode(C) and C!.ring = R then
    return C;
  fi;
  C := SKEWCODES.AsKernelCode(C, "C");
  if Dimension(C) = 0 then
    return SkewCyclicCode(SKEWCODES.Binomial(R, n, 1), n);
  fi;
  g := RightGcd(SKEWCODES.RowsIn(R, SKEWCODES_Rows(C)));
  a := SKEWCODES.ConstantOfDivisor(g, n);
  if Degree(g) <> Redundancy(C) or a = fail then
    return fail;
  fi;
  return SKEWCODES.ConstacyclicCode(g, n, a);
end);

# The zero code and the whole space have every constant.
SKEWCODES.CommonConstant := function(C, D)
  if not (IsSkewConstacyclicCode(C) and IsSkewConstacyclicCode(D) and C!.ring = D!.ring) then
    return fail;
  fi;
  return First([C!.constant, D!.constant],
               a -> ForAll([C, D], code -> not IsBool(SKEWCODES.GeneratorFor(C!.ring, code, a))));
end;

SKEWCODES.CombineCodes := {C, D, a, combine} -> SKEWCODES.ConstacyclicCode(
  combine(List([C, D], code -> SKEWCODES.GeneratorFor(C!.ring, code, a))), WordLength(C), a);

SKEWCODES.Install(SumOfSkewCodes, "for skew codes",
[IsSkewConstacyclicCode, IsSkewConstacyclicCode], function(C, D)
  local a;
  SKEWCODES.RequireOneSpace(C, D);
  a := SKEWCODES.CommonConstant(C, D);
  if a = fail then
    SKEWCODES.Error("<D> must have the ring ", C!.ring!.description, " and the constant ",
      C!.constant, " of <C> (not ", D!.ring!.description, " and ", D!.constant, ")");
  fi;
  return SKEWCODES.CombineCodes(C, D, a, RightGcd);
end);

SKEWCODES.Install(ScaledSkewCode, "for a skew code and a field element",
[IsSkewConstacyclicCode, IsRingElement], function(C, b)
  b := SKEWCODES.Unit(C!.ring, b, "b");
  return SKEWCODES.ConstacyclicCode(C!.generator * b, WordLength(C),
    LeadingCoefficient(C!.constant * b / ApplyTwist(b, WordLength(C))));
end);

# The classes are the cosets of a subgroup whose index is the number of units fixed by theta^n.
SKEWCODES.NrConstantClasses := {R, n} -> R!.prime ^ GcdInt(R!.degree, R!.step * n) - 1;

SKEWCODES.Install(ShiftConstantClasses, "for a ring and a length", [IsSkewPolynomialRing, IsPosInt],
function(R, n)
  local count, classes, a, i;
  SKEWCODES_KERNEL.RequireMemory(R!.size * 4 * R!.bytesPerEntry,
                                 SKEWCODES.Text(["a list of all ", R!.size - 1, " constants"]));
  count := SKEWCODES.NrConstantClasses(R, n);
  classes := List([1 .. count], i -> []);
  a := R!.primeFieldOne;
  for i in [0 .. R!.size - 2] do
    Add(classes[i mod count + 1], a);
    a := a * PrimitiveRoot(CoefficientsRing(R));
  od;
  return Set(classes, Set);
end);
