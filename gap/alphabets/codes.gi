# A code over an alphabet of dimension d has its `ring`, its `constant`, and `flat`: the linear code
# of length d * n over F whose block k holds the coordinates of a word on entry k of the basis.

SKEWCODES.NameFilter(IsAlphabetCode, "a code over an alphabet");
SKEWCODES.DescribeAs(IsAlphabetCode,
C -> Concatenation("a code over the alphabet ", C!.ring!.alphabet!.description));

SKEWCODES.AlphabetCode := function(R, a, flat)
  local C;
  C := Objectify(NewType(CollectionsFamily(FamilyObj(R!.alphabet)),
                         IsAlphabetCode and IsFinite and IsAttributeStoringRep),
                 rec(ring := R, constant := a, flat := flat,
                     length := WordLength(flat) / Dimension(R!.alphabet)));
  SetSize(C, Size(flat));
  return C;
end;

SKEWCODES.AlphabetCodeOfRows := {R, n, a, rows} -> SKEWCODES.AlphabetCode(R, a,
  SKEWCODES.CodeOfRows(R!.plain, rows, n * Dimension(R!.alphabet), "code"));

SKEWCODES.SideBySide := {parts, n} ->
  Sum([1 .. Length(parts)], k -> SKEWCODES_KERNEL.Shift(parts[k], (k - 1) * n));

# The word of C that a row of its flat code stands for, as a polynomial.
SKEWCODES.PolynomialOfRow := function(C, row)
  local entries;
  entries := SKEWCODES.Unpack(row, WordLength(C!.flat));
  return SKEWCODES.PolynomialOfParts(C!.ring, List([0 .. Dimension(C!.ring!.alphabet) - 1],
    k -> SKEWCODES.TryPack(C!.ring!.plain, entries{[k * C!.length + 1 .. (k + 1) * C!.length]})));
end;

SKEWCODES.BasisPolynomials := C ->
  List(SKEWCODES_Rows(C!.flat), row -> SKEWCODES.PolynomialOfRow(C, row));

# Rows of blocks of length n that span the multiples of f by the alphabet.
SKEWCODES.RowsOfMultiples := {f, n} -> List(FamilyObj(f)!.ring!.alphabet!.products,
  matrix -> SKEWCODES.SideBySide(SKEWCODES.MixParts(FamilyObj(f)!.ring, f!.parts, matrix), n));

SKEWCODES.BinomialOverAlphabet := function(R, n, a)
  SKEWCODES.RequireRange("n", n, 1, QuoInt(SKEWCODES_KERNEL.maxDegree, Dimension(R!.alphabet)));
  return SKEWCODES.ShiftedPolynomial(One(R), n) - SKEWCODES.UnitOfAlphabet(R!.alphabet, a, "a");
end;

# The span of n shifts is not yet a module if x^n - a is not central. Once further shifts add
# nothing, it is.
SKEWCODES.CodeOfGenerators := function(R, polys, n, a)
  local binomial, length, rows, before, i;
  binomial := SKEWCODES.BinomialOverAlphabet(R, n, a);
  length := n * Dimension(R!.alphabet);
  SKEWCODES.RequireMatrixRoom(R!.plain, length * (Length(polys) + 1), length);
  rows := [];
  repeat
    before := Length(rows);
    for i in [1 .. n] do
      polys := List(polys, f -> RightQuotientRemainder(f, binomial)[2]);
      Append(rows, Concatenation(List(polys, f -> SKEWCODES.RowsOfMultiples(f, n))));
      polys := List(polys, f -> R!.x * f);
    od;
    rows := SKEWCODES_KERNEL.EchelonBasis(R!.plain!.zero, rows, length);
  until Length(rows) = before;
  return SKEWCODES.AlphabetCodeOfRows(R, n, SKEWCODES.InAlphabet(R!.alphabet, a, "a"), rows);
end;

InstallMethod(SkewConstacyclicCodeByGenerators, "over an alphabet",
[IsList, IsPosInt, IsRingElement], 20, function(polys, n, a)
  local R;
  if not SKEWCODES.HasEntryIn(polys, IsAlphabetPolynomial) or not IsDenseList(polys) then
    TryNextMethod();
  fi;
  R := FamilyObj(First(polys, IsAlphabetPolynomial))!.ring;
  return SKEWCODES.CodeOfGenerators(R, List([1 .. Length(polys)],
    i -> SKEWCODES.InAlphabetRing(R, polys[i], SKEWCODES.Text(["polys[", i, "]"]))), n, a);
end);

# The leading coefficient of g may be a zero divisor, so the cofactor is found by linear algebra.
SKEWCODES.HasShortCofactor := function(f, g)
  local R, width, length, rows, i;
  R := FamilyObj(g)!.ring;
  width := Degree(f) + SKEWCODES.LengthOfParts(g!.parts) + 1;
  length := width * Dimension(R!.alphabet);
  SKEWCODES.RequireMatrixRoom(R!.plain, length, 2 * length);
  rows := [];
  for i in [0 .. Degree(f)] do
    Append(rows, SKEWCODES.RowsOfMultiples(g, width));
    g := R!.x * g;
  od;
  return not IsBool(SKEWCODES_KERNEL.Solve(SKEWCODES.SideBySide(f!.parts, width), rows, length));
end;

