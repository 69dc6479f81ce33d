# An element holds its `vector` of coordinates on the basis of monomials. Its family has the
# `alphabet`, whose components are listed in alphabet.gi.

SKEWCODES.NameFilter(IsCodeAlphabet, "an alphabet from CodeAlphabet");
SKEWCODES.DescribeAs(IsCodeAlphabet, A -> Concatenation("the alphabet ", A!.description));
SKEWCODES.DescribeAs(IsAlphabetElement,
c -> SKEWCODES.Text([c, " in ", FamilyObj(c)!.alphabet!.description]));

SKEWCODES.AlphabetElement := {A, vector} ->
  Objectify(A!.elementType, rec(vector := Immutable(vector)));

# Row k is the product of the element with entry k of the basis.
SKEWCODES.MultiplicationMatrix := {A, vector} -> List(A!.products, matrix -> vector * matrix);

# The terms of a commutative polynomial: the `coefficient`, and the `powers` as pairs of the number
# of an indeterminate and its exponent.
SKEWCODES.TermsOf := function(P)
  local external;
  external := ExtRepPolynomialRatFun(P);
  return List([1, 3 .. Length(external) - 1], i -> rec(coefficient := external[i + 1],
    powers := List([1, 3 .. Length(external[i]) - 1], j -> external[i]{[j, j + 1]})));
end;

SKEWCODES.NameOfIndeterminate := function(P, number)
  if HasIndeterminateName(FamilyObj(P), number) then
    return IndeterminateName(FamilyObj(P), number);
  fi;
  return SKEWCODES.Text(["x_", number]);
end;

# The element of A, or `fail`. A polynomial of GAP names the variables as the relations did.
SKEWCODES.TryInAlphabet := function(A, c)
  local sum, term, product, power, i;
  if IsAlphabetElement(c) then
    return First([c], each -> IsIdenticalObj(FamilyObj(each)!.alphabet, A));
  elif IsRationalFunction(c) and IsPolynomial(c) then
    sum := Zero(A);
    for term in SKEWCODES.TermsOf(c) do
      product := SKEWCODES.TryInAlphabet(A, term.coefficient);
      for power in term.powers do
        i := Position(A!.names, SKEWCODES.NameOfIndeterminate(c, power[1]));
        if i = fail or IsBool(product) then
          return fail;
        fi;
        product := product * GeneratorsOfAlgebraWithOne(A)[i] ^ power[2];
      od;
      if IsBool(product) then
        return fail;
      fi;
      sum := sum + product;
    od;
    return sum;
  fi;
  c := SKEWCODES.InField(A!.field, c);
  if IsBool(c) then
    return fail;
  fi;
  return SKEWCODES.AlphabetElement(A, c * One(A)!.vector);
end;

SKEWCODES.InAlphabet := function(A, c, name)
  local element;
  element := SKEWCODES.TryInAlphabet(A, c);
  if IsBool(element) then
    SKEWCODES.Refuse(name, ["an integer or an element of ", A!.description], c);
  fi;
  return element;
end;

SKEWCODES.ListInAlphabet := function(A, list, name)
  SKEWCODES.RequireDenseList(name, list);
  return List([1 .. Length(list)],
              i -> SKEWCODES.InAlphabet(A, list[i], SKEWCODES.Text([name, "[", i, "]"])));
end;

SKEWCODES.UnitOfAlphabet := function(A, c, name)
  local element;
  element := SKEWCODES.InAlphabet(A, c, name);
  if IsBool(Inverse(element)) then
    SKEWCODES.Refuse(name, ["a unit of the alphabet"], element);
  fi;
  return element;
end;

# Installs `method(parent, left, right)` for two objects in `filter`, and for one of them with an
# operand in one of `others` on either side. `parentOf` gives the alphabet or the ring.
SKEWCODES.InstallMixed := function(operation, filter, others, parentOf, method)
  local other;
  for other in Concatenation([filter], others) do
    InstallOtherMethod(operation, "over an alphabet", [filter, other], 100,
                       {left, right} -> method(parentOf(left), left, right));
  od;
  for other in others do
    InstallOtherMethod(operation, "over an alphabet", [other, filter], 100,
                       {left, right} -> method(parentOf(right), left, right));
  od;
end;

