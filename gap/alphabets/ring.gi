# A ring over an alphabet has the components
#   alphabet   A;
#   plain      F[x; theta], with theta restricted to F;
#   twist      the matrix whose row k is the image under theta of entry k of the basis.

SKEWCODES.NameFilter(IsAlphabetPolynomialRing, "a skew polynomial ring over an alphabet");
SKEWCODES.DescribeAs(IsAlphabetPolynomialRing,
R -> Concatenation("a ring over the alphabet ", R!.alphabet!.description));

SKEWCODES.alphabetRings := [];

# theta^i on each entry of a matrix over F.
SKEWCODES.TwistedEntries := function(plain, matrix, i)
  local exponent;
  exponent := plain!.prime ^ (i * plain!.step mod plain!.degree);
  return List(matrix, row -> List(row, c -> c ^ exponent));
end;

# Row k is the image under theta^i of entry k of the basis.
SKEWCODES.TwistMatrix := function(R, i)
  local half, matrix;
  if i = 0 or IsOne(R!.twist) then
    return R!.alphabet!.products[1];
  elif i < 0 then
    return SKEWCODES.TwistedEntries(R!.plain, SKEWCODES.TwistMatrix(R, -i) ^ -1, i);
  fi;
  half := SKEWCODES.TwistMatrix(R, QuoInt(i, 2));
  matrix := SKEWCODES.TwistedEntries(R!.plain, half, QuoInt(i, 2)) * half;
  if IsOddInt(i) then
    return SKEWCODES.TwistedEntries(R!.plain, matrix, 1) * R!.twist;
  fi;
  return matrix;
end;

SKEWCODES.TwistedElement := {R, c, i} -> SKEWCODES.AlphabetElement(R!.alphabet,
  SKEWCODES.TwistedEntries(R!.plain, [c!.vector], i)[1] * SKEWCODES.TwistMatrix(R, i));

# The images of the monomials define a semilinear map. It is a homomorphism exactly if it turns the
# multiplication by each variable into that by its image.
SKEWCODES.TwistOfImages := function(A, plain, images)
  local twist, isCompatible, found;
  twist := List(SKEWCODES.MonomialValues(A!.monomials, images, One(A)), c -> c!.vector);
  isCompatible := i -> SKEWCODES.TwistedEntries(plain, A!.actions[i], 1) * twist
                       = twist * SKEWCODES.MultiplicationMatrix(A, images[i]!.vector);
  if not ForAll([1 .. Length(images)], isCompatible) then
    found := "breaks a relation";
  elif RankMat(twist) < Dimension(A) then
    found := "is not bijective";
  else
    return Immutable(twist);
  fi;
  SKEWCODES.Error("<images> must give an automorphism of ", A!.description, " (not a map that ",
                  found, ")");
end;

SKEWCODES.NewAlphabetRing := function(A, plain, images)
  local twist, maps, family, R, zeros;
  twist := SKEWCODES.TwistOfImages(A, plain, images);
  maps := List(Filtered([1 .. Length(images)], i -> images[i] <> GeneratorsOfAlgebraWithOne(A)[i]),
               i -> SKEWCODES.Text([A!.names[i], " -> ", images[i]]));
  if plain!.step > 0 or IsEmpty(maps) then
    Add(maps, SKEWCODES.Text(["c -> c^", plain!.prime ^ plain!.step]), 1);
  fi;
  family := NewFamily("AlphabetPolynomialsFamily", IsAlphabetPolynomial,
                      CanEasilySortElements, CanEasilySortElements);
  SetCharacteristic(family, plain!.prime);
  R := Objectify(NewType(CollectionsFamily(family),
                         IsAlphabetPolynomialRing and IsWholeFamily and IsAttributeStoringRep),
    rec(alphabet := A, plain := plain, images := Immutable(images), twist := twist,
        polynomialType := NewType(family, IsAlphabetPolynomial and IsComponentObjectRep),
        description := Immutable(SKEWCODES.Text([A!.description, "[", plain!.name, "; ",
                                                 JoinStringsWithSeparator(maps, ", "), "]"]))));
  family!.ring := R;
  zeros := ListWithIdenticalEntries(Dimension(A) - 1, plain!.zero);
  R!.x := SKEWCODES.PolynomialOfParts(R, Concatenation([plain!.x], zeros));
  SetZero(R, SKEWCODES.PolynomialOfParts(R, Concatenation([plain!.zero], zeros)));
  SetOne(R, SKEWCODES.PolynomialOfParts(R, Concatenation([plain!.one], zeros)));
  SetCoefficientsRing(R, A);
  SetIndeterminatesOfPolynomialRing(R, [R!.x]);
  SetIsCommutative(R, plain!.step = 0 and IsOne(twist));
  SetIsAssociative(R, true);
  SetSize(R, infinity);
  Add(SKEWCODES.alphabetRings, R);
  return R;
