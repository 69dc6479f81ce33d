Slow.atlasFields := [4, 8, 9, 16, 25, 27];

Slow.AtlasEntries := {} -> Concatenation(List(Slow.atlasFields, SkewCodeAtlas));

# Whether the recipe gives the parameters, or `fail` if the time does not tell.
Slow.ProvesEntry := function(entry, seconds)
  local C, bounds;
  C := SkewCodeByRecipe(entry.recipe);
  bounds := MinimumDistanceBounds(C, seconds);
  if [WordLength(C), Dimension(C)] <> [entry.length, entry.dimension]
     or not entry.distance in [bounds.lower .. bounds.upper] then
    return false;
  fi;
  return First([bounds.lower = bounds.upper, fail], answer -> answer <> false);
end;
