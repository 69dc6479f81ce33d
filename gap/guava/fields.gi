# Constructions that go down to a subfield.

SKEWCODES.InstallForOurs(ConversionFieldCode, [], function(C)
  local S;
  S := SKEWCODES.SubfieldRing(C!.ring, 1);
  return SKEWCODES.ImageCode(C, S, SKEWCODES.PowerBasis(C!.ring, S),
    {R, rows, n, name} -> SKEWCODES.CodeOfBasis(R, SKEWCODES.ReducedRows(R, rows, n), n, name),
    SKEWCODES.Text(["code, converted to basefield GF(", S!.size, ")"]));
end);

# Without a field, the trace goes to the prime field.
SKEWCODES.TakeOver("TraceCode", function(C, rest...)
  local F, R, S, traces;
  if not SKEWCODES_IsKernelCode(C) then
    SKEWCODES.Refuse("C", ["a linear code"], C);
  elif Length(rest) > 1 then
    SKEWCODES.Error("TraceCode takes 1 or 2 argument(s) (not ", Length(rest) + 1, ")");
  fi;
  R := C!.ring;
  F := Concatenation(rest, [GF(R!.prime)])[1];
  if not (IsField(F) and IsFFECollection(F) and Characteristic(F) = R!.prime
          and R!.degree mod DegreeOverPrimeField(F) = 0) then
    SKEWCODES.Refuse("F", ["a subfield of ", R!.fieldName], F);
  fi;
  S := SKEWCODES.SubfieldRing(R, DegreeOverPrimeField(F));
  traces := ListX(SKEWCODES_Rows(C), SKEWCODES.PowerBasis(R, S),
                  {row, b} -> SKEWCODES.OverField(S, SKEWCODES.EntryTraces(S, b * row)));
  return SKEWCODES.Derive(SKEWCODES.CodeOfBasis(S,
    Reversed(SKEWCODES_KERNEL.EchelonBasis(S!.zero, traces, WordLength(C))), WordLength(C),
    "trace code"), [C]);
end);
