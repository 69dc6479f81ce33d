# An alphabet has the components
#   field       the commutative polynomial ring over F, for its packed vectors;
#   names       those of the variables;
#   monomials   the basis, as lists of exponents;
#   actions     for each variable, the matrix of the multiplication by it;
#   products    the same for each monomial.
# Alphabets are made once, so that equal relations give elements that mix.

SKEWCODES.alphabets := [];
SKEWCODES.maxAlphabetDimension := 64;

# The values of the monomials, which start with 1 and hold all their divisors.
SKEWCODES.MonomialValues := function(monomials, variables, one)
  local values, exponents, i;
  values := [one];
  for exponents in monomials{[2 .. Length(monomials)]} do
    exponents := ShallowCopy(exponents);
    i := PositionNonZero(exponents);
    exponents[i] := exponents[i] - 1;
    Add(values, values[Position(monomials, exponents)] * variables[i]);
  od;
  return values;
end;

SKEWCODES.AlphabetOfActions := function(F, names, monomials, actions, description)
  local key, A, family, identity, basis;
  key := Immutable([Size(F), names, monomials, actions]);
  A := First(SKEWCODES.alphabets, known -> known!.key[1] = key[1] and known!.key = key);
  if not IsBool(A) then
    return A;
  fi;
  family := NewFamily("AlphabetElementsFamily", IsAlphabetElement,
                      CanEasilySortElements, CanEasilySortElements);
  SetCharacteristic(family, Characteristic(F));
  identity := List(IdentityMat(Length(monomials)), row -> row * One(F));
  A := Objectify(NewType(CollectionsFamily(family),
                         IsCodeAlphabet and IsWholeFamily and IsAttributeStoringRep),
    rec(key := key, field := SkewPolynomialRing(F, 0), names := key[2], monomials := key[3],
        actions := key[4], description := Immutable(description),
        products := Immutable(SKEWCODES.MonomialValues(monomials, actions, identity)),
        elementType := NewType(family, IsAlphabetElement and IsComponentObjectRep)));
  family!.alphabet := A;
  SetLeftActingDomain(A, CoefficientsRing(A!.field));
  SetDimension(A, Length(monomials));
  SetZero(A, SKEWCODES.AlphabetElement(A, 0 * identity[1]));
  SetOne(A, SKEWCODES.AlphabetElement(A, identity[1]));
  SetGeneratorsOfAlgebraWithOne(A,
    List(actions, action -> SKEWCODES.AlphabetElement(A, action[1])));
  SetGeneratorsOfLeftModule(A, List(identity, row -> SKEWCODES.AlphabetElement(A, row)));
  basis := ObjectifyWithAttributes(rec(),
    NewType(FamilyObj(A), SKEWCODES_IsMonomialBasis and IsCanonicalBasis and IsAttributeStoringRep),
    UnderlyingLeftModule, A, BasisVectors, GeneratorsOfLeftModule(A));
  SetBasis(A, basis);
  SetCanonicalBasis(A, basis);
  Add(SKEWCODES.alphabets, A);
  return A;
end;

# The relations as polynomials over the field of `ring` in the `variables` that occur in them.
SKEWCODES.ReadRelations := function(ring, relations)
  local F, terms, numbers, variables, inField;
  SKEWCODES.RequireDenseList("relations", relations);
  F := CoefficientsRing(ring);
  inField := P -> IsRationalFunction(P) and IsPolynomial(P) and
    ForAll(SKEWCODES.TermsOf(P), term -> not IsBool(SKEWCODES.InField(ring, term.coefficient)));
  Perform([1 .. Length(relations)], function(i)
    if not inField(relations[i]) then
      SKEWCODES.Refuse(SKEWCODES.Text(["relations[", i, "]"]),
                       ["a polynomial of GAP with coefficients in ", F], relations[i]);
    elif not IsIdenticalObj(FamilyObj(relations[i]), FamilyObj(relations[1])) then
      SKEWCODES.Error("<relations> must all be over the integers or all over ", F, " (not mixed)");
    fi;
  end);
  terms := List(relations, SKEWCODES.TermsOf);
  numbers := Set(Concatenation(List(Concatenation(terms), term -> term.powers)), First);
  if IsEmpty(numbers) then
    SKEWCODES.Refuse("relations", ["a list of polynomials with at least one variable"], relations);
  fi;
  variables := List([1 .. Length(numbers)], i -> Indeterminate(F, i));
  return rec(
    variables := variables,
    names := List(numbers, i -> CopyToStringRep(SKEWCODES.NameOfIndeterminate(relations[1], i))),
    polynomials := Filtered(List(terms, list -> Sum(list, term ->
      Product(term.powers, power -> variables[Position(numbers, power[1])] ^ power[2],
              SKEWCODES.InField(ring, term.coefficient) * One(variables[1])),
      Zero(variables[1]))), P -> not IsZero(P)));
end;

SKEWCODES.ExponentsOf := function(term, count)
  local exponents;
  exponents := ListWithIdenticalEntries(count, 0);
  exponents{List(term.powers, First)} := List(term.powers, Last);
  return exponents;
