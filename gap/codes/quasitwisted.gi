# The `rows` of the circulants side by side, and whether the shift is known to preserve their span.
SKEWCODES.QuasiTwistedRows := function(polys, n, binomial)
  local x, annihilator, blocks, rows;
  x := FamilyObj(binomial)!.ring!.x;
  # The shifts of the first row are independent up to the degree of its annihilator. If that is
  # above n, the n rows of the circulants span only a part of the module.
  annihilator := LeftLcm(List(polys, f -> RightGcdex(f, binomial).coeff3));
  blocks := List(polys, f -> SKEWCODES.Remainder(f, binomial));
  rows := [];
  while Length(rows) < Minimum(n, Degree(annihilator)) do
    Add(rows, Sum([1 .. Length(blocks)], j -> SKEWCODES_KERNEL.Shift(blocks[j], (j - 1) * n)));
    blocks := List(blocks, f -> SKEWCODES.Remainder(x * f, binomial));
  od;
  return rec(rows := rows, isClosed := Degree(annihilator) <= n);
end;

# One generator or a list of them, as a list of lists of polynomials of one ring.
SKEWCODES.QuasiTwistedGenerators := function(polys)
  local width, all;
  SKEWCODES.RequireDenseList("polys", polys);
  if IsEmpty(polys) or not IsList(polys[1]) then
    return [SKEWCODES.InOneRing(polys)];
  fi;
  width := SKEWCODES.WidthOf("polys", polys);
  all := SKEWCODES.InOneRing(Concatenation(List(polys, row -> List([1 .. width], j -> row[j]))));
  return List([0 .. Length(polys) - 1], i -> all{i * width + [1 .. width]});
end;

SKEWCODES.Install(SkewQuasiTwistedCode, "for polynomials, a length and a constant",
[IsList, IsPosInt, IsRingElement], function(polys, n, a)
  local generators, R, binomial, length, parts, rows, C;
  generators := SKEWCODES.QuasiTwistedGenerators(polys);
  R := FamilyObj(generators[1][1])!.ring;
  binomial := SKEWCODES.Binomial(R, n, a);
  length := n * Length(generators[1]);
  SKEWCODES.RequireLength(length);
  SKEWCODES.RequireMatrixRoom(R, n * Length(generators), length);
  parts := List(generators, generator -> SKEWCODES.QuasiTwistedRows(generator, n, binomial));
  rows := Concatenation(List(parts, part -> part.rows));
  if Length(parts) = 1 then
    C := SKEWCODES.CodeOfBasis(R, rows, length, "skew quasi-twisted code");
  else
    C := SKEWCODES.CodeOfRows(R, rows, length, "skew quasi-twisted code");
  fi;
  if ForAll(parts, part -> part.isClosed) then
    C!.period := n;
  elif Length(parts) > 1 then
    C!.period := SKEWCODES.ShiftPeriod([C], [n]);
  fi;
  return C;
end);
