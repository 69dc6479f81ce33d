SKEWCODES.DescribeAs(IsSkewCoset, c -> "a coset of a skew polynomial");
SKEWCODES.NameFilter(IsSkewQuotientModule, "a skew quotient module");
SKEWCODES.NameFilter(IsSkewCoset, "a coset in a skew quotient module");

SKEWCODES.Binomial := function(R, n, a)
  SKEWCODES.RequireLength(n);
  return SKEWCODES_KERNEL.Shift(R!.one, n) - SKEWCODES.Unit(R, a, "a");
end;

SKEWCODES.Install(SkewQuotientModule, "for a ring, a length and a constant",
[IsSkewPolynomialRing, IsPosInt, IsRingElement], function(R, n, a)
  local modulus;
  modulus := SKEWCODES.Binomial(R, n, a);
  if not IsBound(R!.cosetType) then
    R!.cosetType := NewType(NewFamily("SkewCosetsFamily", IsSkewCoset),
                            IsSkewCoset and IsComponentObjectRep);
    SetCharacteristic(FamilyType(R!.cosetType), R!.prime);
  fi;
  return Objectify(NewType(CollectionsFamily(FamilyType(R!.cosetType)),
                           IsSkewQuotientModule and IsFinite and IsAttributeStoringRep),
                   rec(ring := R, length := n, modulus := modulus));
end);

SKEWCODES.Install(ModulusOfSkewQuotientModule, "for a skew quotient module",
[IsSkewQuotientModule], S -> S!.modulus);

SKEWCODES.Coset := {S, f} ->
  Objectify(S!.ring!.cosetType, rec(module := S, value := SKEWCODES.Remainder(f, S!.modulus)));

SKEWCODES.Install(SkewCoset, "for a module and a polynomial", [IsSkewQuotientModule, IsRingElement],
{S, f} -> SKEWCODES.Coset(S, SKEWCODES.InRing(S!.ring, f, "f")));

SKEWCODES.Install(SkewCoset, "for a module and a vector", [IsSkewQuotientModule, IsList],
{S, f} -> SKEWCODES.Coset(S, SKEWCODES.PackOfLength(S!.ring, f, S!.length, "f")));

SKEWCODES.Install(VectorOfSkewCoset, "for a coset", [IsSkewCoset],
c -> SKEWCODES.Unpack(c!.value, c!.module!.length));

InstallOtherMethod(Representative, "for a coset", [IsSkewCoset], c -> c!.value);

SKEWCODES.RequireCentral := function(S)
  local R, reason;
  R := S!.ring;
  if not IsCentral(R, S!.modulus) then
    reason := "theta does not fix a";
    if S!.length mod R!.order <> 0 then
      reason := SKEWCODES.Text(["the order ", R!.order, " of theta does not divide n"]);
    fi;
    SKEWCODES.Error("cosets multiply only if x^n - a is central, and ", S!.modulus, " is not: ",
                    reason);
  fi;
end;

# A polynomial in the module's ring, from a coset, a polynomial or a scalar.
SKEWCODES.Lift := function(S, c)
  if not IsSkewCoset(c) then
    return SKEWCODES.InRing(S!.ring, c, "operand");
  elif c!.module <> S then
    SKEWCODES.Error("the cosets must lie in one module (not in ", ViewString(S), " and in ",
                    ViewString(c!.module), ")");
  fi;
  return c!.value;
end;

InstallMethod(\+, "for a coset and a ring element", [IsSkewCoset, IsRingElement], 20,
{c, d} -> SKEWCODES.Coset(c!.module, c!.value + SKEWCODES.Lift(c!.module, d)));

InstallMethod(\+, "for a ring element and a coset", [IsRingElement, IsSkewCoset], 19,
{d, c} -> c + d);

InstallMethod(\*, "for a coset and a ring element", [IsSkewCoset, IsRingElement], 20, function(c, d)
  SKEWCODES.RequireCentral(c!.module);
  return SKEWCODES.Coset(c!.module, c!.value * SKEWCODES.Lift(c!.module, d));
end);

Perform([IsSkewPolynomial, IsFFE, IsRat], function(filter)
  InstallMethod(\*, "for a polynomial or a scalar and a coset", [filter, IsSkewCoset], 20,
    {f, c} -> SKEWCODES.Coset(c!.module, SKEWCODES.Lift(c!.module, f) * c!.value));
end);

InstallMethod(AdditiveInverseOp, "for a coset", [IsSkewCoset],
c -> SKEWCODES.Coset(c!.module, -c!.value));
InstallMethod(ZeroOp, "for a coset", [IsSkewCoset], c -> SKEWCODES.Coset(c!.module, 0 * c!.value));

