# Skew polynomials as GUAVA codewords, and words for the codes of this package.

InstallOtherMethod(Codeword, "for a skew polynomial and a length", [IsSkewPolynomial, IsInt],
function(f, n)
  SKEWCODES.RequireRange("n", n, Maximum(1, SKEWCODES_KERNEL.Length(f)),
                         SKEWCODES_KERNEL.maxDegree);
  # GUAVA would take the empty list of the zero polynomial for a string, and never return.
  return Codeword(Concatenation(CoefficientsOfSkewPolynomial(f), [LeadingCoefficient(Zero(f))]), n,
                  LeadingCoefficient(One(f)));
end);

InstallOtherMethod(Codeword, "for a skew polynomial", [IsSkewPolynomial],
f -> Codeword(f, Maximum(1, SKEWCODES_KERNEL.Length(f))));

InstallOtherMethod(Codeword, "for a skew polynomial, a length and a field",
[IsSkewPolynomial, IsInt, IsField], function(f, n, F)
  SKEWCODES.Pack(SkewPolynomialRing(F, 0), CoefficientsOfSkewPolynomial(f), "coefficients");
  return Codeword(f, n);
end);

InstallOtherMethod(Codeword, "for a skew polynomial and a field", [IsSkewPolynomial, IsField],
{f, F} -> Codeword(f, Length(Codeword(f)), F));

InstallOtherMethod(Codeword, "for a skew polynomial and a code", [IsSkewPolynomial, IsCode],
{f, C} -> Codeword(f, WordLength(C), LeftActingDomain(C)));

Perform([IsSkewPolynomial, IsSkewCoset], function(filter)
  InstallOtherMethod(Codeword, "for a polynomial and a code of SkewCodes",
    [filter, SKEWCODES_IsKernelCode],
    {f, C} -> SKEWCODES.Codeword(SKEWCODES.PackWord(C, f, WordLength(C), "f"), WordLength(C)));
end);

InstallOtherMethod(Codeword, "for a polynomial and a code of SkewCodes",
[IsUnivariatePolynomial, SKEWCODES_IsKernelCode], function(f, C)
  local word;
  word := Codeword(CoefficientsOfUnivariatePolynomial(f), C);
  TreatAsPoly(word);
  return word;
end);

# As in GUAVA, the word is cut or filled up with zeros. GUAVA's own method lists the whole field.
InstallOtherMethod(Codeword, "for a list and a code of SkewCodes", [IsList, SKEWCODES_IsKernelCode],
function(word, C)
  if SKEWCODES.IsListOfWords(word) then
    return List(word, each -> Codeword(each, C));
  fi;
  return SKEWCODES.Codeword(SKEWCODES.Remainder(SKEWCODES.PackWord(C, word, Length(word), "word"),
                                                C!.ring!.x ^ WordLength(C)), WordLength(C));
end);

InstallMethod(\in, "for a skew polynomial and a code of GUAVA", [IsSkewPolynomial, IsCode],
SUM_FLAGS, {f, C} -> SKEWCODES_KERNEL.Length(f) <= WordLength(C)
  and ForAll(CoefficientsOfSkewPolynomial(f), c -> c in LeftActingDomain(C))
  and Codeword(f, C) in C);

# Without these GAP would take the polynomial for a scalar, and add it to each entry.
Perform([\+, \-, DistanceCodeword], function(operation)
  InstallOtherMethod(operation, "for a codeword and a skew polynomial",
    [IsCodeword, IsSkewPolynomial], SUM_FLAGS, {c, f} -> operation(c, Codeword(f, Length(c))));
  InstallOtherMethod(operation, "for a skew polynomial and a codeword",
    [IsSkewPolynomial, IsCodeword], SUM_FLAGS, {f, c} -> operation(Codeword(f, Length(c)), c));
end);

InstallMethod(\=, "for a codeword and a skew polynomial", [IsCodeword, IsSkewPolynomial], SUM_FLAGS,
{c, f} -> Length(c) >= Maximum(1, SKEWCODES_KERNEL.Length(f)) and c = Codeword(f, Length(c)));

InstallMethod(\=, "for a skew polynomial and a codeword", [IsSkewPolynomial, IsCodeword], SUM_FLAGS,
{f, c} -> c = f);

Perform([Weight, Support, VectorCodeword], function(attribute)
  InstallOtherMethod(attribute, "for a skew polynomial", [IsSkewPolynomial],
                     f -> attribute(Codeword(f)));
end);

SKEWCODES.InstallForOurs(AsSSortedList, [], function(C)
  SKEWCODES.RequireWordRoom(C!.ring, Size(C), WordLength(C));
  TryNextMethod();
end);

# Entry i + 1 of the sorted field. GAP sorts a large prime field as it does the integers.
SKEWCODES.SortedElement := function(R, i)
  if i < 2 or R!.degree = 1 and not R!.isSmall then
    return i * R!.primeFieldOne;
  fi;
  SKEWCODES_KERNEL.RequireMemory(R!.size * R!.bytesPerEntry, "a list of all field elements");
  return AsSSortedList(CoefficientsRing(R))[i + 1];
end;

# On the reduced echelon basis, words are sorted as their messages are.
SKEWCODES.InstallForOurs(CodewordNr, [IsList], function(C, numbers)
  local R, basis;
  R := C!.ring;
  SKEWCODES.RequireDenseList("numbers", numbers);
  Perform(numbers, function(number) SKEWCODES.RequireRange("number", number, 1, Size(C)); end);
  basis := Reversed(SKEWCODES_KERNEL.EchelonBasis(R!.zero, SKEWCODES_Rows(C), WordLength(C)));
  return List(Set(numbers), function(number)
    local message;
    message := List(CoefficientsQadic(number - 1, R!.size), i -> SKEWCODES.SortedElement(R, i));
    return SKEWCODES.Codeword(
      SKEWCODES_KERNEL.Combination(SKEWCODES.TryPack(R, message), basis, WordLength(C)),
      WordLength(C));
  end);
end);

SKEWCODES.InstallForOurs(CodewordNr, [IsInt], {C, number} -> CodewordNr(C, [number])[1]);