end;

SKEWCODES.AlphabetRing := function(A, s, images, name)
  local plain, R;
  plain := SkewPolynomialRing(LeftActingDomain(A), s, name);
  if not IsList(images) or Length(images) <> Length(A!.names) then
    SKEWCODES.Refuse("images", ["a list with an element for each of ", SKEWCODES.Quoted(A!.names)],
                     images);
  elif name in A!.names or name = "w" then
    SKEWCODES.Refuse("name", ["different from w and from the variables of the alphabet"], name);
  fi;
  images := SKEWCODES.ListInAlphabet(A, images, "images");
  R := First(SKEWCODES.alphabetRings,
             known -> known!.alphabet = A and known!.plain = plain and known!.images = images);
  if IsBool(R) then
    return SKEWCODES.NewAlphabetRing(A, plain, images);
  fi;
  return R;
end;

# The methods check their own arguments, because the errors of the operation speak of fields.
SKEWCODES.InstallOverAlphabet := function(operation, filters, method)
  InstallOtherMethod(operation, "over an alphabet", filters, 10, method);
end;

SKEWCODES.InstallOverAlphabet(SkewPolynomialRing, [IsCodeAlphabet, IsObject, IsObject, IsObject],
SKEWCODES.AlphabetRing);

SKEWCODES.InstallOverAlphabet(SkewPolynomialRing, [IsCodeAlphabet, IsObject, IsObject],
function(A, s, images)
  if IsString(images) and not IsEmpty(images) then
    return SKEWCODES.AlphabetRing(A, s, GeneratorsOfAlgebraWithOne(A), images);
  fi;
  return SKEWCODES.AlphabetRing(A, s, images, "x");
end);

SKEWCODES.InstallOverAlphabet(SkewPolynomialRing, [IsCodeAlphabet, IsObject],
{A, s} -> SkewPolynomialRing(A, s, "x"));

SKEWCODES.InstallOverAlphabet(SkewPolynomialRing, [IsCodeAlphabet], A -> SkewPolynomialRing(A, 1));

SKEWCODES.InstallOverAlphabet(TwistingAutomorphism, [IsAlphabetPolynomialRing],
R -> MappingByFunction(R!.alphabet, R!.alphabet, c -> SKEWCODES.TwistedElement(R, c, 1),
                       c -> SKEWCODES.TwistedElement(R, c, -1)));

InstallMethod(GeneratorsOfRingWithOne, "over an alphabet", [IsAlphabetPolynomialRing],
R -> Concatenation([One(R) * Z(R!.plain!.prime, R!.plain!.degree)],
                   List(GeneratorsOfAlgebraWithOne(R!.alphabet), v -> v * One(R)), [R!.x]));

InstallMethod(\., "over an alphabet", [IsAlphabetPolynomialRing, IsPosInt], function(R, component)
  SKEWCODES.RequireChoice("component", NameRNam(component), ["1", R!.plain!.name]);
  return R!.x;
end);

InstallMethod(\in, "over an alphabet", [IsObject, IsAlphabetPolynomialRing], SUM_FLAGS,
{f, R} -> IsIdenticalObj(FamilyObj(f), FamilyObj(R!.x)));

SKEWCODES.InstallForUnique(IsAlphabetPolynomialRing);
