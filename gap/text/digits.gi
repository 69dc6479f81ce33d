# Strings of digits, as tables print polynomials and the rows of matrices.

# An alphabet is rec(size, at, letters): `at` gives the element of a digit, and `letters` has the
# digit of each letter. This is the one that all authors share, or `fail`.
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
  return rec(size := size, at := at, letters := letters);
end;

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

# The field elements that a string of digits lists.
SKEWCODES.ElementsOfDigits := function(name, text, alphabet)
  local source, groups, hasLetters;
  source := SKEWCODES.Source(name, text);
  text := source.plain;
  groups := SKEWCODES.DigitGroups(source);
  if SKEWCODES.IsCompact(groups, ForAny(text{[1 .. Last(Last(groups))]}, sign -> sign in ",;&"),
                         alphabet) then
    groups := List(Concatenation(groups), i -> [i]);
  fi;
  hasLetters := alphabet.size = 4 and ForAny(text, IsAlphaChar);
  return List(groups, function(group)
    local digit, place;
    digit := Int(text{group});
    place := rec(at := source.places[group[1]], stop := source.places[Last(group)] + 1);
    if Length(group) = 1 and IsBound(alphabet.letters.(text{group})) then
      digit := alphabet.letters.(text{group});
    elif digit = fail or digit >= alphabet.size then
      SKEWCODES.RefuseAt(source, place, ["a digit from 0 to ", alphabet.size - 1]);
    elif hasLetters and digit > 1 and not IsEmpty(RecNames(alphabet.letters)) then
      # In "1w2" the 2 may be an exponent.
      SKEWCODES.RefuseAt(source, place, ["0, 1 or a letter"], "; digits and letters do not mix");
    fi;
    return alphabet.at(digit);
  end);
end;