SKEWCODES.InstallOverAlphabet(SkewConstacyclicCode, [IsAlphabetPolynomial, IsObject, IsObject],
function(g, n, a)
  local binomial;
  binomial := SKEWCODES.BinomialOverAlphabet(FamilyObj(g)!.ring, n, a);
  if not SKEWCODES.HasShortCofactor(binomial, g) then
    SKEWCODES.Error("<g> must be a right divisor of ", binomial, " with a cofactor of degree at ",
      "most ", n, " (not ", g, "); SkewConstacyclicCodeByGenerators takes any polynomials");
  fi;
  return SKEWCODES.CodeOfGenerators(FamilyObj(g)!.ring, [g], n, a);
end);

SKEWCODES.InstallOverAlphabet(SkewConstacyclicCode, [IsAlphabetPolynomial, IsObject], function(g, n)
  SKEWCODES.Error("<a> must be given over an alphabet (not be left out)");
end);

SKEWCODES.InstallOverAlphabet(SkewCyclicCode, [IsAlphabetPolynomial, IsObject],
{g, n} -> SkewConstacyclicCode(g, n, 1));

SKEWCODES.InstallOverAlphabet(WordLength, [IsAlphabetCode], C -> C!.length);
SKEWCODES.InstallOverAlphabet(Dimension, [IsAlphabetCode], C -> Dimension(C!.flat));
SKEWCODES.InstallOverAlphabet(ShiftConstant, [IsAlphabetCode], C -> C!.constant);

SKEWCODES.InstallOverAlphabet(GeneratorMat, [IsAlphabetCode], C -> List(
  SKEWCODES.BasisPolynomials(C), f -> SKEWCODES.ElementsOfParts(C!.ring, f!.parts, C!.length)));

SKEWCODES.ContainsPolynomial := {C, f} ->
  Degree(f) < C!.length and SKEWCODES_Contains(C!.flat, SKEWCODES.SideBySide(f!.parts, C!.length));

InstallMethod(\in, "for a code over an alphabet", [IsObject, IsAlphabetCode], SUM_FLAGS,
function(word, C)
  if IsAlphabetCode(word) then
    return IsSubset(C, word);
  elif IsAlphabetPolynomial(word) then
    return SKEWCODES.ContainsPolynomial(C, RightQuotientRemainder(
      SKEWCODES.InAlphabetRing(C!.ring, word, "word"),
      SKEWCODES.BinomialOverAlphabet(C!.ring, C!.length, C!.constant))[2]);
  elif not IsDenseList(word) or Length(word) <> C!.length then
    return false;
  fi;
  word := List(word, c -> SKEWCODES.TryInAlphabet(C!.ring!.alphabet, c));
  return not ForAny(word, IsBool)
         and SKEWCODES.ContainsPolynomial(C, SKEWCODES.PolynomialOfElements(C!.ring, word));
end);

InstallMethod(IsSubset, "for codes over alphabets", [IsAlphabetCode, IsAlphabetCode], SUM_FLAGS,
{C, D} -> C!.ring!.alphabet = D!.ring!.alphabet and IsSubset(C!.flat, D!.flat));

InstallMethod(\=, "for codes over alphabets", [IsAlphabetCode, IsAlphabetCode], SUM_FLAGS,
{C, D} -> Size(C) = Size(D) and IsSubset(C, D));

InstallMethod(\<, "for codes over alphabets", [IsAlphabetCode, IsAlphabetCode], SUM_FLAGS,
{C, D} -> [C!.ring!.alphabet, C!.flat] < [D!.ring!.alphabet, D!.flat]);

InstallMethod(Enumerator, "for a code over an alphabet", [IsAlphabetCode], function(C)
  local plain;
  plain := C!.ring!.plain;
  return SKEWCODES.LazyList(FamilyObj(C!.ring!.alphabet), Size(C), "words",
    function(i)
      local message;
      message := SKEWCODES.TryPack(plain, List(CoefficientsQadic(i - 1, plain!.size),
                                               digit -> SKEWCODES.ElementOfNumber(plain, digit)));
      return SKEWCODES.ElementsOfParts(C!.ring,
        SKEWCODES.PolynomialOfRow(C, SKEWCODES_Encode(C!.flat, message))!.parts, C!.length);
    end,
    function(word)
      if not word in C then
        return fail;
      fi;
      word := SKEWCODES.SideBySide(SkewPolynomial(C!.ring, word)!.parts, C!.length);
      return 1 + ValuePol(List(CoefficientsOfSkewPolynomial(SKEWCODES_Message(C!.flat, word)),
                               c -> SKEWCODES.NumberOfElement(plain, c)), plain!.size);
    end);
end);

InstallMethod(Representative, "for a code over an alphabet", [IsAlphabetCode],
C -> Enumerator(C)[1]);

InstallMethod(ViewString, "for a code over an alphabet", [IsAlphabetCode], SUM_FLAGS, function(C)
  local kind;
  kind := "skew-cyclic";
  if not IsOne(C!.constant) then
    kind := SKEWCODES.Text(["skew (", C!.constant, ")-constacyclic"]);
  fi;
  return SKEWCODES.Text(["a ", kind, " code of length ", C!.length, " with ", C!.ring!.plain!.size,
                         "^", Dimension(C), " words over ", C!.ring!.alphabet!.description]);
end);

InstallMethod(String, "for a code over an alphabet", [IsAlphabetCode], SUM_FLAGS, ViewString);
SKEWCODES.InstallPrinting(IsAlphabetCode, ViewString, ViewString);
