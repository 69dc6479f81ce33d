# Picklers for derivations and alphabets. Those of pickles.gi serve for the polynomials and codes
# with a derivation, once their ring comes back with it.

SKEWCODES.AddPickler("SKDR", IsRingWithDerivation, R -> [SKEWCODES.OnZ(R!.beta)], function(beta)
  local plain;
  plain := RingOfSkewPolynomial(beta);
  return SkewPolynomialRing(CoefficientsRing(plain), plain!.step,
                            rec(derivation := LeadingCoefficient(beta), name := plain!.name));
end);

SKEWCODES.AddPickler("SKAL", IsCodeAlphabet,
  A -> [A!.field, A!.names, A!.monomials, A!.description,
        List(A!.actions, matrix -> List(matrix, row -> SKEWCODES.TryPack(A!.field, row)))],
  {field, names, monomials, description, actions} -> SKEWCODES.AlphabetOfActions(
    CoefficientsRing(field), names, monomials,
    List(actions, rows -> List(rows, row -> PlainListCopy(SKEWCODES.Unpack(row, Length(rows))))),
    description));

SKEWCODES.AddPickler("SKAE", IsAlphabetElement,
  c -> [FamilyObj(c)!.alphabet, SKEWCODES.TryPack(FamilyObj(c)!.alphabet!.field, c!.vector)],
  {A, packed} ->
    SKEWCODES.AlphabetElement(A, PlainListCopy(SKEWCODES.Unpack(packed, Dimension(A)))));

SKEWCODES.AddPickler("SKAR", IsAlphabetPolynomialRing,
  R -> [R!.alphabet, R!.plain!.step, R!.images, R!.plain!.name], SKEWCODES.AlphabetRing);

SKEWCODES.AddPickler("SKAP", IsAlphabetPolynomial, f -> [FamilyObj(f)!.ring, f!.parts],
  SKEWCODES.PolynomialOfParts);

SKEWCODES.AddPickler("SKAC", IsAlphabetCode, C -> [C!.ring, C!.constant, C!.flat],
  SKEWCODES.AlphabetCode);
