# The codes over a split ring are the tuples of codes over its fields. The codes of one component
# come in groups: records with a lazy list `codes`, and the `dimension` over F that they all have.

# Entry [j][k + 1] is the number of tuples from component j on whose dimensions add up to k.
SKEWCODES.TupleCounts := function(groups, size, highest)
  local counts, j;
  counts := [];
  counts[Length(groups) + 1] := Concatenation([1], ListWithIdenticalEntries(highest, 0));
  for j in Reversed([1 .. Length(groups)]) do
    counts[j] := List([0 .. highest], k -> Sum(Filtered(groups[j], group -> group.dimension <= k),
      group -> size(group) * counts[j + 1][k - group.dimension + 1]));
  od;
  return counts;
end;

# The tuples whose dimensions add up to k, by the group and the code of the first component, then
# by those of the second, and so on.
SKEWCODES.TupleList := function(R, n, a, groups, k)
  local counts, tails, at, position;
  counts := SKEWCODES.TupleCounts(groups, group -> Length(group.codes), k);
  tails := function(j, group, missing)
    if group.dimension > missing then
      return 0;
    fi;
    return counts[j + 1][missing - group.dimension + 1];
  end;
  at := function(j, missing, number)
    local group, each;
    if j > Length(groups) then
      return [];
    fi;
    for group in groups[j] do
      each := tails(j, group, missing);
      if number < each * Length(group.codes) then
        return Concatenation([group.codes[QuoInt(number, each) + 1]],
                             at(j + 1, missing - group.dimension, number mod each));
      fi;
      number := number - each * Length(group.codes);
    od;
  end;
  position := function(codes)
    local number, missing, j, i, group;
    number := 1;
    missing := k;
    for j in [1 .. Length(codes)] do
      i := fail;
      for group in Filtered(groups[j], group -> tails(j, group, missing) > 0) do
        i := Position(group.codes, codes[j]);
        if i <> fail then
          number := number + (i - 1) * tails(j, group, missing);
          missing := missing - group.dimension;
          break;
        fi;
        number := number + Length(group.codes) * tails(j, group, missing);
      od;
      if i = fail then
        return fail;
      fi;
    od;
    return number;
  end;
  return SKEWCODES.LazyList(CollectionsFamily(FamilyObj(R!.alphabet)), counts[1][k + 1],
    "codes over an alphabet", i -> SKEWCODES.CodeOfComponents(R, at(1, k, i - 1)),
    function(C)
      if not IsAlphabetCode(C) or C!.length <> n then
        return fail;
      fi;
      C := SKEWCODES.AlphabetCodeOfRows(R, n, a,
                                        SKEWCODES.RowsIn(R!.plain, SKEWCODES_Rows(C!.flat)));
      if not SKEWCODES.HasConstant(C, a) then
        return fail;
      fi;
      return position(ComponentCodes(C));
    end);
end;

# `list` makes the lazy list of one field from its ring, the length and its constant.
SKEWCODES.TuplesOfAnyDimension := function(R, n, a, list)
  SKEWCODES.RequireLength(n);
  return SKEWCODES.TupleList(R, n, SKEWCODES.InAlphabet(R!.alphabet, a, "a"),
    ListN(ComponentRings(R), SKEWCODES.ComponentConstants(R, a),
          {ring, constant} -> [rec(dimension := 0, codes := list(ring, n, constant))]), 0);
end;

SKEWCODES.GroupsByDimension := function(R, n, a)
  SKEWCODES.RequireRange("n", n, 1, SKEWCODES.maxSearchLength);
  return ListN(SKEWCODES_Components(R), SKEWCODES.ComponentConstants(R, a),
    {component, constant} -> List([0 .. n], k -> rec(dimension := k * component.degree,
      codes := SkewConstacyclicCodes(component.ring, n, constant, k))));
end;

SKEWCODES.InstallOverAlphabet(SkewConstacyclicCodes, [IsAlphabetPolynomialRing, IsObject, IsObject],
{R, n, a} -> SKEWCODES.TuplesOfAnyDimension(R, n, a, SkewConstacyclicCodes));

SKEWCODES.InstallOverAlphabet(SkewConstacyclicCodes,
[IsAlphabetPolynomialRing, IsObject, IsObject, IsObject], function(R, n, a, k)
  local groups;
  groups := SKEWCODES.GroupsByDimension(R, n, a);
  SKEWCODES.RequireRange("k", k, 0, n * Dimension(R!.alphabet));
  return SKEWCODES.TupleList(R, n, SKEWCODES.InAlphabet(R!.alphabet, a, "a"), groups, k);
end);

SKEWCODES.InstallOverAlphabet(SelfDualSkewCodes, [IsAlphabetPolynomialRing, IsObject, IsObject],
{R, n, a} -> SKEWCODES.TuplesOfAnyDimension(R, n, a, SelfDualSkewCodes));

SKEWCODES.InstallOverAlphabet(NrSelfDualSkewCodes, [IsAlphabetPolynomialRing, IsObject, IsObject],
{R, n, a} -> Length(SelfDualSkewCodes(R, n, a)));
