# Constructions whose result need not be linear. They list its words. If these form a linear code,
# it is one of ours, and otherwise an unrestricted code of GUAVA.

# All words of any code, packed in the ring R.
SKEWCODES.AllWords := function(R, C)
  SKEWCODES.RequireWordRoom(R, Size(C), WordLength(C));
  if not IsLinearCode(C) then
    return List(AsSSortedList(C), word -> SKEWCODES.Pack(R, word, "word"));
  fi;
  return SKEWCODES_KERNEL.WordsAround(R!.zero, SKEWCODES.RowsOf(R, SKEWCODES.AsKernelCode(C, "C")),
                                      WordLength(C), 0, WordLength(C));
end;

# Any two of the words differ in at least `lower` positions.
SKEWCODES.CodeOfWords := function(words, n, name, parents, lower)
  local R, basis, C;
  R := FamilyObj(words[1])!.ring;
  words := Set(words);
  basis := SKEWCODES_KERNEL.EchelonBasis(R!.zero, words, n);
  if R!.size ^ Length(basis) = Length(words) then
    C := SKEWCODES.Derive(SKEWCODES.CodeOfBasis(R, Reversed(basis), n, name), parents);
    return SKEWCODES.Inherit(C, lower, words);
  fi;
  C := ElementsCode(List(words, word -> SKEWCODES.Codeword(word, n)), name, CoefficientsRing(R));
  SKEWCODES.RecordHistory(C, parents);
  if Length(words) > 1 then
    C!.lowerBoundMinimumDistance := lower;
  fi;
  # GUAVA needs these bounds, and its own take as long as the radius.
  C!.boundsCoveringRadius := [1 .. n];
  return C;
end;

SKEWCODES.SubsetCode := {C, words, name} ->
  SKEWCODES.CodeOfWords(words, WordLength(C), name, [C], C!.bounds.lower);

SKEWCODES.InstallForOurs(EvenWeightSubcode, [], function(C)
  if C!.ring!.size = 2 then
    return SKEWCODES.BinaryEvenSubcode(C);
  elif ForAll([1 .. QuoInt(WordLength(C) + 1, 2)], i -> WeightDistribution(C)[2 * i] = 0) then
    return C;
  fi;
  return SKEWCODES.SubsetCode(C,
    Filtered(SKEWCODES.AllWords(C!.ring, C), word -> not SKEWCODES.IsOddWord(word)),
    "even weight subcode");
end);

SKEWCODES.InstallForOurs(ConstantWeightSubcode, [IsInt], function(C, weight)
  local words;
  SKEWCODES.RequireRange("weight", weight, 0, WordLength(C));
  if Dimension(C) > 0 and weight > 0 and weight = MinimumDistance(C) then
    words := SKEWCODES.PackWords(C, MinimumWeightWords(C), "words");
  else
    words := SKEWCODES.WordsOfWeight(C, weight);
  fi;
  if IsEmpty(words) then
    SKEWCODES.Refuse("weight", ["the weight of a word of <C>"], weight);
  fi;
  return SKEWCODES.SubsetCode(C, words, SKEWCODES.Text(["code with codewords of weight ", weight]));
end);

SKEWCODES.InstallForOurs(RemovedElementsCode, [IsObject], function(C, words)
  words := Filtered(Set(SKEWCODES.PackWords(C, words, "L")), word -> SKEWCODES_Contains(C, word));
  if IsEmpty(words) then
    return C;
  elif Length(words) = Size(C) then
    SKEWCODES.Error("<L> must leave a word of <C> (not hold all ", Size(C), ")");
  fi;
  return SKEWCODES.SubsetCode(C, Difference(SKEWCODES.AllWords(C!.ring, C), words),
                              SKEWCODES.Text(["code with ", Length(words), " word(s) removed"]));
end);

SKEWCODES.InstallForOurs(AddedElementsCode, [IsObject], function(C, words)
  words := Filtered(Set(SKEWCODES.PackWords(C, words, "L")),
                    word -> not SKEWCODES_Contains(C, word));
  if IsEmpty(words) then
    return C;
  fi;
  return SKEWCODES.CodeOfWords(Concatenation(SKEWCODES.AllWords(C!.ring, C), words), WordLength(C),
                               SKEWCODES.Text(["code with ", Length(words), " word(s) added"]),
                               [C], 1);
end);

