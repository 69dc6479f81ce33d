# From pairs [a, b] of vectors. An empty list would be no matrix, so it becomes one zero row.
SKEWCODES.InterleavedRows := function(C, pairs)
  local n;
  n := WordLength(C);
  if IsEmpty(pairs) then
    return [ListWithIdenticalEntries(2 * n, Zero(LeftActingDomain(C)))];
  fi;
  return List(pairs, pair -> Concatenation(List([1 .. n], i -> [pair[1][i], pair[2][i]])));
end;

SKEWCODES.RequireStabilizerRoom := function(C, rows)
  SKEWCODES_KERNEL.RequireMemory(rows * 2 * WordLength(C) * (8 + C!.ring!.bytesPerEntry),
                                 "the stabilizer matrix");
end;

SKEWCODES.CssStabilizer := function(xPart, zPart)
  SKEWCODES.RequireStabilizerRoom(xPart, Dimension(xPart) + Dimension(zPart));
  return SKEWCODES.InterleavedRows(xPart, Concatenation(
    List(GeneratorMat(xPart), row -> [row, 0 * row]),
    List(GeneratorMat(zPart), row -> [0 * row, row])));
end;

# For v = a + b w and v' = a' + b' w, the sum of a b' - b a' is a fixed multiple of <v, v'> less
# its conjugate. So it vanishes on a Hermitian self-orthogonal code.
SKEWCODES.HermitianStabilizer := function(C)
  local R, q, w, pairs, row, v, b;
  SKEWCODES.RequireStabilizerRoom(C, 2 * Dimension(C));
  R := C!.ring;
  q := SKEWCODES.QuantumLevels(R, "hermitian");
  w := Z(R!.prime, R!.degree);
  pairs := [];
  for row in GeneratorMat(C) do
    for v in [row, w * row] do
      b := List(v, c -> c - c ^ q) / (w - w ^ q);
      Add(pairs, [v - w * b, b]);
    od;
  od;
  return SKEWCODES.InterleavedRows(C, pairs);
end;

SKEWCODES.Install(StabilizerMat, "for a linear code and a form", [IsCode, IsString],
function(C, form)
  local small;
  small := SKEWCODES.NestedDuals(C, form).small;
  if form = "hermitian" then
    return SKEWCODES.HermitianStabilizer(small);
  fi;
  return SKEWCODES.CssStabilizer(small, small);
end);

SKEWCODES.Install(StabilizerMat, "for two linear codes", [IsCode, IsCode], function(C, D)
  local pair;
  pair := SKEWCODES.CssPair(C, D);
  return SKEWCODES.CssStabilizer(DualCode(pair.D), DualCode(pair.C));
end);

SKEWCODES.InstallEuclidean(StabilizerMat);
