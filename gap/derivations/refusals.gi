# An operation of the rooms before this one refuses a derivation, unless it is listed here or has a
# method of its own for it. So a new operation cannot give a wrong answer by being overlooked.

# These commute with the change of variable, or call only operations that have their own methods.
SKEWCODES.unchangedByDerivation := [
  TwistingAutomorphism, FixedFieldOfTwist, RingOfSkewPolynomial, RandomSkewPolynomial,
  RandomIrreducibleSkewPolynomial, LeftMonicAssociate, RightMonicAssociate,
  RightQuotientRemainder, LeftQuotientRemainder, IsRightDivisibleBy, IsLeftDivisibleBy,
  RightGcdex, LeftGcdex, RightPowerMod, LeftPowerMod, IsTwoSidedSkewPolynomial,
  BoundOfSkewPolynomial, SkewFraction, NrRightDivisors, NrLeftDivisors, RightDivisors, LeftDivisors,
  EnumeratorOfRightDivisors, EnumeratorOfLeftDivisors, IrreducibleRightDivisors,
  IrreducibleLeftDivisors, NrIrreducibleRightDivisors, NrIrreducibleLeftDivisors,
  EnumeratorOfIrreducibleRightDivisors, EnumeratorOfIrreducibleLeftDivisors, NrFactorizations,
  IteratorOfFactorizations, AreSimilarSkewPolynomials, RightDivisorLattice, LeftDivisorLattice,
  DotRightDivisorLattice, DotLeftDivisorLattice, SkewCyclicCode, RankWeight, SumRankWeight];

SKEWCODES.RefuseDerivation := function(name, operation, found)
  SKEWCODES.Error("<", name, "> must have no derivation for ", NameFunction(operation),
                  " (not be ", found, ")");
end;

# Each filter of a signature, and what a user may give in its place with a derivation.
SKEWCODES.derivationFilters := [
  [IsSkewPolynomialRing, IsRingWithDerivation], [IsSkewPolynomial, SKEWCODES_HasDerivation],
  [IsSkewModuleCode, IsSkewCodeWithDerivation], [IsSkewConstacyclicCode, IsSkewCodeWithDerivation]];

SKEWCODES.InstallDerivationRefusal := function(operation, form, position)
  local pair, filters;
  pair := First(SKEWCODES.derivationFilters,
                pair -> IsIdenticalObj(pair[1], form.filters[position]));
  if pair <> fail then
    filters := ShallowCopy(form.filters);
    filters[position] := pair[2];
    InstallOtherMethod(operation, "to refuse a derivation", filters, function(arguments...)
      SKEWCODES.RefuseDerivation(form.names[position], operation,
                                 SKEWCODES.Describe(arguments[position]));
    end);
  fi;
end;

Perform(SKEWCODES.signatures, function(known)
  local form, position;
  if not ForAny(SKEWCODES.unchangedByDerivation, each -> IsIdenticalObj(each, known.operation)) then
    for form in known.forms do
      for position in [1 .. Length(form.filters)] do
        SKEWCODES.InstallDerivationRefusal(known.operation, form, position);
      od;
    od;
  fi;
end);

# A filter cannot look into a list. `holds` says whether an entry brings a derivation.
SKEWCODES.RefuseDerivationInList := function(operation, filters, name, holds)
  SKEWCODES.InstallForDerivation(operation, filters, function(arguments...)
    if SKEWCODES.HasEntryIn(arguments[1], holds) then
      SKEWCODES.RefuseDerivation(name, operation, "a list that has one");
    fi;
    TryNextMethod();
  end);
end;

SKEWCODES.RefuseDerivationInList(SkewQuasiTwistedCode, [IsList, IsPosInt, IsRingElement], "polys",
entry -> SKEWCODES_HasDerivation(entry)
         or IsList(entry) and SKEWCODES.HasEntryIn(entry, SKEWCODES_HasDerivation));

SKEWCODES.RefuseDerivationInList(FormatSkewCodeSearch, [IsList, IsString], "results",
entry -> IsRecord(entry) and IsBound(entry.code) and IsSkewCodeWithDerivation(entry.code));

SKEWCODES.InstallForDerivation(DotRightDivisorLattice, [SKEWCODES_HasDerivation, IsString],
function(f, labels)
  if labels = "parameters" then
    SKEWCODES.Refuse("labels", ["\"polynomial\" with a derivation"], labels);
  fi;
  TryNextMethod();
end);
