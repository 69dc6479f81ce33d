# Field elements and vectors cross into the kernel packed as polynomials. The kernel reads and
# writes the elements of small fields itself. Those of large fields go as numbers: the coordinates
# on the powers of Z(q), read in base p.

# The element in the least field that holds it, or `fail` if it is not in the ring's field.
SKEWCODES.InField := function(R, c)
  if IsRat(c) and DenominatorRat(c) mod R!.prime <> 0 then
    return c mod R!.prime;
  elif not IsFFE(c) or Characteristic(c) <> R!.prime or R!.degree mod DegreeFFE(c) <> 0 then
    return fail;
  fi;
  c := FFECONWAY.WriteOverSmallestField(c);
  if DegreeFFE(c) = 1 then
    return IntFFE(c);
  fi;
  return c;
end;

SKEWCODES.NumberOfElement := function(R, c)
  if not (IsCoeffsModConwayPolRep(c) and c![2] = R!.degree and Characteristic(c) = R!.prime) then
    c := SKEWCODES.InField(R, c);
    if not IsFFE(c) then
      return c;
    elif R!.isSmall then
      return ValuePol(IntVecFFE(Coefficients(CanonicalBasis(CoefficientsRing(R)), c)), R!.prime);
    fi;
    c := FFECONWAY.WriteOverLargerField(c, R!.degree);
  fi;
  return ValuePol(List(c![1], IntFFE), R!.prime);
end;

SKEWCODES.ElementOfNumber := function(R, number)
  local digits;
  if number < R!.prime then
    return number * R!.primeFieldOne;
  fi;
  digits := CoefficientsQadic(number, R!.prime);
  if R!.isSmall then
    return ValuePol(digits, Z(R!.prime, R!.degree));
  fi;
  # GAP has no public constructor for this, and a sum of powers takes a hundred times as long.
  Append(digits, ListWithIdenticalEntries(R!.degree - Length(digits), 0));
  digits := digits * R!.primeFieldOne;
  if R!.prime <= 256 then
    ConvertToVectorRep(digits, R!.prime);
  fi;
  return Objectify(TypeObj(Z(R!.prime, R!.degree)), [digits, R!.degree, fail]);
end;

# The polynomial with these coefficients, or the position of the first that is not in the field.
SKEWCODES.TryPack := function(R, list)
  local packed;
  if not R!.isSmall then
    list := List(list, c -> SKEWCODES.NumberOfElement(R, c));
  else
    if not (IsPlistRep(list) or Is8BitVectorRep(list) or IsGF2VectorRep(list)) then
      list := List([1 .. Length(list)], i -> list[i]);
    fi;
    packed := SKEWCODES_KERNEL.FromList(R!.zero, list);
    if not IsInt(packed) then
      return packed;
    fi;
    list := List(list, c -> SKEWCODES.InField(R, c));
  fi;
  packed := PositionProperty(list, IsBool);
  if packed <> fail then
    return packed;
  fi;
  return SKEWCODES_KERNEL.FromList(R!.zero, PlainListCopy(list));
end;

SKEWCODES.RefuseElement := function(R, name, found)
  SKEWCODES.Refuse(name, ["an integer or an element of ", R!.fieldName], found);
end;

SKEWCODES.Pack := function(R, list, name)
  local packed;
  if IsCodeword(list) then
    list := VectorCodeword(list);
  fi;
  SKEWCODES.RequireDenseList(name, list);
  packed := SKEWCODES.TryPack(R, list);
  if IsInt(packed) then
    SKEWCODES.RefuseElement(R, SKEWCODES.Text([name, "[", packed, "]"]), list[packed]);
  fi;
  return packed;
end;

SKEWCODES.PackOfLength := function(R, list, n, name)
  local packed;
  packed := SKEWCODES.Pack(R, list, name);
  if Length(list) <> n then
    SKEWCODES.Refuse(name, ["a vector of length ", n], list);
  fi;
  return packed;
end;

SKEWCODES.Constant := function(R, c, name)
  local packed;
  packed := SKEWCODES.TryPack(R, [c]);
  if IsInt(packed) then
    SKEWCODES.RefuseElement(R, name, c);
  fi;
  return packed;
end;

SKEWCODES.Unit := function(R, c, name)
  local packed;
  packed := SKEWCODES.Constant(R, c, name);
  if IsZero(packed) then
    SKEWCODES.Refuse(name, ["a nonzero element of ", R!.fieldName], c);
  fi;
  return packed;
end;

# Turns a list from the kernel into field elements.
SKEWCODES.Entries := function(R, list)
  if R!.isSmall then
    return list;
  fi;
  return List(list, number -> SKEWCODES.ElementOfNumber(R, number));
end;

SKEWCODES.Unpack := {f, n} ->
  SKEWCODES.Entries(FamilyObj(f)!.ring, SKEWCODES_KERNEL.ToList(f, 0, n));

SKEWCODES.Coefficient := {f, i} ->
  SKEWCODES.Entries(FamilyObj(f)!.ring, SKEWCODES_KERNEL.ToList(f, i, 1))[1];

SKEWCODES.RequireMatrixRoom := function(R, rows, columns)
  SKEWCODES_KERNEL.RequireMemory(rows * (64 + columns * R!.bytesPerEntry),
    SKEWCODES.Text(["a ", rows, " by ", columns, " matrix"]));
end;

# Rows that are compressed already become GAP's usual matrix.
SKEWCODES.AsMatrix := function(R, rows)
  if IsEmpty(rows) or R!.size > 256 then
    return rows;
  elif R!.size = 2 then
    CONV_GF2MAT(rows);
  else
    CONV_MAT8BIT(rows, R!.size);
  fi;
  return rows;
end;

SKEWCODES.UnpackMatrix := function(R, rows, n)
  SKEWCODES.RequireMatrixRoom(R, Length(rows), n);
  return SKEWCODES.AsMatrix(R, List(rows, row -> SKEWCODES.Unpack(row, n)));
end;