InstallMethod(OneOp, "for a coset", [IsSkewCoset], function(c)
  SKEWCODES.RequireCentral(c!.module);
  return SKEWCODES.Coset(c!.module, One(c!.value));
end);

InstallMethod(InverseOp, "for a coset", [IsSkewCoset], function(c)
  local bezout;
  SKEWCODES.RequireCentral(c!.module);
  bezout := RightGcdex(c!.value, c!.module!.modulus);
  if not IsOne(bezout.gcd) then
    return fail;
  fi;
  return SKEWCODES.Coset(c!.module, bezout.coeff1);
end);

InstallMethod(\=, "for cosets", IsIdenticalObj, [IsSkewCoset, IsSkewCoset],
{c, d} -> c!.module = d!.module and c!.value = d!.value);

InstallMethod(\<, "for cosets", IsIdenticalObj, [IsSkewCoset, IsSkewCoset],
{c, d} -> [c!.module!.modulus, c!.value] < [d!.module!.modulus, d!.value]);

InstallMethod(String, "for a coset", [IsSkewCoset],
c -> SKEWCODES.Text(["<", c!.value, " modulo ", c!.module!.modulus, ">"]));
SKEWCODES.InstallPrinting(IsSkewCoset, String, String);

InstallMethod(ViewString, "for a skew quotient module", [IsSkewQuotientModule],
S -> SKEWCODES.Text(["<", S!.ring!.description, " modulo ", S!.modulus, ">"]));
SKEWCODES.InstallPrinting(IsSkewQuotientModule, ViewString, ViewString);

InstallMethod(\=, "for skew quotient modules", [IsSkewQuotientModule, IsSkewQuotientModule],
SUM_FLAGS, {S, T} -> S!.modulus = T!.modulus);
InstallMethod(\in, "for a coset and a module", IsElmsColls, [IsSkewCoset, IsSkewQuotientModule],
{c, S} -> c!.module = S);
InstallMethod(Size, "for a skew quotient module", [IsSkewQuotientModule],
S -> S!.ring!.size ^ S!.length);
InstallOtherMethod(Dimension, "for a skew quotient module", [IsSkewQuotientModule], S -> S!.length);
InstallOtherMethod(Zero, "for a skew quotient module", [IsSkewQuotientModule], SUM_FLAGS,
S -> SKEWCODES.Coset(S, S!.ring!.zero));
InstallOtherMethod(One, "for a skew quotient module", [IsSkewQuotientModule], SUM_FLAGS,
S -> One(Zero(S)));
InstallMethod(Representative, "for a skew quotient module", [IsSkewQuotientModule], Zero);

InstallMethod(Enumerator, "for a skew quotient module", [IsSkewQuotientModule], function(S)
  local R;
  R := S!.ring;
  return SKEWCODES.LazyList(FamilyType(R!.cosetType), Size(S), "cosets",
    i -> SKEWCODES.Coset(S, SKEWCODES.TryPack(R,
      List(CoefficientsQadic(i - 1, R!.size), number -> SKEWCODES.ElementOfNumber(R, number)))),
    function(c)
      if not c in S then
        return fail;
      fi;
      return 1 + ValuePol(List(VectorOfSkewCoset(c), entry -> SKEWCODES.NumberOfElement(R, entry)),
                          R!.size);
    end);
end);

SKEWCODES.Install(SkewConstacyclicShift, "for a ring, a vector and a constant",
[IsSkewPolynomialRing, IsList, IsRingElement], function(R, v, a)
  local packed;
  packed := SKEWCODES.Pack(R, v, "v");
  return SKEWCODES.LikeWord(v,
    SKEWCODES.Remainder(R!.x * packed, SKEWCODES.Binomial(R, Length(v), a)));
end);

SKEWCODES.Install(SkewCheckMap, "for a right divisor of x^n - a",
[IsSkewPolynomial, IsPosInt, IsRingElement], function(g, n, a)
  local R, check, target;
  R := FamilyObj(g)!.ring;
  check := ApplyTwist(SKEWCODES.Cofactor(g, n, a), -n);
  target := SkewQuotientModule(R, n, -SKEWCODES.Coefficient(g * check, 0));
  return MappingByFunction(SkewQuotientModule(R, n, a), target,
                           c -> SKEWCODES.Coset(target, c!.value * check));
end);

SKEWCODES.Install(LeftAnnihilatorOfSkewCoset, "for a coset", [IsSkewCoset],
c -> LeftMonicAssociate(RightGcdex(c!.value, c!.module!.modulus).coeff3));

SKEWCODES.Install(RightAnnihilatorOfSkewCoset, "for a coset", [IsSkewCoset], function(c)
  SKEWCODES.RequireCentral(c!.module);
  return RightMonicAssociate(LeftGcdex(c!.value, c!.module!.modulus).coeff3);
end);
