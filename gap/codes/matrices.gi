# Codes from matrices and from other codes.

# The common length of the rows.
SKEWCODES.WidthOf := function(name, M)
  local i;
  SKEWCODES.RequireDenseList(name, M);
  if IsEmpty(M) or IsCodeword(M) then
    SKEWCODES.Refuse(name, ["a matrix with at least one row"], M);
  fi;
  for i in [1 .. Length(M)] do
    if not IsCodeword(M[i]) then
      SKEWCODES.RequireDenseList(SKEWCODES.Text([name, "[", i, "]"]), M[i]);
    fi;
    if Length(M[i]) = 0 or Length(M[i]) <> Length(M[1]) then
      SKEWCODES.Refuse(SKEWCODES.Text([name, "[", i, "]"]),
                       ["a nonempty row as long as the first"], M[i]);
    fi;
  od;
  return Length(M[1]);
end;

# Over a field that is not prime, only the integers from `least` to `most` have a plain meaning.
SKEWCODES.RequirePlainIntegers := function(R, name, row, least, most)
  local i;
  if R!.degree > 1 and not IsCodeword(row) and not IsFFECollection(row) then
    i := PositionProperty(row, c -> IsInt(c) and (c < least or c > most));
    if i <> fail then
      SKEWCODES.Refuse(SKEWCODES.Text([name, "[", i, "]"]),
        ["an element of ", R!.fieldName, " or an integer from ", least, " to ", most], row[i]);
    fi;
  fi;
end;

SKEWCODES.Install(FastLinearCode, "for a linear code", [IsCode],
C -> SKEWCODES.AsKernelCode(C, "C"));

SKEWCODES.Install(FastLinearCode, "for a matrix and a field", [IsList, IsField], function(G, F)
  local R, n, largest;
  R := SkewPolynomialRing(F, 0);
  n := SKEWCODES.WidthOf("G", G);
  largest := R!.prime - 1;
  if R!.isSmall then
    largest := R!.size - 1;
  fi;
  return SKEWCODES.CodeOfRows(R, List([1 .. Length(G)], function(i)
    local name;
    name := SKEWCODES.Text(["G[", i, "]"]);
    SKEWCODES.RequirePlainIntegers(R, name, SKEWCODES.DigitsAsIntegers(G[i]), 0, largest);
    return SKEWCODES.Pack(R, SKEWCODES.InGuavaNotation(R, G[i]), name);
  end), n, "code");
end);

# The linear codes of a list as codes of this package. They must share their field.
SKEWCODES.KernelCodes := function(name, codes)
  SKEWCODES.RequireDenseList(name, codes);
  if IsEmpty(codes) or IsCodeword(codes) then
    SKEWCODES.Refuse(name, ["a nonempty list of linear codes"], codes);
  fi;
  return List([1 .. Length(codes)], function(i)
    local entry;
    entry := SKEWCODES.Text([name, "[", i, "]"]);
    if not IsCode(codes[i]) then
      SKEWCODES.Refuse(entry, ["a linear code"], codes[i]);
    elif Size(LeftActingDomain(codes[i])) <> Size(LeftActingDomain(codes[1])) then
      SKEWCODES.Refuse(entry, ["a code over GF(", Size(LeftActingDomain(codes[1])), ")"], codes[i]);
    fi;
    return SKEWCODES.AsKernelCode(codes[i], entry);
  end);
end;

SKEWCODES.RequireOneLength := function(name, codes)
  local i;
  i := PositionProperty(codes, C -> WordLength(C) <> WordLength(codes[1]));
  if i <> fail then
    SKEWCODES.Refuse(SKEWCODES.Text([name, "[", i, "]"]),
                     ["a code of length ", WordLength(codes[1])], codes[i]);
  fi;
end;

# The word whose block j is factors[j] * word, for packed factors and blocks of length n.
SKEWCODES.Kronecker := function(factors, word, n)
  local product, j;
  product := Zero(word);
  for j in [0 .. SKEWCODES_KERNEL.Length(factors) - 1] do
    product := product + SKEWCODES_KERNEL.Shift(SKEWCODES.Coefficient(factors, j) * word, j * n);
  od;
  return product;
end;

SKEWCODES.Install(MatrixProductCode, "for codes and a matrix", [IsList, IsList], function(codes, M)
  local R, n, length, rows;
  codes := SKEWCODES.KernelCodes("codes", codes);
  SKEWCODES.RequireOneLength("codes", codes);
  R := codes[1]!.ring;
  n := WordLength(codes[1]);
  length := n * SKEWCODES.WidthOf("M", M);
  if Length(M) <> Length(codes) then
    SKEWCODES.Refuse("M", ["a matrix with one row for each of the ", Length(codes), " codes"], M);
  fi;
  SKEWCODES.RequireLength(length);
  SKEWCODES.RequireMatrixRoom(R, Sum(codes, Dimension), length);
  rows := List([1 .. Length(M)], function(i)
    local name, factors;
    name := SKEWCODES.Text(["M[", i, "]"]);
    SKEWCODES.RequirePlainIntegers(R, name, M[i], 1 - R!.prime, R!.prime - 1);
    factors := SKEWCODES.Pack(R, M[i], name);
    return List(SKEWCODES.RowsIn(R, SKEWCODES_Rows(codes[i])),
                row -> SKEWCODES.Kronecker(factors, row, n));
  end);
  return SKEWCODES.CodeOfRows(R, Concatenation(rows), length, "matrix-product code");
end);
