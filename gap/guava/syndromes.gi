# Coset leaders. GUAVA takes them from GAP's CosetLeadersMatFFE, which in GAP 4.12 gives wrong ones
# over GF(4), GF(8) and so on, and can abort.

SKEWCODES.ForCosets := {C, checks} ->
  rec(zero := C!.ring!.zero, length := WordLength(C), checks := checks);

# Many codewords at once, from vectors of one length as the kernel lists them. All get the type of
# the first, which is much faster than setting their attributes.
SKEWCODES.CodewordsOfVectors := function(R, vectors)
  local n, type;
  n := Length(vectors[1]);
  if not R!.isSmall then
    vectors := List(vectors, vector -> SKEWCODES.Entries(R, vector));
  fi;
  type := TypeObj(Codeword(vectors[1], n, R!.primeFieldOne));
  return List(vectors, vector -> Objectify(type,
    rec(treatAsPoly := false, WordLength := n, VectorCodeword := MakeImmutable(vector))));
end;

# The field in the order in which GAP's function counts syndromes, where it is right.
SKEWCODES.CountingOrder := function(R)
  if R!.size > 256 or R!.prime = 2 then
    return AsSSortedList(CoefficientsRing(R));
  fi;
  return Concatenation([0], List([0 .. R!.size - 2], i -> Z(R!.size) ^ i));
end;

# Where GAP's function is right, the leaders and their order are the same as its own.
SKEWCODES.InstallForOurs(SyndromeTable, [], function(C)
  local R, lists;
  R := C!.ring;
  if Redundancy(C) = 0 then
    return [[Zero(C), Syndrome(C, Zero(C))]];
  fi;
  SKEWCODES.RequireWordRoom(R, 2 * R!.size ^ Redundancy(C), WordLength(C));
  lists := SKEWCODES_KERNEL.CosetLeaders(SKEWCODES.ForCosets(C, SKEWCODES_CheckRows(C)),
    SKEWCODES.TryPack(R, AsSSortedList(CoefficientsRing(R))),
    SKEWCODES.TryPack(R, SKEWCODES.CountingOrder(R)), R!.prime = 2 and R!.degree > 1,
    SKEWCODES.StartLongWork());
  lists := List(lists, vectors -> SKEWCODES.CodewordsOfVectors(R, vectors));
  return List([1 .. Length(lists[1])], i -> [lists[1][i], lists[2][i]]);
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
