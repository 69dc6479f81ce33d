# GUAVA's constructions on the codes of this package. GUAVA's own methods fail on the zero code
# and over large fields, and their results would have slow distances.

SKEWCODES.DerivedCode := function(C, rows, n, name)
  local derived;
  derived := SKEWCODES.CodeOfRows(C!.ring, rows, n, name);
  derived!.history := History(C);
  return derived;
end;

SKEWCODES.ColumnsOutside := function(C, positions)
  local n, position;
  n := WordLength(C);
  SKEWCODES.RequireDenseList("positions", positions);
  for position in positions do
    SKEWCODES.RequireRange("position", position, 1, n);
  od;
  if Length(Set(positions)) = n then
    SKEWCODES.Refuse("positions", ["a list that leaves at least one of the ", n, " columns"],
                     positions);
  fi;
  return Difference([1 .. n], positions);
end;

SKEWCODES.OnColumns := {C, rows, columns} ->
  List(rows, row -> SKEWCODES.TryPack(C!.ring, SKEWCODES.Unpack(row, WordLength(C)){columns}));

InstallMethod(PuncturedCode, "for a code of SkewCodes", [SKEWCODES_IsKernelCode, IsList],
function(C, positions)
  local kept;
  kept := SKEWCODES.ColumnsOutside(C, positions);
  return SKEWCODES.DerivedCode(C, SKEWCODES.OnColumns(C, SKEWCODES_Rows(C), kept), Length(kept),
                               "punctured code");
end);

# In an echelon basis that starts with the dropped columns, the rows that vanish there come last.
InstallMethod(ShortenedCode, "for a code of SkewCodes", [SKEWCODES_IsKernelCode, IsList],
function(C, positions)
  local kept, dropped, basis;
  kept := SKEWCODES.ColumnsOutside(C, positions);
  dropped := WordLength(C) - Length(kept);
  basis := SKEWCODES_KERNEL.EchelonBasis(C!.ring!.zero,
    SKEWCODES.OnColumns(C, SKEWCODES_Rows(C), Concatenation(Set(positions), kept)), WordLength(C));
  basis := Filtered(basis, row -> IsRightDivisibleBy(row, C!.ring!.x ^ dropped));
  return SKEWCODES.DerivedCode(C, List(basis, row -> SKEWCODES_KERNEL.Shift(row, -dropped)),
                               Length(kept), "shortened code");
end);

InstallMethod(ExtendedCode, "for a code of SkewCodes", [SKEWCODES_IsKernelCode, IsInt],
function(C, columns)
  local n, ones;
  n := WordLength(C);
  SKEWCODES.RequireRange("columns", columns, 0, SKEWCODES_KERNEL.maxDegree - n);
  if columns = 0 then
    return C;
  fi;
  ones := SKEWCODES.Ones(C!.ring, n);
  return SKEWCODES.DerivedCode(C,
    List(SKEWCODES_Rows(C),
         row -> row - SKEWCODES_KERNEL.Shift(SKEWCODES_KERNEL.Dot(row, ones), n)),
    n + columns, "extended code");
end);

InstallMethod(DualCode, "for a code of SkewCodes", [SKEWCODES_IsKernelCode], function(C)
  local dual;
  dual := SKEWCODES.CodeOfBasis(C!.ring, SKEWCODES_CheckRows(C), WordLength(C), "dual code");
  SetSKEWCODES_CheckRows(dual, SKEWCODES_Rows(C));
  dual!.period := C!.period;
  dual!.history := History(C);
  return dual;
end);

SKEWCODES.InstallForCodes(IntersectionCode, function(C, D)
  local a, checks;
  SKEWCODES.RequireOneSpace(C, D);
  C := SKEWCODES.AsKernelCode(C, "C");
  D := SKEWCODES.AsKernelCode(D, "D");
  a := SKEWCODES.CommonConstant(C, D);
  if a <> fail then
    return SKEWCODES.CombineCodes(C, D, a, LeftLcm);
  fi;
  checks := Concatenation(SKEWCODES_CheckRows(C),
                          SKEWCODES.RowsIn(C!.ring, SKEWCODES_CheckRows(D)));
  return SKEWCODES.CodeOfBasis(C!.ring,
    SKEWCODES_KERNEL.Complement(C!.ring!.zero, checks, WordLength(C)), WordLength(C),
    "intersection code");
end);
