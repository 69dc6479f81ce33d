gap> R := SkewPolynomialRing(GF(81), 2);;  basis := Basis(AsField(GF(9), GF(81)));;
gap> ForAll([1 .. 50], function(i)
>      local v;
>      v := Slow.Unit(R) * List([1 .. 3], j -> Z(81) ^ (5 * Random(Slow.source, 0, 15)));
>      return RankWeight(R, v) = RankMat(List(v, c -> Coefficients(basis, c)));
>    end);
true

# The sum-rank distance, from all words
gap> R := SkewPolynomialRing(GF(9));;
gap> List([1 .. 4], k -> Minimum(Difference(List(Slow.Words(LinearizedReedSolomonCode(R, [2, 2], k)),
>                                                v -> SumRankWeight(R, v, [2, 2])), [0])));
[ 4, 3, 2, 1 ]

# Every word of a small space decodes to the codeword within the radius, or fails.
gap> C := LinearizedReedSolomonCode(R, [2, 1], 1);;  words := Slow.Words(C);;
gap> ForAll(Tuples(GF(9), 3), function(r)
>      local near;
>      near := First(words, c -> SumRankWeight(R, c - r, [2, 1]) <= 1);
>      if IsBool(near) then return IsBool(Decodeword(C, r)) and IsBool(Decode(C, r)); fi;
>      return VectorCodeword(Decodeword(C, r)) = near;
>    end);
true

# Errors of full sum-rank weight, spread over the blocks
gap> Filtered([[2 ^ 64, 1, [64], 32], [5 ^ 20, 1, [20, 7, 13], 11], [256, 4, [2, 2, 1, 2, 2], 3],
>              [251, 0, [1, 1, 1, 1, 1, 1, 1], 2], [3 ^ 10, 3, [10, 9], 4]], function(case)
>      local R, C, K, ranks, i, error, f;
>      R := SkewPolynomialRing(GF(case[1]), case[2]);  K := FixedFieldOfTwist(R);
>      C := LinearizedReedSolomonCode(R, case[3], case[4]);  ranks := 0 * case[3];
>      while Sum(ranks) < QuoInt(Redundancy(C), 2) do
>        i := Random(Slow.source, 1, Length(ranks));  ranks[i] := Minimum(case[3][i], ranks[i] + 1);
>      od;
>      error := Concatenation(ListN(case[3], ranks, {length, rank} -> List(
>        Concatenation([0], Slow.Vector(R, rank)) * RandomMat(Slow.source, rank + 1, length, K), IdFunc)));
>      f := Slow.Polynomial(R, case[4] - 1);
>      return not (VectorCodeword(Decode(C, f * C + error)) = CoefficientsOfSkewPolynomial(f)
>        and VectorCodeword(f * C) = CoefficientsOfSkewPolynomial(f) * GeneratorMat(C)
>        and MinimumDistanceWitness(C).distance = Redundancy(C) + 1);
>    end);
[  ]

# Chosen points, by the definition
gap> w := Z(9);;  f := Slow.Polynomial(R, 1);;
gap> VectorCodeword(f * LinearizedReedSolomonCode(R, [2, 1], 2, rec(points := [w, 1, w ^ 3], multipliers := [1, w ^ 5])))
>      = [OperatorValue(f, w), OperatorValue(f, 1), Value(f * w ^ 3, w ^ 5)];
true

# Bad input
gap> LinearizedReedSolomonCode(R, [3], 1);
Error, <each of blockLengths> must be a positive integer of at most 2, the order of theta (not 3)
gap> LinearizedReedSolomonCode(R, [1, 1, 1], 1);
Error, <blockLengths> must be a list of 1 to 2 blocks, one for each nonzero norm in the fixed field (not a list of length 3)
gap> LinearizedReedSolomonCode(R, [2, 2], 5);
Error, <k> must be an integer from 1 to 4 (not 5)
gap> LinearizedReedSolomonCode(R, [1, 1], 1, rec(multipliers := [1, w ^ 2]));
Error, <multipliers> must have 2 different nonzero norms (not 1)
gap> LinearizedReedSolomonCode(R, [2], 1, rec(points := [w, -w]));
Error, <points> must be independent over the fixed field in each block (not dependent)