end;

# This is GAP's graded order with the variables reversed.
SKEWCODES.MonomialKey := exponents -> [Sum(exponents), Reversed(exponents)];

# The monomials that no leading monomial divides, in rising order.
SKEWCODES.StandardMonomials := function(leading, names)
  local i, monomials, known, next;
  i := First([1 .. Length(names)], i -> ForAll(leading, each -> each[i] < Sum(each)));
  if ForAny(leading, IsZero) then
    SKEWCODES.Error("<relations> must leave a nonzero ring (not imply 1 = 0)");
  elif i <> fail then
    SKEWCODES.Error("<relations> must have a finite quotient (not an infinite one, in which the ",
                    "powers of ", names[i], " are independent)");
  fi;
  monomials := [0 * leading[1]];
  for known in monomials do
    for next in List(IdentityMat(Length(names)), step -> known + step) do
      if not next in monomials and ForAll(leading, each -> Minimum(next - each) < 0) then
        Add(monomials, next);
      fi;
    od;
    if Length(monomials) > SKEWCODES.maxAlphabetDimension then
      SKEWCODES.Error("<relations> must leave a dimension of at most ",
                      SKEWCODES.maxAlphabetDimension, " (not a larger one)");
    fi;
  od;
  SortBy(monomials, SKEWCODES.MonomialKey);
  return monomials;
end;

SKEWCODES.Install(CodeAlphabet, "for a field and relations", [IsField, IsList],
function(F, relations)
  local ring, read, count, order, basis, sorted, monomials, coordinates, actions, texts;
  ring := SkewPolynomialRing(F, 0);
  read := SKEWCODES.ReadRelations(ring, relations);
  count := Length(read.names);
  order := MonomialGrlexOrdering(Reversed(read.variables));
  basis := read.polynomials;
  if not IsEmpty(basis) then
    basis := ReducedGroebnerBasis(basis, order);
  fi;
  # Each relation as pairs of exponents and a coefficient, from the leading term down.
  sorted := List(basis, function(P)
    local terms;
    terms := List(SKEWCODES.TermsOf(P), t -> [SKEWCODES.ExponentsOf(t, count), t.coefficient]);
    SortBy(terms, term -> SKEWCODES.MonomialKey(term[1]));
    return Reversed(terms);
  end);
  SortBy(sorted, terms -> Reversed(terms[1][1]));
  monomials := SKEWCODES.StandardMonomials(List(sorted, terms -> terms[1][1]), read.names);
  coordinates := function(P)
    local vector, term;
    vector := ListWithIdenticalEntries(Length(monomials), Zero(F));
    for term in SKEWCODES.TermsOf(PolynomialReducedRemainder(P, basis, order)) do
      vector[Position(monomials, SKEWCODES.ExponentsOf(term, count))] := term.coefficient;
    od;
    return vector;
  end;
  actions := List(read.variables, v -> List(
    SKEWCODES.MonomialValues(monomials, read.variables, One(v)), b -> coordinates(b * v)));
  texts := List(sorted, terms -> SKEWCODES.TextOnMonomials(ring, read.names,
    List(terms, Last) / terms[1][2], List(terms, First), SKEWCODES.notations.plain));
  return SKEWCODES.AlphabetOfActions(F, read.names, monomials, actions, SKEWCODES.Text([
    "GF(", Size(F), ")[", JoinStringsWithSeparator(read.names, ","), "]/(",
    JoinStringsWithSeparator(texts, ", "), ")"]));
end);

InstallMethod(Coefficients, "for the basis of an alphabet", IsCollsElms,
[SKEWCODES_IsMonomialBasis, IsAlphabetElement], SUM_FLAGS, {basis, c} -> ShallowCopy(c!.vector));

InstallMethod(\., "for an alphabet", [IsCodeAlphabet, IsPosInt], SUM_FLAGS, function(A, component)
  local names;
  names := Concatenation(List([1 .. Length(A!.names)], String), A!.names);
  return GeneratorsOfAlgebraWithOne(A)[
    (Position(names, SKEWCODES.RequireChoice("component", NameRNam(component), names)) - 1)
    mod Length(A!.names) + 1];
end);

InstallMethod(\in, "for an alphabet", [IsObject, IsCodeAlphabet], SUM_FLAGS,
{c, A} -> IsIdenticalObj(FamilyObj(c), FamilyObj(Zero(A))));

# For the objects that are made once and have a `description`.
SKEWCODES.InstallForUnique := function(filter)
  InstallMethod(\=, "over an alphabet", [filter, filter], SUM_FLAGS, IsIdenticalObj);
  InstallMethod(\<, "over an alphabet", [filter, filter], SUM_FLAGS,
                {left, right} -> left!.description < right!.description);
  InstallMethod(ViewString, "over an alphabet", [filter], SUM_FLAGS, A -> A!.description);
  InstallMethod(String, "over an alphabet", [filter], SUM_FLAGS, ViewString);
  SKEWCODES.InstallPrinting(filter, ViewString, ViewString);
end;

SKEWCODES.InstallForUnique(IsCodeAlphabet);
