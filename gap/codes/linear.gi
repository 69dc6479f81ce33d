# What all codes of the package share. Their components are
#   ring     a skew polynomial ring over the field, in which words are packed;
#   period   as in the kernel: the length of the blocks that a shift permutes, or 1;
#   bounds   what this package has proved about the distance, and the lightest known `word`.

SKEWCODES.NewCode := function(filter, R, n, k, name)
  local C;
  C := Objectify(NewType(CollectionsFamily(CodewordFamily), filter and IsLeftModule),
                 rec(ring := R, period := 1, name := name));
  SetLeftActingDomain(C, CoefficientsRing(R));
  SetWordLength(C, n);
  SetDimension(C, k);
  SetRedundancy(C, n - k);
  # Without these, GUAVA enumerates the dual code whenever it prints one.
  if k = 0 then
    C!.bounds := rec(lower := n, upper := n, word := R!.zero);
    C!.boundsCoveringRadius := [n];
  else
    C!.bounds := rec(lower := 1, upper := n - k + 1);
    C!.boundsCoveringRadius := [Minimum(1, n - k) .. n - k];
  fi;
  SKEWCODES.PublishBounds(C, C!.bounds);
  return C;
end;

SKEWCODES.CodeOfBasis := function(R, rows, n, name)
  local C;
  C := SKEWCODES.NewCode(SKEWCODES_IsKernelCode, R, n, Length(rows), name);
  SetSKEWCODES_Rows(C, rows);
  return C;
end;

# Independent rows are kept as they are.
SKEWCODES.CodeOfRows := function(R, rows, n, name)
  local basis;
  basis := SKEWCODES_KERNEL.EchelonBasis(R!.zero, PlainListCopy(rows), n);
  if Length(basis) = Length(rows) then
    basis := rows;
  fi;
  return SKEWCODES.CodeOfBasis(R, basis, n, name);
end;

# A code of this package with the same words as any linear GUAVA code.
SKEWCODES.AsKernelCode := function(C, name)
  local F, R;
  if SKEWCODES_IsKernelCode(C) then
    return C;
  elif not IsLinearCode(C) then
    SKEWCODES.Error("<", name, "> must be a linear code (not a nonlinear one)");
  elif not IsBound(C!.skewCodesTwin) then
    F := LeftActingDomain(C);
    R := SkewPolynomialRing(F, 0);
    C!.skewCodesTwin := SKEWCODES.CodeOfRows(R,
      List(GeneratorMat(C), row -> SKEWCODES.Pack(R, row, name)), WordLength(C), "code");
    if IsBound(C!.name) then
      C!.skewCodesTwin!.name := ShallowCopy(C!.name);
    fi;
  fi;
  return C!.skewCodesTwin;
end;

SKEWCODES.RowsIn := {R, rows} -> List(rows, row -> SKEWCODES_KERNEL.Recast(R!.zero, row));

SKEWCODES.InOneSpace := {C, D} ->
  WordLength(C) = WordLength(D) and Size(LeftActingDomain(C)) = Size(LeftActingDomain(D));

SKEWCODES.RequireOneSpace := function(C, D)
  if not SKEWCODES.InOneSpace(C, D) then
    SKEWCODES.Refuse("D", [SKEWCODES.Describe(C), " like <C>"], D);
  fi;
end;

InstallMethod(SKEWCODES_CheckRows, "by elimination", [SKEWCODES_IsKernelCode],
C -> SKEWCODES_KERNEL.Complement(C!.ring!.zero, SKEWCODES_Rows(C), WordLength(C)));

InstallMethod(GeneratorMat, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> SKEWCODES.UnpackMatrix(C!.ring, SKEWCODES_Rows(C), WordLength(C)));

InstallMethod(CheckMat, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> SKEWCODES.UnpackMatrix(C!.ring, SKEWCODES_CheckRows(C), WordLength(C)));

InstallMethod(GeneratorsOfLeftModule, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
function(C)
  if Dimension(C) = 0 then
    return [Zero(C)];
  fi;
  return List(SKEWCODES_Rows(C), row -> SKEWCODES.Codeword(row, WordLength(C)));
end);

