# Coordinate l of the inner product of c with the sum of b_k * parts[k] is the sum over k of the
# inner products of parts[k] with part l of b_k * c. So each c gives one check for each l.
SKEWCODES.ChecksOfWord := function(C, c)
  local multiples;
  multiples := List(C!.ring!.alphabet!.products,
                    matrix -> SKEWCODES.MixParts(C!.ring, c!.parts, matrix));
  return List([1 .. Length(multiples)],
              l -> SKEWCODES.SideBySide(List(multiples, parts -> parts[l]), C!.length));
end;

SKEWCODES.InstallOverAlphabet(DualCode, [IsAlphabetCode], function(C)
  local plain, checks;
  plain := C!.ring!.plain;
  SKEWCODES.RequireMatrixRoom(plain, WordLength(C!.flat) * Dimension(C!.ring!.alphabet),
                              WordLength(C!.flat));
  checks := Concatenation(List(SKEWCODES.BasisPolynomials(C), c -> SKEWCODES.ChecksOfWord(C, c)));
  return SKEWCODES.AlphabetCodeOfRows(C!.ring, C!.length, Inverse(C!.constant),
    SKEWCODES_KERNEL.Complement(plain!.zero, checks, WordLength(C!.flat)));
end);

SKEWCODES.Install(KindsOfAlphabetCode, "for a code over an alphabet", [IsAlphabetCode], function(C)
  local dual;
  dual := DualCode(C);
  return ListBlist(["self-dual", "self-orthogonal", "dual-containing", "lcd"],
    [C = dual, IsSubset(dual, C), IsSubset(C, dual),
     Dimension(IntersectionCode(C!.flat, dual!.flat)) = 0]);
end);

SKEWCODES.InstallOverAlphabet(IsSelfOrthogonalCode, [IsAlphabetCode],
C -> IsSubset(DualCode(C), C));
SKEWCODES.InstallOverAlphabet(IsSelfDualCode, [IsAlphabetCode], C -> C = DualCode(C));

SKEWCODES.HasConstant := function(C, a)
  local binomial;
  binomial := SKEWCODES.BinomialOverAlphabet(C!.ring, C!.length, a);
  return ForAll(SKEWCODES.BasisPolynomials(C),
    c -> SKEWCODES.ContainsPolynomial(C, RightQuotientRemainder(C!.ring!.x * c, binomial)[2]));
end;

# `rowsOf` gives the rows of the result from the two flat codes.
SKEWCODES.InstallCombination := function(operation, result, rowsOf)
  SKEWCODES.InstallOverAlphabet(operation, [IsAlphabetCode, IsObject], function(C, D)
    local rows, a, code;
    if not IsAlphabetCode(D) or D!.ring <> C!.ring or D!.length <> C!.length then
      SKEWCODES.Refuse("D", ["a code with the length ", C!.length, " and the ring ",
                             C!.ring!.description, " of <C>"], D);
    fi;
    rows := rowsOf(C!.flat, D!.flat);
    for a in [C!.constant, D!.constant] do
      code := SKEWCODES.AlphabetCodeOfRows(C!.ring, C!.length, a, rows);
      if C!.constant = D!.constant or SKEWCODES.HasConstant(code, a) then
        return code;
      fi;
    od;
    SKEWCODES.Error("the ", result, " must be constacyclic for ", C!.constant, " or for ",
                    D!.constant, " (not a code that is neither)");
  end);
end;

SKEWCODES.InstallCombination(IntersectionCode, "intersection",
{C, D} -> SKEWCODES_Rows(IntersectionCode(C, D)));

SKEWCODES.InstallCombination(SumOfSkewCodes, "sum",
{C, D} -> Concatenation(SKEWCODES_Rows(C), SKEWCODES_Rows(D)));

SKEWCODES.InstallOverAlphabet(HullCode, [IsAlphabetCode], C -> IntersectionCode(C, DualCode(C)));
