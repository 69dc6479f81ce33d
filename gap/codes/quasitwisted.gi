SKEWCODES.Install(SkewQuasiTwistedCode, "for polynomials, a length and a constant",
[IsList, IsPosInt, IsRingElement], function(polys, n, a)
  local R, binomial, length, annihilator, blocks, rows, C;
  polys := SKEWCODES.InOneRing(polys);
  R := FamilyObj(polys[1])!.ring;
  binomial := SKEWCODES.Binomial(R, n, a);
  length := n * Length(polys);
  SKEWCODES.RequireLength(length);
  SKEWCODES.RequireMatrixRoom(R, n, length);
  # The shifts of the first row are independent up to the degree of its annihilator. If that is
  # above n, the n rows of the circulants span only a part of the module.
  annihilator := LeftLcm(List(polys, f -> RightGcdex(f, binomial).coeff3));
  blocks := List(polys, f -> SKEWCODES.Remainder(f, binomial));
  rows := [];
  while Length(rows) < Minimum(n, Degree(annihilator)) do
    Add(rows, Sum([1 .. Length(blocks)], j -> SKEWCODES_KERNEL.Shift(blocks[j], (j - 1) * n)));
    blocks := List(blocks, f -> SKEWCODES.Remainder(R!.x * f, binomial));
  od;
  C := SKEWCODES.CodeOfBasis(R, rows, length, "skew quasi-twisted code");
  if Degree(annihilator) <= n then
    C!.period := n;
  fi;
  return C;
end);
