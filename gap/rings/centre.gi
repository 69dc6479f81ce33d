SKEWCODES.PolynomialInY := {R, coefficients} ->
  UnivariatePolynomial(FixedFieldOfTwist(R), List(coefficients, IdFunc), 1);

InstallOtherMethod(IsCentral, "for a skew polynomial ring and an element",
[IsSkewPolynomialRing, IsRingElement], SUM_FLAGS,
{R, f} -> SKEWCODES_KERNEL.IsCentral(SKEWCODES.InRing(R, f, "f")));

InstallMethod(Centre, "for a skew polynomial ring", [IsSkewPolynomialRing], SUM_FLAGS, function(R)
  local centre;
  centre := Objectify(NewType(FamilyObj(R), SKEWCODES_IsCentre and IsAttributeStoringRep), rec());
  SetGeneratorsOfRingWithOne(centre,
    [R!.one * Z(R!.prime, R!.degree / R!.order), R!.x ^ R!.order]);
  SetSize(centre, infinity);
  SetParent(centre, R);
  return centre;
end);

InstallMethod(\in, "for the centre of a skew polynomial ring", IsElmsColls,
[IsSkewPolynomial, SKEWCODES_IsCentre], SUM_FLAGS, {f, centre} -> SKEWCODES_KERNEL.IsCentral(f));

SKEWCODES.Install(CentralSkewPolynomial, "for a ring and a polynomial over the fixed field",
[IsSkewPolynomialRing, IsUnivariatePolynomial], function(R, P)
  local inY;
  inY := SKEWCODES.TryPack(R, CoefficientsOfUnivariatePolynomial(P));
  if IsInt(inY) or ApplyTwist(inY, 1) <> inY then
    SKEWCODES.Error("<P> must be a polynomial over ", FixedFieldOfTwist(R),
                    " (not one with other coefficients)");
  fi;
  return SKEWCODES_KERNEL.FromCentre(inY);
end);

SKEWCODES.Install(IsTwoSidedSkewPolynomial, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.IsTwoSided(f));

SKEWCODES.Install(BoundOfSkewPolynomial, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.Bound(f));

SKEWCODES.Install(ReducedNorm, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES.PolynomialInY(FamilyObj(f)!.ring,
                             CoefficientsOfSkewPolynomial(SKEWCODES_KERNEL.Norm(f))));

SKEWCODES.Install(ReducedTrace, "for a skew polynomial", [IsSkewPolynomial], function(f)
  local R, traces;
  R := FamilyObj(f)!.ring;
  traces := CoefficientsOfSkewPolynomial(Sum([1 .. R!.order], i -> ApplyTwist(f, i)));
  return SKEWCODES.PolynomialInY(R, traces{Filtered([1 .. Length(traces)],
                                                    i -> (i - 1) mod R!.order = 0)});
end);

# Row i of the matrix holds x^i * f on the basis 1, x, ..., x^(m-1) over F[y].
SKEWCODES.Install(ReducedCharacteristicPolynomial, "for a skew polynomial", [IsSkewPolynomial],
function(f)
  local R, m, terms, matrix;
  R := FamilyObj(f)!.ring;
  m := R!.order;
  terms := QuoInt(SKEWCODES_KERNEL.Length(f), m) + 2;
  matrix := List([0 .. m - 1], function(i)
    local row;
    row := SKEWCODES.Unpack(R!.x ^ i * f, terms * m);
    return List([1 .. m], j -> SKEWCODES.PolynomialInY(R, row{j + m * [0 .. terms - 1]}));
  end);
  return DeterminantMatDivFree(Indeterminate(FixedFieldOfTwist(R), 2) * IdentityMat(m) - matrix);
end);
