#! @Chapter Other families
#! @Section Linearized Reed-Solomon and Gabidulin codes

#! @BeginGroup rankweight
#! @Description
#! These return the dimension over the fixed field <M>K</M> of the span of the entries of <A>v</A>,
#! and the sum of these ranks over consecutive blocks of the given lengths.
#! @Arguments R, v
DeclareOperation("RankWeight", [IsSkewPolynomialRing, IsList]);
#! @Arguments R, v, blockLengths
DeclareOperation("SumRankWeight", [IsSkewPolynomialRing, IsList, IsList]);
#! @EndGroup
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(9));;  v := [1, 2, Z(9), Z(9)];;
#! gap> RankWeight(R, v);  SumRankWeight(R, v, [1, 3]);
#! 2
#! 3
#! @EndExampleSession

#! @Description
#! This returns the words of the values
#! <M>\sum_i f_i \theta^i(b) a \theta(a) \cdots \theta^{{i-1}}(a)</M> of all <M>f</M> of degree
#! below <A>k</A>, so that `f * C` encodes. Each block has one multiplier <M>a</M>, and points
#! <M>b</M> that are independent over <M>K</M>. The multipliers have different nonzero norms to
#! <M>K</M>. So there are at most <M>|K| - 1</M> blocks, none longer than the order of
#! <M>\theta</M>. One block is Gabidulin's code.
#!
#! <A>options</A> may give the `multipliers`, by default <M>1, z, z^2, \ldots</M> for `z = Z(q)`,
#! and the `points` of all blocks as one list, by default <M>1, z, z^2, \ldots</M> in each block.
#!
#! The sum-rank distance, which is `DesignedDistance`, and the Hamming distance are both
#! <M>n - k + 1</M>. `Decodeword` and `Decode` correct every error of sum-rank weight up to
#! <M>\lfloor (n - k)/2 \rfloor</M>, and return `fail` if no codeword is that near.
#! @Arguments R, blockLengths, k[, options]
DeclareOperation("LinearizedReedSolomonCode", [IsSkewPolynomialRing, IsList, IsPosInt, IsRecord]);
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(27));;
#! gap> C := LinearizedReedSolomonCode(R, [3, 3], 2);
#! a linear [6,2,5]1..4 linearized Reed-Solomon code over GF(27)
#! gap> error := Z(27) * [1, 2, 1, 1, 1, 0];;  SumRankWeight(R, error, [3, 3]);
#! 2
#! gap> Decode(C, (R.1 + Z(27)) * C + error);
#! [ a 1 ]
#! @EndExampleSession

DeclareOperation("LinearizedReedSolomonCode", [IsSkewPolynomialRing, IsList, IsPosInt]);

DeclareCategory("SKEWCODES_IsEvaluationCode", SKEWCODES_IsKernelCode);
