# Strings of digits, as tables print polynomials and the rows of matrices.

# An alphabet is rec(size, at, letters, advice): `at` gives the element of a digit, `letters` has
# the digit of each letter, and `advice` ends the error for a wrong digit. This is the one that all
# authors share, or `fail`.
SKEWCODES.DefaultAlphabet := function(R)
  local alphabet;
  if R!.degree = 1 then
    return SKEWCODES.Alphabet(R!.size, digit -> digit * R!.primeFieldOne);
  elif R!.size <> 4 then
    return fail;
  fi;
  alphabet := SKEWCODES.Alphabet(4, digit -> SKEWCODES.ElementOfNumber(R, digit));
  alphabet.letters := rec(w := 2, W := 3, a := 2, b := 3);
  return alphabet;
end;

# Beyond 9, the digits go on with A or a.
SKEWCODES.Alphabet := function(size, at)
  local letters, digit;
  letters := rec();
  for digit in [10 .. Minimum(size, 36) - 1] do
    letters.([CharInt(55 + digit)]) := digit;
    letters.([CharInt(87 + digit)]) := digit;
  od;
  return rec(size := size, at := at, letters := letters, advice := "");
end;

# The usual ways to number all elements, given the root.
SKEWCODES.namedAlphabets := rec(
  powers := {R, root} -> SKEWCODES.Alphabet(R!.size, digit -> SignInt(digit) * root ^ (digit - 1)),
  additive := {R, root} -> SKEWCODES.Alphabet(R!.size,
    digit -> ValuePol(Concatenation(CoefficientsQadic(digit, R!.prime), [0]), root) * root ^ 0),
  guava := {R, root} -> SKEWCODES.Alphabet(R!.size,
    digit -> EnumeratorSorted(CoefficientsRing(R))[digit + 1]));

SKEWCODES.AlphabetOfList := function(R, name, list)
  list := SKEWCODES.Unpack(SKEWCODES.Pack(R, list, name), Length(list));
  if IsEmpty(list) or not IsDuplicateFreeList(list) then
    SKEWCODES.Refuse(name, ["a nonempty list of different elements of ", R!.fieldName], list);
  fi;
  return SKEWCODES.Alphabet(Length(list), digit -> list[digit + 1]);
end;

# The runs of digits and letters, as ranges in the plain text. Brackets may stand around them all.
SKEWCODES.DigitGroups := function(source)
  local text, isEntry, groups, i, last, next;
  text := source.plain;
  isEntry := character -> IsDigitChar(character) or IsAlphaChar(character);
  groups := [];
  i := SKEWCODES.EndOfRun(text, 1, character -> character in " ([{\"'$");
  last := Length(text);
  while last >= i and text[last] in " )]}\"'$,;." do
    last := last - 1;
  od;
  repeat
    next := SKEWCODES.EndOfRun(text, i, isEntry);
    if next = i then
      SKEWCODES.RefuseAt(source, rec(at := source.places[i], stop := 0), ["a digit"]);
    fi;
    Add(groups, [i .. next - 1]);
    i := SKEWCODES.EndOfRun(text, next, character -> character = ' ');
    if i <= last and text[i] in ",;&" then
      i := SKEWCODES.EndOfRun(text, i + 1, character -> character = ' ');
    fi;
  until next > last;
  return groups;
end;

# Whether each character is a digit, and not each group. Spaces may cut a long string into blocks.
SKEWCODES.IsCompact := {groups, hasCommas, alphabet} -> Length(groups) = 1 or
  alphabet.size <= 10 and not hasCommas
  and ForAll(groups{[1 .. Length(groups) - 1]}, group -> Length(group) > 1);

SKEWCODES.PlaceOfGroup := {source, group} ->
  rec(at := source.places[group[1]], stop := source.places[Last(group)] + 1);

# The element of one digit, which takes the range `group` in the plain text.
SKEWCODES.ElementOfDigit := function(source, group, alphabet)
  local text, digit;
  text := source.plain{group};
  digit := Int(text);
  if Length(text) = 1 and IsBound(alphabet.letters.(text)) then
    digit := alphabet.letters.(text);
  elif digit = fail or digit >= alphabet.size then
    SKEWCODES.RefuseAt(source, SKEWCODES.PlaceOfGroup(source, group),
                       ["a digit from 0 to ", alphabet.size - 1], alphabet.advice);
  fi;
  return alphabet.at(digit);
end;

# The field elements that a string of digits lists.
SKEWCODES.ElementsOfDigits := function(name, text, alphabet)
  local source, groups, mixed;
  source := SKEWCODES.Source(name, text);
  text := source.plain;
  groups := SKEWCODES.DigitGroups(source);
  if SKEWCODES.IsCompact(groups, ForAny(text{[1 .. Last(Last(groups))]}, sign -> sign in ",;&"),
                         alphabet) then
    groups := List(Concatenation(groups), i -> [i]);
  fi;
  # In "1w2" the 2 may be an exponent.
  mixed := PositionProperty(text, character -> character in "23");
  if IsBound(alphabet.letters.W) and alphabet.size = 4 and mixed <> fail
     and ForAny(text, character -> character in "wWab") then
    SKEWCODES.RefuseAt(source, SKEWCODES.PlaceOfGroup(source, [mixed]), ["0, 1 or a letter"],
                       "; digits and letters do not mix");
  fi;
  return List(groups, group -> SKEWCODES.ElementOfDigit(source, group, alphabet));
end;
