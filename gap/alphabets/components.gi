# A component of a split ring belongs to a primitive idempotent e, for which e * A is a field K. It
# is a record with
#   ring     the skew polynomial ring over K;
#   degree   that of K over F;
#   values   the images in K of the basis of A;
#   dual     the vector over K for which the trace to F of c * dual holds the coordinates of the
#            element of e * A with the image c.

# The map c -> c^q is linear over F.
SKEWCODES.FrobeniusMatrix := A ->
  List(BasisVectors(Basis(A)), b -> (b ^ A!.field!.size)!.vector);

# The eigenvalues of a matrix over F that lie in the field of the commutative ring.
SKEWCODES.EigenvaluesIn := function(ring, F, matrix)
  return RightRoots(SkewPolynomial(ring,
    CoefficientsOfUnivariatePolynomial(CharacteristicPolynomial(F, F, matrix, 1))));
end;

# The elements with c^q = c are the combinations of the primitive idempotents over F. Each of them
# splits an idempotent according to its values.
SKEWCODES.Install(IdempotentsOfAlphabet, "for an alphabet", [IsCodeAlphabet], function(A)
  local idempotents, vector, c, indicators;
  idempotents := [One(A)];
  for vector in NullspaceMat(SKEWCODES.FrobeniusMatrix(A) - A!.products[1]) do
    c := SKEWCODES.AlphabetElement(A, PlainListCopy(vector));
    indicators := List(
      SKEWCODES.EigenvaluesIn(A!.field, LeftActingDomain(A),
                              SKEWCODES.MultiplicationMatrix(A, c!.vector)),
      value -> 1 - (c - value) ^ (A!.field!.size - 1));
    idempotents := Filtered(ListX(idempotents, indicators, \*), e -> not IsZero(e));
  od;
  return Set(idempotents);
end);

# The rows of `space` span the part of A over K on which e is 1 and the earlier variables have their
# values. Each variable takes its least value there, which leaves a single row.
SKEWCODES.PointOfIdempotent := function(A, e, K)
  local space, point, action, eigenspace, value;
  space := BaseMat(SKEWCODES.MultiplicationMatrix(A, e!.vector));
  point := [];
  for action in A!.actions do
    eigenspace := each ->
      NullspaceMat(List(space, row -> PlainListCopy(row * action - each * row)));
    value := First(SKEWCODES.EigenvaluesIn(SkewPolynomialRing(K, 0), LeftActingDomain(A), action),
                   each -> not IsEmpty(eigenspace(each)));
    space := List(eigenspace(value), row -> PlainListCopy(row) * space);
    Add(point, value);
  od;
  return rec(values := SKEWCODES.MonomialValues(A!.monomials, point, One(K)),
             dual := PlainListCopy(space[1]));
end;

SKEWCODES.ComponentOfIdempotent := function(R, e)
  local plain, degree, K, component, step;
  plain := R!.plain;
  degree := RankMat(SKEWCODES.MultiplicationMatrix(R!.alphabet, e!.vector));
  if degree > 1 and not IsCheapConwayPolynomial(plain!.prime, plain!.degree * degree) then
    SKEWCODES.Error("<R> must split into fields that GAP knows (not into GF(", plain!.prime, "^",
                    plain!.degree * degree, "))");
  fi;
  K := GF(plain!.prime, plain!.degree * degree);
  component := SKEWCODES.PointOfIdempotent(R!.alphabet, e, K);
  component.degree := degree;
  component.dual := component.dual / (component.dual * component.values);
  step := First(plain!.step + plain!.degree * [0 .. degree - 1],
    s -> R!.twist * component.values = List(component.values, c -> c ^ (plain!.prime ^ s)));
  component.ring := SkewPolynomialRing(K, step, plain!.name);
  return component;
end;

