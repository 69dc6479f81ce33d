# The ranges of positions of the blocks.
SKEWCODES.Blocks := function(blockLengths, longest)
  local blocks, start, length;
  SKEWCODES.RequireDenseList("blockLengths", blockLengths);
  blocks := [];
  start := 0;
  for length in blockLengths do
    if not IsPosInt(length) or length > longest.value then
      SKEWCODES.Refuse("each of blockLengths",
        ["a positive integer of at most ", longest.value, ", ", longest.reason], length);
    fi;
    Add(blocks, [start + 1 .. start + length]);
    start := start + length;
  od;
  return blocks;
end;

SKEWCODES.Install(RankWeight, "for a ring and a vector", [IsSkewPolynomialRing, IsList],
{R, v} -> SKEWCODES_KERNEL.RankWeight(SKEWCODES.Pack(R, v, "v")));

SKEWCODES.Install(SumRankWeight, "for a ring, a vector and block lengths",
[IsSkewPolynomialRing, IsList, IsList], function(R, v, blockLengths)
  local blocks;
  blocks := SKEWCODES.Blocks(blockLengths,
                             rec(value := SKEWCODES_KERNEL.maxDegree, reason := "the limit"));
  v := SKEWCODES.Unpack(SKEWCODES.PackOfLength(R, v, Sum(blockLengths), "v"), Length(v));
  return Sum(blocks, block -> RankWeight(R, v{block}));
end);

SKEWCODES.EvaluationPoints := function(R, blocks, options)
  local fixedSize, z, n, multipliers, norms, starts;
  fixedSize := Size(FixedFieldOfTwist(R));
  if IsEmpty(blocks) or Length(blocks) >= fixedSize then
    SKEWCODES.Refuse("blockLengths", ["a list of 1 to ", fixedSize - 1,
      " blocks, one for each nonzero norm in the fixed field"], blocks);
  fi;
  z := Z(R!.prime, R!.degree);
  n := Last(Last(blocks));
  options := SKEWCODES.WithOptions(options, rec(
    multipliers := List([0 .. Length(blocks) - 1], i -> z ^ i),
    points := Concatenation(List(blocks, block -> List(block - block[1], i -> z ^ i)))));
  multipliers := SKEWCODES.Unpack(
    SKEWCODES.PackOfLength(R, options.multipliers, Length(blocks), "multipliers"), Length(blocks));
  norms := Set(multipliers, a -> a ^ ((R!.size - 1) / (fixedSize - 1)));
  if Length(norms) < Length(blocks) or ForAny(norms, IsZero) then
    SKEWCODES.Error("<multipliers> must have ", Length(blocks), " different nonzero norms (not ",
                    Number(norms, norm -> not IsZero(norm)), ")");
  fi;
  starts := SKEWCODES.PackOfLength(R, options.points, n, "points");
  if SumRankWeight(R, options.points, List(blocks, Length)) < n then
    SKEWCODES.Error("<points> must be independent over the fixed field in each block ",
                    "(not dependent)");
  fi;
  return rec(count := n, starts := starts, multipliers := SKEWCODES.TryPack(R, Concatenation(
    ListN(blocks, multipliers, {block, a} -> ListWithIdenticalEntries(Length(block), a)))));
end;

SKEWCODES.Install(LinearizedReedSolomonCode, "for a ring, block lengths, a dimension and options",
[IsSkewPolynomialRing, IsList, IsPosInt, IsRecord], function(R, blockLengths, k, options)
  local points, C;
  points := SKEWCODES.EvaluationPoints(R,
    SKEWCODES.Blocks(blockLengths, rec(value := R!.order, reason := "the order of theta")),
    options);
  SKEWCODES.RequireRange("k", k, 1, points.count);
  C := SKEWCODES.NewCode(SKEWCODES_IsEvaluationCode, R, points.count, k,
                         "linearized Reed-Solomon code");
  C!.points := points;
  SetDesignedDistance(C, points.count - k + 1);
  SKEWCODES.RaiseLowerBound(C, DesignedDistance(C));
  return C;
end);

SKEWCODES.Install(LinearizedReedSolomonCode, "for a ring, block lengths and a dimension",
[IsSkewPolynomialRing, IsList, IsPosInt],
{R, blockLengths, k} -> LinearizedReedSolomonCode(R, blockLengths, k, rec()));

InstallMethod(SKEWCODES_Rows, "for an evaluation code", [SKEWCODES_IsEvaluationCode],
C -> SKEWCODES_KERNEL.EvaluationRows(C!.ring!.zero, C!.points, Dimension(C)));

InstallMethod(SKEWCODES_Encode, "for an evaluation code",
[SKEWCODES_IsEvaluationCode, IsSkewPolynomial],
{C, message} -> SKEWCODES_KERNEL.Values(message, C!.points));

InstallMethod(SKEWCODES_Message, "for an evaluation code",
[SKEWCODES_IsEvaluationCode, IsSkewPolynomial],
{C, word} -> SKEWCODES_KERNEL.Interpolate(C!.points, word).interpolant);

InstallMethod(SKEWCODES_Correct, "in the sum-rank metric",
[SKEWCODES_IsEvaluationCode, IsSkewPolynomial], function(C, word)
  local message;
  message := SKEWCODES_KERNEL.DecodeEvaluations(C!.points, Dimension(C), word);
  if IsBool(message) then
    return fail;
  fi;
  return SKEWCODES_Encode(C, message);
end);
