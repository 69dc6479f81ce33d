# Coset leaders. GUAVA takes them from GAP's CosetLeadersMatFFE, which in GAP 4.12 gives wrong ones
# over GF(4), GF(8) and so on, and can abort.

SKEWCODES.ForCosets := {C, checks} ->
  rec(zero := C!.ring!.zero, length := WordLength(C), checks := checks);

# The field in the order in which GAP's function counts syndromes, where it is right.
SKEWCODES.CountingOrder := function(R)
  if R!.size > 256 or R!.prime = 2 then
    return AsSSortedList(CoefficientsRing(R));
  fi;
  return Concatenation([0 * Z(R!.size)], List([0 .. R!.size - 2], i -> Z(R!.size) ^ i));
end;

# The rows [leader, syndrome], each made on demand from the packed leaders. Where GAP's function is
# right, the leaders and their order are the same as its own.
SKEWCODES.LazySyndromeTable := function(C)
  local R, n, r, digits, perPage, pages, row;
  R := C!.ring;
  n := WordLength(C);
  r := Redundancy(C);
  SKEWCODES_KERNEL.RequireMemory(3 * R!.size ^ r * n * R!.bytesPerEntry, "the coset leaders");
  digits := SKEWCODES.CountingOrder(R);
  perPage := QuoInt(2 ^ 14, n) + 1;
  # The kernel counts the first entry of a syndrome fastest, and GAP the last.
  pages := SKEWCODES_KERNEL.CosetLeaders(SKEWCODES.ForCosets(C, Reversed(SKEWCODES_CheckRows(C))),
    List([AsSSortedList(CoefficientsRing(R)), digits], order -> SKEWCODES.TryPack(R, order)),
    R!.prime = 2 and R!.degree > 1, perPage, SKEWCODES.StartLongWork());
  row := function(i)
    local leader, syndrome;
    leader := SKEWCODES_KERNEL.ToList(pages[QuoInt(i - 1, perPage) + 1],
                                      ((i - 1) mod perPage) * n, n);
    syndrome := digits{CoefficientsQadic(R!.size ^ r + i - 1, R!.size){[r, r - 1 .. 1]} + 1};
    return [Codeword(SKEWCODES.Entries(R, leader), n, R!.primeFieldOne),
            Codeword(syndrome, r, R!.primeFieldOne)];
  end;
  return SKEWCODES.LazyList(CollectionsFamily(CodewordFamily), R!.size ^ r, "cosets", row,
  function(pair)
    local i;
    if not (IsList(pair) and Length(pair) = 2 and Length(pair[2]) = r
            and IsSubset(digits, VectorCodeword(pair[2]))) then
      return fail;
    fi;
    i := ValuePol(List(Reversed(VectorCodeword(pair[2])), c -> Position(digits, c) - 1), R!.size);
    return First([i + 1], position -> row(position) = pair);
  end);
end;

# Making the codewords takes far longer than finding the leaders, so a long table stays lazy.
SKEWCODES.InstallForOurs(SyndromeTable, [], function(C)
  local table;
  if Redundancy(C) = 0 then
    return [[Zero(C), Syndrome(C, Zero(C))]];
  fi;
  table := SKEWCODES.LazySyndromeTable(C);
  if Length(table) <= 2 ^ 14 then
    return List(table, IdFunc);
  fi;
  table!.PrintObj := function(list) Print(List(list, IdFunc)); end;
  return table;
end);

SKEWCODES.RequireRoomForSpace := function(C)
  SKEWCODES.RequireWordRoom(C!.ring, C!.ring!.size ^ WordLength(C), WordLength(C));
end;

SKEWCODES.InstallForOurs(StandardArray, [], function(C)
  SKEWCODES.RequireRoomForSpace(C);
  return List(Set(SyndromeTable(C), row -> row[1]),
              leader -> List(AsSSortedList(C), word -> leader + word));
end);

SKEWCODES.InstallForOurs(OuterDistribution, [], function(C)
  SKEWCODES.RequireRoomForSpace(C);
  TryNextMethod();
end);
