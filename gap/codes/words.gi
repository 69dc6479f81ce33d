# Membership, encoding and decoding for the codes of this package.

SKEWCODES.Codeword := function(packed, n)
  local empty;
  if n > 0 then
    return Codeword(SKEWCODES.Unpack(packed, n), n, FamilyObj(packed)!.ring!.primeFieldOne);
  fi;
  # The message of the zero code, which GUAVA's constructors cannot make.
  empty := Objectify(CodewordType, rec());
  SetVectorCodeword(empty, []);
  SetWordLength(empty, 0);
  TreatAsVector(empty);
  return empty;
end;

# The packed word, as a codeword if `model` is one and else as a vector.
SKEWCODES.LikeWord := function(model, packed)
  if IsCodeword(model) then
    return SKEWCODES.Codeword(packed, Length(model));
  fi;
  return SKEWCODES.Unpack(packed, Length(model));
end;

SKEWCODES.DigitsAsIntegers := function(word)
  if not IsCodeword(word) and IsString(word) and ForAll(word, IsDigitChar) then
    return List(word, digit -> IntChar(digit) - IntChar('0'));
  fi;
  return word;
end;

# GUAVA numbers the elements of a field that is not prime, and takes strings of digits.
SKEWCODES.InGuavaNotation := function(R, word)
  if IsCodeword(word) then
    return VectorCodeword(word);
  fi;
  word := SKEWCODES.DigitsAsIntegers(word);
  if R!.degree = 1 or not R!.isSmall or not ForAny(word, IsInt) then
    return word;
  fi;
  return List(word, function(entry)
    if IsInt(entry) then
      return AsSSortedList(CoefficientsRing(R))[entry mod R!.size + 1];
    fi;
    return entry;
  end);
end;

SKEWCODES.IsPolynomialWord := word ->
  IsSkewPolynomial(word) or IsUnivariatePolynomial(word) or IsSkewCoset(word);

# The word of the coefficients, or `fail` if it is too long or leaves the field. The words of a
# skew-constacyclic code are classes modulo x^n - a, so a polynomial of its ring is reduced.
SKEWCODES.PackPolynomialWord := function(C, f)
  if IsSkewCoset(f) then
    if f!.module!.length <> WordLength(C) then
      return fail;
    fi;
    f := f!.value;
  fi;
  if IsUnivariatePolynomial(f) then
    f := SKEWCODES.TryPack(C!.ring, CoefficientsOfUnivariatePolynomial(f));
  elif not IsIdenticalObj(FamilyObj(f)!.ring, C!.ring) then
    f := SKEWCODES.TryPack(C!.ring, CoefficientsOfSkewPolynomial(f));
  elif IsSkewConstacyclicCode(C) then
    f := SKEWCODES.Remainder(f, SKEWCODES.BinomialOfCode(C));
  fi;
  if IsInt(f) or SKEWCODES_KERNEL.Length(f) > WordLength(C) then
    return fail;
  fi;
  return f;
end;

SKEWCODES.PackWord := function(C, word, length, name)
  local packed;
  if SKEWCODES.IsPolynomialWord(word) then
    # A polynomial with another twist than the code's is more likely a slip than a word.
    if IsSkewPolynomial(word) and IsSkewModuleCode(C) then
      SKEWCODES.InRing(C!.ring, word, name);
    fi;
    packed := SKEWCODES.PackPolynomialWord(C, word);
    if IsBool(packed) then
      SKEWCODES.Refuse(name,
        ["a polynomial over ", C!.ring!.fieldName, " of degree below ", length], word);
    fi;
    return packed;
  elif not IsList(word) then
    SKEWCODES.Refuse(name, ["a codeword, a vector or a polynomial"], word);
  elif not IsCodeword(word) then
    SKEWCODES.RequireDenseList(name, word);
  fi;
  return SKEWCODES.PackOfLength(C!.ring, SKEWCODES.InGuavaNotation(C!.ring, word), length, name);
end;

# GUAVA's operations take a list of words wherever they take a word.
SKEWCODES.IsListOfWords := list ->
  IsList(list) and not IsCodeword(list) and IsBound(list[1]) and IsDenseList(list)
  and Length(list) <= SKEWCODES_KERNEL.maxDegree
  and ForAll(list, word -> IsList(word) or SKEWCODES.IsPolynomialWord(word));

# One word or a list of them, as a list of packed words.
SKEWCODES.PackWords := function(C, words, name)
  if IsList(words) and not IsCodeword(words) and IsEmpty(words) then
    return [];
  elif not SKEWCODES.IsListOfWords(words) then
    return [SKEWCODES.PackWord(C, words, WordLength(C), name)];
  fi;
  return List([1 .. Length(words)], i ->
    SKEWCODES.PackWord(C, words[i], WordLength(C), SKEWCODES.Text([name, "[", i, "]"])));
end;

SKEWCODES.InstallForWords := function(operation, name, method)
  InstallOtherMethod(operation, "for a code of SkewCodes and a word",
  [SKEWCODES_IsKernelCode, IsObject], function(C, word)
    if SKEWCODES.IsListOfWords(word) then
      return List(word, each -> operation(C, each));
    fi;
    return method(C, SKEWCODES.PackWord(C, word, WordLength(C), name));
  end);
end;

InstallMethod(SKEWCODES_Contains, "by the check rows", [SKEWCODES_IsKernelCode, IsSkewPolynomial],
{C, word} -> ForAll(SKEWCODES_CheckRows(C), row -> IsZero(SKEWCODES_KERNEL.Dot(row, word))));