# `inParent(parent, operand, name)` and `tryInParent(parent, operand)` convert an operand. What
# cannot be converted is unequal to everything, and has no place in the order.
SKEWCODES.InstallRingOperations := function(filter, others, parentOf, methods)
  local install;
  install := function(operation, method)
    SKEWCODES.InstallMixed(operation, filter, others, parentOf, {parent, left, right} ->
      method(parent, methods.inParent(parent, left, "operand"),
             methods.inParent(parent, right, "operand")));
  end;
  install(\+, methods.sum);
  install(\-, {parent, left, right} -> left + (-right));
  install(\*, methods.product);
  install(\<, {parent, left, right} -> methods.key(left) < methods.key(right));
  install(\/, function(parent, left, right)
    if IsBool(Inverse(right)) then
      SKEWCODES.Refuse("divisor", ["a unit of the alphabet"], right);
    fi;
    return left * Inverse(right);
  end);
  SKEWCODES.InstallMixed(\=, filter, others, parentOf, function(parent, left, right)
    left := methods.tryInParent(parent, left);
    right := methods.tryInParent(parent, right);
    return not IsBool(left) and not IsBool(right) and methods.key(left) = methods.key(right);
  end);
  InstallMethod(ViewString, "over an alphabet", [filter], String);
  SKEWCODES.InstallPrinting(filter, String, String);
end;

SKEWCODES.InstallRingOperations(IsAlphabetElement, [IsFFE, IsRat], c -> FamilyObj(c)!.alphabet, rec(
  inParent := SKEWCODES.InAlphabet,
  tryInParent := SKEWCODES.TryInAlphabet,
  key := c -> Reversed(c!.vector),
  sum := {A, c, d} -> SKEWCODES.AlphabetElement(A, c!.vector + d!.vector),
  product := {A, c, d} ->
    SKEWCODES.AlphabetElement(A, c!.vector * SKEWCODES.MultiplicationMatrix(A, d!.vector))));

InstallMethod(AdditiveInverseOp, "for an element of an alphabet", [IsAlphabetElement],
c -> SKEWCODES.AlphabetElement(FamilyObj(c)!.alphabet, -c!.vector));
InstallMethod(ZeroOp, "for an element of an alphabet", [IsAlphabetElement],
c -> Zero(FamilyObj(c)!.alphabet));
InstallMethod(OneOp, "for an element of an alphabet", [IsAlphabetElement],
c -> One(FamilyObj(c)!.alphabet));

InstallMethod(InverseOp, "for an element of an alphabet", [IsAlphabetElement], function(c)
  local A, inverse;
  A := FamilyObj(c)!.alphabet;
  inverse := SolutionMat(SKEWCODES.MultiplicationMatrix(A, c!.vector), One(A)!.vector);
  if inverse = fail then
    return fail;
  fi;
  return SKEWCODES.AlphabetElement(A, PlainListCopy(inverse));
end);

InstallMethod(IsUnit, "for an alphabet", IsCollsElms, [IsCodeAlphabet, IsAlphabetElement],
SUM_FLAGS, {A, c} -> not IsBool(Inverse(c)));

InstallMethod(DefaultRingByGenerators, "for elements of an alphabet",
[IsAlphabetElementCollection], SUM_FLAGS, list -> FamilyObj(Representative(list))!.alphabet);

# The sum of the terms whose coefficients are not zero. The monomial 1 is the empty string.
SKEWCODES.SumOfTerms := function(coefficients, monomials, write, times)
  local text, i, term;
  text := "";
  for i in PositionsProperty(coefficients, c -> not IsZero(c)) do
    term := write(coefficients[i]);
    if not IsEmpty(monomials[i]) then
      if term = "1" or term = "-1" then
        term := term{[1 .. Length(term) - 1]};
      elif ForAny(term{[2 .. Length(term)]}, character -> character in "+-") then
        term := Concatenation("(", term, ")", times);
      else
        term := Concatenation(term, times);
      fi;
    fi;
    if not IsEmpty(text) and not StartsWith(term, "-") then
      Add(text, '+');
    fi;
    Append(text, Concatenation(term, monomials[i]));
  od;
  if IsEmpty(text) then
    return "0";
  fi;
  return text;
end;

# `monomials` are lists of exponents of the variables with these names.
SKEWCODES.TextOnMonomials := function(field, names, coefficients, monomials, notation)
  local write;
  write := function(c)
    if IsOne(-c) and not IsOne(c) then
      return "-1";
    elif "w" in names and DegreeFFE(c) > 1 then
      return Filtered(String(c), character -> character <> ' ');
    elif "w" in names then
      return String(IntFFE(c));
    fi;
    return SKEWCODES.ShortElement(field, c, notation);
  end;
  return SKEWCODES.SumOfTerms(coefficients, List(monomials, exponents -> JoinStringsWithSeparator(
    List(PositionsProperty(exponents, IsPosInt),
         i -> SKEWCODES.PowerString(notation.name(names[i]), exponents[i], notation)),
    notation.times)), write, notation.times);
end;

SKEWCODES.ElementText := {A, c, notation} ->
  SKEWCODES.TextOnMonomials(A!.field, A!.names, c!.vector, A!.monomials, notation);

InstallMethod(String, "for an element of an alphabet", [IsAlphabetElement],
c -> SKEWCODES.ElementText(FamilyObj(c)!.alphabet, c, SKEWCODES.notations.plain));
