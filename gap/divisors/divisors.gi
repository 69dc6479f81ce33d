# `side` is one of these records, and `d` a degree or `fail` for every degree.
SKEWCODES.right := rec(isLeft := false, word := "right", enumerator := "EnumeratorOfRightDivisors");
SKEWCODES.left := rec(isLeft := true, word := "left", enumerator := "EnumeratorOfLeftDivisors");

SKEWCODES.NrDivisors := {f, d, side} -> SKEWCODES_KERNEL.NrDivisors(f, d, side.isLeft);

SKEWCODES.RequireRoomForDivisors := function(f, count, bytesForEach, side)
  SKEWCODES_KERNEL.RequireMemory(
    count * (bytesForEach + 2 * (SIZE_OBJ(f) - GAPInfo.BytesPerVariable)),
    SKEWCODES.Text([side.enumerator, " gives the divisors one at a time; a list of all ", count]));
end;

SKEWCODES.Divisors := function(f, d, side)
  SKEWCODES.RequireRoomForDivisors(f, SKEWCODES.NrDivisors(f, d, side), 80, side);
  return SKEWCODES_KERNEL.Divisors(f, d, side.isLeft);
end;

SKEWCODES.DivisorEnumerator := {f, d, side} ->
  SKEWCODES.LazyList(FamilyObj(f), SKEWCODES.NrDivisors(f, d, side),
    Concatenation(side.word, " divisors"),
    i -> SKEWCODES_KERNEL.DivisorAt(f, d, side.isLeft, i),
    g -> SKEWCODES_KERNEL.DivisorPosition(f, d, side.isLeft, g));

# An irreducible divisor divides the gcd of f and the radical of one part, and has the degree of
# that part's prime. `collect` is one of the three functions above.
SKEWCODES.ByIrreducibleParts := {f, side, collect} ->
  List(SKEWCODES_KERNEL.PrimaryParts(f), part ->
    collect(SKEWCODES_KERNEL.Gcd(f, part.radical, side.isLeft), Degree(part.prime), side));

SKEWCODES.IrreducibleEnumerator := function(f, side)
  local lists;
  lists := SKEWCODES.ByIrreducibleParts(f, side, SKEWCODES.DivisorEnumerator);
  return SKEWCODES.LazyList(FamilyObj(f), Sum(lists, Length),
    Concatenation("irreducible ", side.word, " divisors"),
    function(i)
      local list;
      for list in lists do
        if i <= Length(list) then
          return list[i];
        fi;
        i := i - Length(list);
      od;
    end,
    function(g)
      local before, list, position;
      before := 0;
      for list in lists do
        position := Position(list, g);
        if position <> fail then
          return before + position;
        fi;
        before := before + Length(list);
      od;
      return fail;
    end);
end;

SKEWCODES.InstallByDegree := function(operation, collect, side)
  SKEWCODES.Install(operation, "for a skew polynomial", [IsSkewPolynomial],
                    f -> collect(f, fail, side));
  # Degrees that no divisor has are all alike.
  SKEWCODES.Install(operation, "for a skew polynomial and a degree", [IsSkewPolynomial, IsInt],
    {f, d} -> collect(f, Maximum(-1, Minimum(d, SKEWCODES_KERNEL.Length(f))), side));
end;

SKEWCODES.InstallDivisors := function(side, names)
  SKEWCODES.InstallByDegree(names.count, SKEWCODES.NrDivisors, side);
  SKEWCODES.InstallByDegree(names.set, SKEWCODES.Divisors, side);
  SKEWCODES.InstallByDegree(names.enumerator, SKEWCODES.DivisorEnumerator, side);
  SKEWCODES.Install(names.irreducibleCount, "for a skew polynomial", [IsSkewPolynomial],
    f -> Sum(SKEWCODES.ByIrreducibleParts(f, side, SKEWCODES.NrDivisors)));
  SKEWCODES.Install(names.irreducibleSet, "for a skew polynomial", [IsSkewPolynomial],
    f -> Set(Concatenation(SKEWCODES.ByIrreducibleParts(f, side, SKEWCODES.Divisors))));
  SKEWCODES.Install(names.irreducibleEnumerator, "for a skew polynomial", [IsSkewPolynomial],
    f -> SKEWCODES.IrreducibleEnumerator(f, side));
end;

SKEWCODES.InstallDivisors(SKEWCODES.right, rec(
  count := NrRightDivisors, set := RightDivisors, enumerator := EnumeratorOfRightDivisors,
  irreducibleCount := NrIrreducibleRightDivisors, irreducibleSet := IrreducibleRightDivisors,
  irreducibleEnumerator := EnumeratorOfIrreducibleRightDivisors));

SKEWCODES.InstallDivisors(SKEWCODES.left, rec(
  count := NrLeftDivisors, set := LeftDivisors, enumerator := EnumeratorOfLeftDivisors,
  irreducibleCount := NrIrreducibleLeftDivisors, irreducibleSet := IrreducibleLeftDivisors,
  irreducibleEnumerator := EnumeratorOfIrreducibleLeftDivisors));
