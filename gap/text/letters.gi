# Which letter of a text is the variable, and which is the root that generates the field.

# GAP views the i-th power of the root of a large field as zi. Sage calls the root of GF(p^m) zm.
# This is that exponent, or `fail` for any other letter.
SKEWCODES.ExponentInName := function(R, name)
  local i;
  if Length(name) < 2 or name[1] <> 'z' or name = R!.name then
    return fail;
  fi;
  i := Int(name{[2 .. Length(name)]});
  if i = R!.degree then
    return 1;
  elif not R!.isSmall and i in [2 .. R!.degree - 1] then
    return i;
  fi;
  return fail;
end;

# How strongly custom makes a letter the variable: from 0 for a name of roots to 3 for x and y.
SKEWCODES.VariableRank := function(name)
  name := SplitString(name, "_")[1];
  if name in ["x", "X", "y", "Y"] then
    return 3;
  elif name in ["t", "T", "z", "Z", "D"] then
    return 2;
  elif name in ["w", "W", "a", "F.1", "K.1"] or name in SKEWCODES.greekLetters then
    return 0;
  fi;
  return 1;
end;

# The letters of the factors of a term, without those in brackets.
SKEWCODES.LettersOfTerm := function(node)
  if node.kind = "letter" then
    return [node.value];
  elif node.kind = "sum" then
    return [];
  fi;
  return Concatenation(List(node.parts, SKEWCODES.LettersOfTerm));
end;

# Coefficients stand on the left, so the variable ends each term that has both letters.
SKEWCODES.LetterThatEndsTerms := function(tree)
  local endings;
  endings := Set(Filtered(List(tree.parts, SKEWCODES.LettersOfTerm),
                          letters -> Length(Set(letters)) = 2), Last);
  if Length(tree.parts) > 1 and Length(endings) = 1 then
    return endings[1];
  fi;
  return fail;
end;

SKEWCODES.HasGapElement := node ->
  node.kind in ["Z", "residue"] or ForAny(node.parts, SKEWCODES.HasGapElement);

# The name of the variable among one or two letters, or `fail` if the text is a constant.
SKEWCODES.GuessVariable := function(R, parsed, letters)
  local ranks, names;
  ranks := List(letters, letter -> SKEWCODES.VariableRank(letter.value));
  if ranks = [0] then
    return fail;
  elif Length(letters) = 1 then
    if ranks[1] > 1 or R!.degree = 1 or SKEWCODES.HasGapElement(parsed.tree) then
      return letters[1].value;
    fi;
  elif Maximum(ranks) = 3 or Set(ranks) = [0, 2] then
    return letters[PositionMaximum(ranks)].value;
  else
    # Custom and the order of the factors must not disagree.
    names := Set(letters{Positions(ranks, Maximum(ranks))}, letter -> letter.value);
    if SKEWCODES.LetterThatEndsTerms(parsed.tree) <> fail then
      IntersectSet(names, [SKEWCODES.LetterThatEndsTerms(parsed.tree)]);
    fi;
    if Length(names) = 1 then
      return names[1];
    fi;
  fi;
  SKEWCODES.RefuseAt(parsed.source, Last(letters), ["a letter whose role is clear"],
    "; call the variable ", R!.name, " and the root ", SKEWCODES.RootLetter(R));
end;

# Returns rec(variable, root, exponents): the two names or `fail`, and for each letter of the root
# the power that it stands for.
SKEWCODES.RolesOfLetters := function(R, parsed, isRootGiven)
  local roles, letters, letter, exponent, room, root;
  roles := rec(variable := fail, root := fail, exponents := rec());
  letters := [];
  for letter in parsed.letters do
    exponent := SKEWCODES.ExponentInName(R, letter.value);
    if exponent <> fail then
      roles.exponents.(letter.value) := exponent;
      roles.root := "z";
      if exponent = 1 then
        roles.root := letter.value;
      fi;
    elif letter.value <> R!.name and letter.value[1] = 'z' and Length(letter.value) > 1
         and IsDigitChar(letter.value[2]) then
      SKEWCODES.RefuseAt(parsed.source, letter,
                         ["a ^ for a power, or z", R!.degree, " for the root"]);
    else
      Add(letters, letter);
    fi;
  od;
  if roles.root = "z" and R!.name <> "z" then
    roles.exponents.z := 1;
    letters := Filtered(letters, letter -> letter.value <> "z");
  fi;
  room := 2 - Number([roles.root], IsString);
  if Length(letters) > room then
    SKEWCODES.RefuseAt(parsed.source, letters[room + 1],
                       ["no letter but one for the variable and one for the root"]);
  elif ForAny(letters, letter -> letter.value = R!.name) then
    roles.variable := R!.name;
  elif not IsEmpty(letters) and roles.root <> fail then
    roles.variable := letters[1].value;
  elif not IsEmpty(letters) then
    roles.variable := SKEWCODES.GuessVariable(R, parsed, letters);
  fi;
  root := First(letters, letter -> letter.value <> roles.variable);
  if root <> fail then
    # A second name of variables is more likely a slip than the root.
    if not isRootGiven and (SKEWCODES.VariableRank(root.value) = 3 or roles.variable <> fail
                            and LowercaseString(root.value) = LowercaseString(roles.variable)) then
      SKEWCODES.RefuseAt(parsed.source, root, ["only the variable ", roles.variable],
                         "; if this letter is the root, give its value");
    fi;
    roles.root := root.value;
    roles.exponents.(root.value) := 1;
  fi;
  return roles;
end;

# The meaning in R of the letters with these roles. `root` is an element, or `fail` for Z(q).
SKEWCODES.MeaningOfRoles := function(R, roles, root)
  local meaning, name;
  meaning := rec(field := CoefficientsRing(R), one := R!.one, degree := Degree, letters := rec(),
                 powers := rec());
  if roles.variable <> fail then
    meaning.letters.(roles.variable) := R!.x;
    meaning.powers.(roles.variable) := i -> SKEWCODES_KERNEL.Shift(R!.one, i);
  fi;
  for name in RecNames(roles.exponents) do
    if root = fail then
      root := Z(R!.prime, R!.degree);
    fi;
    meaning.letters.(name) := (root * R!.one) ^ roles.exponents.(name);
  od;
  return meaning;
end;
