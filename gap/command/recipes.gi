# The claim of a recipe has `recipe`, the parsed one, in place of a code or a generator, and may
# claim a `length`.

# `line` has perhaps [n,k,d], then perhaps notes such as known=12, which are not checked, and then
# the recipe. `place` is "" or such as "line 3 of FILE".
SKEWCODES.ClaimOfRecipe := function(line, place)
  local claim, start, front, stop, word;
  claim := rec(where := "", name := "recipe", length := fail, dimension := fail, distance := fail);
  if not IsEmpty(place) then
    claim.where := Concatenation(place, ": ");
    claim.name := place;
  fi;
  line := SKEWCODES.Trimmed(line);
  while Last(line) in ",; " do
    Remove(line);
  od;
  start := First([SKEWCODES.RecipeStart(line), 1], IsInt);
  front := line{[SKEWCODES.EndOfRun(line, 1, sign -> sign in ",; ") .. start - 1]};
  if StartsWith(front, "[") then
    SKEWCODES.SetParameters(claim, Concatenation("[n,k,d] in ", claim.name), front);
    claim.length := claim.n;
    stop := SKEWCODES.EndOfRun(front, Position(front, ']'), sign -> not sign in ",; ");
    front := front{[stop .. Length(front)]};
  fi;
  for word in Filtered(SplitString(front, "", ",; "), word -> not '=' in word) do
    SKEWCODES.Refuse(claim.name, ["a recipe, perhaps behind [n,k,d]"], word);
  od;
  claim.recipe := SKEWCODES.ParseRecipe(claim.name, line{[start .. Length(line)]});
  claim.ring := claim.recipe.ring;
  return claim;
end;

# A row of a table, whose other cells are claims about its recipe.
SKEWCODES.ClaimOfRecipeCells := function(texts, place)
  local claim, name;
  claim := SKEWCODES.ClaimOfRecipe(texts.recipe, place);
  if IsBound(texts.n) then
    SKEWCODES.SetParameters(claim, Concatenation("n in ", place), texts.n);
    claim.length := claim.n;
  fi;
  for name in Intersection(RecNames(texts), ["dimension", "distance"]) do
    claim.(name) := SKEWCODES.ParseInteger(Concatenation(name, " in ", place), texts.(name));
  od;
  return claim;
end;

# `q` is the field that the command or the row names, or `fail`.
SKEWCODES.InNamedField := function(claim, q)
  if q <> fail and Size(SKEWCODES.ParseField("q", q)) <> claim.ring!.size then
    SKEWCODES.Refuse(Concatenation("q in ", claim.name), [q], claim.ring!.size);
  fi;
  return claim;
end;

SKEWCODES.CodeOfRecipeClaim := function(claim)
  local fault;
  fault := SKEWCODES.FaultOfRecipe(claim.name, claim.recipe);
  if fault <> fail then
    SKEWCODES.Note(fault);
    return fail;
  fi;
  return SKEWCODES.CodeOfRecipe(claim.name, claim.recipe);
end;