# GAP's own method needs generators that are already stored.
InstallMethod(NiceFreeLeftModule, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> VectorSpace(LeftActingDomain(C), GeneratorMat(C), VectorCodeword(Zero(C))));

# Codewords are no plain rows. GAP's own test fails on the whole space, and with it every loop.
InstallMethod(IsFullRowModule, "for a code of SkewCodes", [SKEWCODES_IsKernelCode], ReturnFalse);

InstallOtherMethod(Zero, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> SKEWCODES.Codeword(C!.ring!.zero, WordLength(C)));

InstallMethod(Representative, "for a code of SkewCodes", [SKEWCODES_IsKernelCode], Zero);

InstallMethod(Size, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> C!.ring!.size ^ Dimension(C));

InstallMethodWithRandomSource(Random, "for a random source and a code of SkewCodes",
[IsRandomSource, SKEWCODES_IsKernelCode], function(rs, C)
  local longer;
  longer := RandomSkewPolynomial(rs, C!.ring, Dimension(C));
  return SKEWCODES.Codeword(
    SKEWCODES_Encode(C, SKEWCODES.Remainder(longer, C!.ring!.x ^ Dimension(C))), WordLength(C));
end);

SKEWCODES.InstallPrinting(SKEWCODES_IsKernelCode, CodeDescription, CodeDescription);

InstallMethod(CodeDescription, "for a code of SkewCodes", [SKEWCODES_IsKernelCode], function(C)
  local range, ending;
  range := {low, high} -> JoinStringsWithSeparator(Set([low, high]), "..");
  ending := SKEWCODES.Text([" over GF(", C!.ring!.size, ")"]);
  if IsBound(C!.history) then
    ending := "";
  fi;
  return SKEWCODES.Text(["a linear [", WordLength(C), ",", Dimension(C), ",",
    range(LowerBoundMinimumDistance(C), UpperBoundMinimumDistance(C)), "]",
    range(BoundsCoveringRadius(C)[1], Last(BoundsCoveringRadius(C))), " ", C!.name, ending]);
end);

SKEWCODES.IsSubcode := function(C, D)
  C := SKEWCODES.AsKernelCode(C, "C");
  D := SKEWCODES.AsKernelCode(D, "D");
  if not SKEWCODES.InOneSpace(C, D) or Dimension(C) > Dimension(D) then
    return false;
  elif IsSkewModuleCode(C) and IsSkewModuleCode(D) and C!.ring = D!.ring then
    return Dimension(C) = 0 or IsRightDivisibleBy(C!.generator, D!.generator);
  fi;
  return Dimension(D) = Length(SKEWCODES_KERNEL.EchelonBasis(D!.ring!.zero,
    Concatenation(SKEWCODES_Rows(D), SKEWCODES.RowsIn(D!.ring, SKEWCODES_Rows(C))), WordLength(C)));
end;

# Sorts as the sorted lists of all words would, which is GAP's order for domains.
SKEWCODES.CodeSortKey := function(C)
  C := SKEWCODES.AsKernelCode(C, "C");
  return [WordLength(C), C!.ring!.size, List(
    Reversed(SKEWCODES_KERNEL.EchelonBasis(C!.ring!.zero, SKEWCODES_Rows(C), WordLength(C))),
    row -> SKEWCODES.Unpack(row, WordLength(C)))];
end;

# For two linear codes of which at least one is from this package.
SKEWCODES.InstallForCodes := function(operation, method)
  local filters;
  for filters in [[SKEWCODES_IsKernelCode, IsCode], [IsCode, SKEWCODES_IsKernelCode]] do
    InstallOtherMethod(operation, "for a code of SkewCodes and a linear code", filters, SUM_FLAGS,
    function(C, D)
      if not (IsLinearCode(C) and IsLinearCode(D)) then
        TryNextMethod();
      fi;
      return method(C, D);
    end);
  od;
end;

SKEWCODES.InstallForCodes(\=, {C, D} -> SKEWCODES.IsSubcode(C, D) and SKEWCODES.IsSubcode(D, C));
SKEWCODES.InstallForCodes(\<, {C, D} -> SKEWCODES.CodeSortKey(C) < SKEWCODES.CodeSortKey(D));