SKEWCODES.InstallForOurs(CosetCode, [IsObject], function(C, word)
  word := SKEWCODES.PackWord(C, word, WordLength(C), "w");
  if SKEWCODES_Contains(C, word) then
    return C;
  fi;
  return SKEWCODES.SubsetCode(C, List(SKEWCODES.AllWords(C!.ring, C), each -> each + word),
                              "coset code");
end);

InstallOtherMethod(\+, "for a code of SkewCodes and a word", [SKEWCODES_IsKernelCode, IsCodeword],
                   SUM_FLAGS, CosetCode);
InstallOtherMethod(\+, "for a word and a code of SkewCodes", [IsCodeword, SKEWCODES_IsKernelCode],
                   SUM_FLAGS, {word, C} -> CosetCode(C, word));

# The words join(u, v) for all u in C and v in D, where that is not `fail`.
SKEWCODES.JoinedWords := function(R, C, D, join)
  SKEWCODES.RequireWordRoom(R, Size(C) * Size(D), WordLength(C) + WordLength(D));
  D := SKEWCODES.AllWords(R, D);
  return Filtered(ListX(SKEWCODES.AllWords(R, C), D, join), word -> not IsBool(word));
end;

SKEWCODES.Adjoin := n -> {u, v} -> u + SKEWCODES_KERNEL.Shift(v, n);

# Refuses parts that are no codes, or whose union is not C.
SKEWCODES.RequireCover := function(R, C, parts, name)
  if not ForAll(parts, part -> IsCode(part) and SKEWCODES.InOneSpace(C, part))
     or Union(List(parts, part -> SKEWCODES.AllWords(R, part)))
        <> Set(SKEWCODES.AllWords(R, C)) then
    SKEWCODES.Refuse(name, ["a list of codes whose union is ", SKEWCODES.Describe(C), " as given"],
                     parts);
  fi;
end;

# The union of the cosets of C + D is linear if they fill their span, and then nothing is listed.
SKEWCODES.BlockwiseByCosets := function(R, C, left, D, right)
  local n, pack, shifts, sum, span;
  n := WordLength(C) + WordLength(D);
  pack := {code, words, name} -> SKEWCODES.PackWords(
    SKEWCODES.CodeOfBasis(R, [], WordLength(code), "code"), words, name);
  shifts := ListN(pack(C, left, "L1"), pack(D, right, "L2"), SKEWCODES.Adjoin(WordLength(C)));
  sum := DirectSumCode(C, D);
  if IsLinearCode(sum) then
    sum := FastLinearCode(sum);
    span := SKEWCODES.SpannedCode(R, sum, shifts, "blockwise direct sum code", [sum]);
    if Length(Set(Syndrome(sum, shifts))) * Size(sum) = Size(span) then
      return span;
    fi;
  fi;
  SKEWCODES.RequireWordRoom(R, Size(sum) * Length(shifts), n);
  return SKEWCODES.CodeOfWords(ListX(SKEWCODES.AllWords(R, sum), shifts, \+), n,
                               "blockwise direct sum code", [C, D], 1);
end;

SKEWCODES.InstallIfOurs(BlockwiseDirectSumCode, [IsCode, IsList, IsCode, IsList],
function(C, left, D, right)
  local R;
  SKEWCODES.RequireOneField(C, D, "C2");
  SKEWCODES.RequireDenseList("L1", left);
  SKEWCODES.RequireDenseList("L2", right);
  if IsEmpty(left) or not (IsCode(left[1]) or SKEWCODES.IsListOfWords(left)) then
    SKEWCODES.Refuse("L1", ["a nonempty list of words or of codes"], left);
  elif Length(right) <> Length(left) or not (IsCode(left[1]) or SKEWCODES.IsListOfWords(right)) then
    SKEWCODES.Refuse("L2", ["a list like <L1>, of length ", Length(left)], right);
  fi;
  R := SkewPolynomialRing(LeftActingDomain(C), 0);
  if not IsCode(left[1]) then
    return SKEWCODES.BlockwiseByCosets(SKEWCODES.RingFor([C, D]), C, left, D, right);
  fi;
  SKEWCODES.RequireCover(R, C, left, "L1");
  SKEWCODES.RequireCover(R, D, right, "L2");
  return SKEWCODES.CodeOfWords(Concatenation(ListN(left, right,
    {u, v} -> SKEWCODES.JoinedWords(R, u, v, SKEWCODES.Adjoin(WordLength(C))))),
    WordLength(C) + WordLength(D), "blockwise direct sum code", [C, D], 1);
end);