InstallMethod(SKEWCODES_Components, "for a ring over an alphabet", [IsAlphabetPolynomialRing],
function(R)
  local A, moved;
  A := R!.alphabet;
  if RankMat(SKEWCODES.FrobeniusMatrix(A)) < Dimension(A) then
    SKEWCODES.Error("the alphabet must be a product of fields (not ", A!.description,
                    ", which has nilpotent elements)");
  fi;
  moved := First(IdempotentsOfAlphabet(A), e -> SKEWCODES.TwistedElement(R, e, 1) <> e);
  if not IsBool(moved) then
    SKEWCODES.Error("theta must fix the idempotents of the alphabet (not send ", moved, " to ",
                    SKEWCODES.TwistedElement(R, moved, 1), ")");
  fi;
  return List(IdempotentsOfAlphabet(A), e -> SKEWCODES.ComponentOfIdempotent(R, e));
end);

SKEWCODES.Install(ComponentRings, "for a ring over an alphabet", [IsAlphabetPolynomialRing],
R -> List(SKEWCODES_Components(R), component -> component.ring));

# The images of a unit in the fields.
SKEWCODES.ComponentConstants := function(R, a)
  a := SKEWCODES.UnitOfAlphabet(R!.alphabet, a, "a");
  return List(SKEWCODES_Components(R), component -> a!.vector * component.values);
end;

SKEWCODES.Install(ComponentCodes, "for a code over an alphabet", [IsAlphabetCode], function(C)
  local words;
  words := Concatenation([Zero(C!.ring)], SKEWCODES.BasisPolynomials(C));
  return ListN(SKEWCODES_Components(C!.ring), SKEWCODES.ComponentConstants(C!.ring, C!.constant),
    {component, a} -> SkewConstacyclicCodeByGenerators(List(words, word -> Sum(
      ListN(component.values, word!.parts,
            {value, part} -> value * SKEWCODES.OverField(component.ring, part)))), C!.length, a));
end);

# The traces to F of the multiples of a packed word over K by the entries of a vector.
SKEWCODES.Traces := {R, component, vector, word} -> List(vector, c -> SKEWCODES.OverField(R!.plain,
  Sum([0 .. component.degree - 1],
      i -> SKEWCODES_KERNEL.ApplyFrobenius(c * word, i * R!.plain!.degree))));

# A basis over F of a component code, with a block of traces for each entry of the vector. For the
# vector `dual` these are rows of the flat code.
SKEWCODES.TracedRows := function(R, component, vector, code)
  local root;
  root := Z(component.ring!.prime, component.ring!.degree);
  return ListX(SKEWCODES_Rows(code), [0 .. component.degree - 1], {row, i} ->
    SKEWCODES.SideBySide(SKEWCODES.Traces(R, component, vector, root ^ i * row), WordLength(code)));
end;

SKEWCODES.CodeOfComponents := function(R, codes)
  local components, a;
  components := SKEWCODES_Components(R);
  a := Sum(ListN(components, codes, {component, code} -> SKEWCODES.PolynomialOfParts(R,
    SKEWCODES.Traces(R, component, component.dual, ShiftConstant(code) * component.ring!.one))));
  return SKEWCODES.AlphabetCodeOfRows(R, WordLength(codes[1]), LeadingCoefficient(a),
    Concatenation(ListN(components, codes,
      {component, code} -> SKEWCODES.TracedRows(R, component, component.dual, code))));
end;

SKEWCODES.Install(SkewCodeByComponents, "for a ring over an alphabet and codes",
[IsAlphabetPolynomialRing, IsList], function(R, codes)
  local rings, j;
  rings := ComponentRings(R);
  if Length(codes) <> Length(rings) or not IsDenseList(codes) then
    SKEWCODES.Refuse("codes", ["a list of ", Length(rings), " codes"], codes);
  fi;
  for j in [1 .. Length(codes)] do
    if not IsSkewConstacyclicCode(codes[j]) or codes[j]!.ring <> rings[j]
       or WordLength(codes[j]) <> WordLength(codes[1]) then
      SKEWCODES.Refuse(SKEWCODES.Text(["codes[", j, "]"]), ["a skew-constacyclic code from ",
        rings[j]!.description, ", as long as the others"], codes[j]);
    fi;
  od;
  return SKEWCODES.CodeOfComponents(R, codes);
end);
