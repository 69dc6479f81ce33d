# GUAVA takes coset leaders from GAP's CosetLeadersMatFFE, which in GAP 4.12 gives wrong ones over
# GF(4), GF(8) and so on. For those fields the codes of this package find their own.

# A lightest word for each syndrome, in the order of NumberFFVector, by breadth-first search.
SKEWCODES.CosetLeaders := function(C)
  local q, columns, units, leaders, queue, entry, i, c, syndrome, number;
  q := C!.ring!.size;
  SKEWCODES.RequireMatrixRoom(C!.ring, 4 * q ^ Redundancy(C), WordLength(C));
  columns := TransposedMat(CheckMat(C));
  units := Difference(LeftActingDomain(C), [0 * Z(q)]);
  leaders := [VectorCodeword(Zero(C))];
  queue := [rec(number := 1, syndrome := Zero(columns[1]))];
  for entry in queue do
    for i in [1 .. WordLength(C)] do
      for c in units do
        syndrome := entry.syndrome + c * columns[i];
        number := NumberFFVector(syndrome, q) + 1;
        if not IsBound(leaders[number]) then
          leaders[number] := ShallowCopy(leaders[entry.number]);
          leaders[number][i] := c;
          Add(queue, rec(number := number, syndrome := syndrome));
        fi;
      od;
    od;
    if Length(queue) = q ^ Redundancy(C) then
      return leaders;
    fi;
  od;
end;

SKEWCODES.InstallByCosetLeaders := function(operation, method)
  InstallMethod(operation, "for a code of SkewCodes", [SKEWCODES_IsKernelCode], function(C)
    if C!.ring!.prime <> 2 or C!.ring!.degree = 1 or Redundancy(C) = 0 then
      TryNextMethod();
    fi;
    return method(C, SKEWCODES.CosetLeaders(C));
  end);
end;

SKEWCODES.InstallByCosetLeaders(CoveringRadius, function(C, leaders)
  C!.boundsCoveringRadius := [Maximum(List(leaders, WeightVecFFE))];
  return C!.boundsCoveringRadius[1];
end);

SKEWCODES.InstallByCosetLeaders(SyndromeTable, {C, leaders} ->
  List(leaders, leader -> [Codeword(leader, LeftActingDomain(C)), Syndrome(C, leader)]));

SKEWCODES.InstallByCosetLeaders(StandardArray, {C, leaders} ->
  List(Set(leaders), leader -> List(AsSSortedList(C), word -> leader + word)));