InstallMethod(SKEWCODES_Encode, "by the rows", [SKEWCODES_IsKernelCode, IsSkewPolynomial],
{C, message} -> SKEWCODES_KERNEL.Combination(message, SKEWCODES_Rows(C), WordLength(C)));

InstallMethod(SKEWCODES_Message, "by elimination", [SKEWCODES_IsKernelCode, IsSkewPolynomial],
{C, word} -> SKEWCODES_KERNEL.Solve(word, SKEWCODES_Rows(C), WordLength(C)));

# The error is a multiple of the lightest word that lies in C + <word> but not in C.
SKEWCODES.NearestWord := function(C, word)
  local check, larger, light;
  check := First(SKEWCODES_CheckRows(C), row -> not IsZero(SKEWCODES_KERNEL.Dot(row, word)));
  if IsBool(check) then
    return word;
  fi;
  larger := SKEWCODES.CodeOfBasis(C!.ring, Concatenation(SKEWCODES_Rows(C), [word]),
                                  WordLength(C), "code");
  light := SKEWCODES.LightestFailing(larger, [check], 1).word;
  return word - SKEWCODES_KERNEL.Dot(check, word) / SKEWCODES_KERNEL.Dot(check, light) * light;
end;

InstallMethod(SKEWCODES_Correct, "by a distance search", [SKEWCODES_IsKernelCode, IsSkewPolynomial],
              SKEWCODES.NearestWord);

# The rank beats GAP's method that answers `false` for anything but a GUAVA codeword.
InstallMethod(\in, "for a word and a code of SkewCodes", [IsList, SKEWCODES_IsKernelCode],
SUM_FLAGS, function(word, C)
  local packed;
  if SKEWCODES.IsListOfWords(word) then
    return ForAll(word, each -> each in C);
  elif Length(word) <> WordLength(C) or not (IsCodeword(word) or IsDenseList(word)) then
    return false;
  fi;
  packed := SKEWCODES.TryPack(C!.ring, SKEWCODES.InGuavaNotation(C!.ring, word));
  return not IsInt(packed) and SKEWCODES_Contains(C, packed);
end);

Perform([IsSkewPolynomial, IsUnivariatePolynomial, IsSkewCoset], function(filter)
  InstallMethod(\in, "for a polynomial and a code of SkewCodes", [filter, SKEWCODES_IsKernelCode],
  SUM_FLAGS, function(f, C)
    f := SKEWCODES.PackPolynomialWord(C, f);
    return not IsBool(f) and SKEWCODES_Contains(C, f);
  end);
end);

SKEWCODES.EncodePolynomial := function(m, C)
  if SKEWCODES_KERNEL.Length(m) > Dimension(C) then
    SKEWCODES.Refuse("m", ["a polynomial of degree below ", Dimension(C)], m);
  fi;
  return SKEWCODES.Codeword(SKEWCODES_Encode(C, m), WordLength(C));
end;

# As in GUAVA, a short message is filled up with zeros.
InstallMethod(CodewordVector, "for a message and a code of SkewCodes",
[IsList, SKEWCODES_IsKernelCode], function(m, C)
  if SKEWCODES.IsListOfWords(m) then
    return List(m, each -> CodewordVector(each, C));
  fi;
  return SKEWCODES.EncodePolynomial(
    SKEWCODES.PackWord(C, m, Minimum(Length(m), Dimension(C)), "m"), C);
end);

InstallOtherMethod(CodewordVector, "for a polynomial and a code of SkewCodes",
[IsUnivariatePolynomial, SKEWCODES_IsKernelCode], {m, C} -> SKEWCODES.EncodePolynomial(
  SKEWCODES.Pack(C!.ring, CoefficientsOfUnivariatePolynomial(m), "m"), C));

InstallOtherMethod(CodewordVector, "for a skew polynomial and a code of SkewCodes",
[IsSkewPolynomial, SKEWCODES_IsKernelCode],
{m, C} -> SKEWCODES.EncodePolynomial(SKEWCODES.InRing(C!.ring, m, "m"), C));

Perform([IsList, IsSkewPolynomial], function(filter)
  InstallOtherMethod(\*, "for a message and a code of SkewCodes", [filter, SKEWCODES_IsKernelCode],
                     CodewordVector);
end);

SKEWCODES.InstallForWords(InformationWord, "c", function(C, word)
  if not SKEWCODES_Contains(C, word) then
    ErrorNoReturn("<c> must be a codeword of <C> (not a word outside it)");
  fi;
  return SKEWCODES.Codeword(SKEWCODES_Message(C, word), Dimension(C));
end);

# GUAVA gives a whole space one zero check.
SKEWCODES.InstallForWords(Syndrome, "r", {C, word} -> SKEWCODES.Codeword(
  SKEWCODES.TryPack(C!.ring, List(SKEWCODES_CheckRows(C),
                                  row -> LeadingCoefficient(SKEWCODES_KERNEL.Dot(row, word)))),
  Maximum(1, Redundancy(C))));

SKEWCODES.InstallForWords(Decodeword, "r", function(C, word)
  word := SKEWCODES_Correct(C, word);
  if IsBool(word) then
    return fail;
  fi;
  return SKEWCODES.Codeword(word, WordLength(C));
end);

SKEWCODES.InstallForWords(Decode, "r", function(C, word)
  word := SKEWCODES_Correct(C, word);
  if IsBool(word) then
    return fail;
  fi;
  return SKEWCODES.Codeword(SKEWCODES_Message(C, word), Dimension(C));
end);
