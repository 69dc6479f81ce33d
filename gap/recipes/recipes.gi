# A recipe as text, and as rec(ring, n, a, g, f), which for Construction X also has sub, tail and
# aux. The element a is in the field, and f and aux are lists.

SKEWCODES.recipeFamilies := ["constacyclic", "quasi-twisted", "construction-x"];

# What each family needs. Construction X may have f too.
SKEWCODES.recipeSettings := List([[], ["f"], ["sub", "tail", "aux"]],
                                 more -> Concatenation(["q", "twist", "n", "a", "g"], more));

SKEWCODES.RecipeText := function(r)
  local R, text, words;
  R := SKEWCODES.Ring(r.ring!.prime, r.ring!.degree, r.ring!.step, "x");
  text := polys -> JoinStringsWithSeparator(
    List(SKEWCODES.RowsIn(R, polys), FormatSkewPolynomial), ",");
  words := ["constacyclic", " q=", R!.size, " twist=", R!.step, " n=", r.n,
            " a=", text([r.a * r.ring!.one]), " g=", text([r.g])];
  if not IsEmpty(r.f) then
    words[1] := "quasi-twisted";
    Append(words, [" f=", text(r.f)]);
  fi;
  if IsBound(r.sub) then
    words[1] := "construction-x";
    Append(words, [" sub=", text([r.sub]), " tail=", r.tail, " aux=", text(r.aux)]);
  fi;
  return SKEWCODES.Text(words);
end;

SKEWCODES.RecipeOfCode := C -> SKEWCODES.RecipeText(
  rec(ring := C!.ring, n := WordLength(C), a := C!.constant, g := C!.generator, f := []));

# Where a recipe starts in the line, or `fail` if the line has none.
SKEWCODES.RecipeStart := function(line)
  local family, start, next;
  line := LowercaseString(line);
  for family in SKEWCODES.recipeFamilies do
    start := PositionSublist(line, Concatenation(family, " "));
    if start <> fail and (start = 1 or not line[start - 1] in "-#") then
      next := SKEWCODES.EndOfRun(line, start + Length(family), sign -> sign = ' ');
      next := SKEWCODES.EndOfRun(line, next, IsAlphaChar);
      if SKEWCODES.StandsAt(line, next, "=") or SKEWCODES.StandsAt(line, next, " =") then
        return start;
      fi;
    fi;
  od;
  return fail;
end;

# The texts of the settings by their names. A word without "=" continues the setting before it.
SKEWCODES.RecipeSettings := function(name, recipe)
  local words, family, needed, allowed, texts, key, word, split;
  words := SplitString(ReplacedString(SKEWCODES.Trimmed(recipe), " =", "="), "", " ");
  if IsEmpty(words) or not LowercaseString(words[1]) in SKEWCODES.recipeFamilies then
    SKEWCODES.Refuse(name, ["a line that starts with one of ",
                            SKEWCODES.Quoted(SKEWCODES.recipeFamilies)], recipe);
  fi;
  family := Position(SKEWCODES.recipeFamilies, LowercaseString(Remove(words, 1)));
  needed := SKEWCODES.recipeSettings[family];
  allowed := Concatenation(needed, [[], [], ["f"]][family]);
  texts := rec();
  key := fail;
  for word in words do
    split := Position(word, '=');
    if split = fail and key <> fail then
      Append(texts.(key), Concatenation(" ", word));
      continue;
    fi;
    key := First(allowed, known -> StartsWith(LowercaseString(word), Concatenation(known, "=")));
    if key = fail then
      SKEWCODES.Refuse(name, ["made of the settings ", SKEWCODES.Quoted(allowed)], word);
    elif IsBound(texts.(key)) then
      SKEWCODES.Error("<", name, "> must give ", key, " once (not twice)");
    fi;
    texts.(key) := word{[split + 1 .. Length(word)]};
  od;
  for key in Filtered(needed, known -> not IsBound(texts.(known))) do
    SKEWCODES.Error("<", name, "> must give ", key, " (not leave it out)");
  od;
  return texts;
end;

# Errors call the recipe `name`. This checks its form, and SKEWCODES.CodeOfRecipe its algebra.
SKEWCODES.ParseRecipe := function(name, recipe)
  local texts, part, integer, q, p, R, meaning, polynomial, list, r;
  texts := SKEWCODES.RecipeSettings(name, recipe);
  part := key -> Concatenation(key, " in ", name);
  integer := function(key, least, most)
    local text;
    text := NormalizedWhitespace(texts.(key));
    if not SKEWCODES.IsDigits(text) then
      SKEWCODES.Refuse(part(key), ["a natural number"], text);
    fi;
    SKEWCODES.RequireRange(part(key), Int(text), least, most);
    return Int(text);
  end;
  q := integer("q", 2, 2 ^ 512);
  p := SmallestRootInt(q);
  if not IsPrimeInt(p) or q > p and not IsCheapConwayPolynomial(p, LogInt(q, p)) then
    SKEWCODES.Refuse(part("q"), ["the size of a finite field that GAP knows"], q);
  fi;
  R := SKEWCODES.Ring(p, LogInt(q, p), integer("twist", 0, 512), "x");
  meaning := rec(field := CoefficientsRing(R), one := R!.one, degree := Degree,
                 letters := rec(x := R!.x));
  if q > p or R!.isSmall then
    meaning.letters.w := Z(p, R!.degree) * R!.one;
  fi;
  polynomial := {key, text} ->
    SKEWCODES.ValueOfExpression(SKEWCODES.ParseExpression(part(key), text, ["x"]), meaning);
  list := key -> List(SKEWCODES.Parts(texts.(key), ","), text -> polynomial(key, text));
  r := rec(ring := R, n := integer("n", 1, SKEWCODES_KERNEL.maxDegree),
           a := polynomial("a", texts.a), g := polynomial("g", texts.g), f := []);
  if Degree(r.a) <> 0 then
    SKEWCODES.Refuse(part("a"), ["a nonzero element of ", R!.fieldName], texts.a);
  fi;
  r.a := LeadingCoefficient(r.a);
  if IsBound(texts.f) then
    r.f := list("f");
  fi;
  if IsBound(texts.sub) then
    r.sub := polynomial("sub", texts.sub);
    r.tail := integer("tail", 1, SKEWCODES_KERNEL.maxDegree);
    r.aux := list("aux");
  fi;
  return r;
end;
