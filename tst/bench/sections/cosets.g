# The baseline: a lightest word for each syndrome, by breadth-first search in GAP.
Bench.PlainLeaders := function(C)
  local q, columns, units, leaders, queue, entry, i, c, syndrome, number;
  q := Size(LeftActingDomain(C));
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

Bench.sections.cosets := function()
  local g, code, leaders, plain;
  g := EnumeratorOfRightDivisors(SkewPolynomialRing(GF(4)).1 ^ 18 - 1, 9)[500];
  code := {} -> SkewCyclicCode(g, 18);
  plain := Bench.Seconds(function() leaders := Bench.PlainLeaders(code()); end);
  Assert(0, CoveringRadius(code()) = Maximum(List(leaders, WeightVecFFE)));
  Bench.Compare("covering radius of [18,9], GF(4)", Bench.Seconds({} -> CoveringRadius(code())),
                "breadth-first search", plain, 100);
  Assert(0, List(SyndromeTable(code()), row -> row[1]) = leaders);
  Bench.Compare("coset leaders of [18,9], GF(4)", Bench.Seconds({} -> SyndromeTable(code())),
                "breadth-first search", plain, 100);
end;
