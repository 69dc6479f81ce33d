#! @Chapter Other families
#! @Section Skew Reed-Solomon and skew BCH codes
#!
#! Let <M>\sigma</M> have order <M>n</M>, let the conjugates of <M>\alpha</M> be a basis over the
#! fixed field, and put <M>\beta = \sigma(\alpha)/\alpha</M>. The lclm of
#! <M>x - \sigma^{{b + i s}}(\beta)</M> for <M>0 \leq i \leq \delta - 2</M> generates a skew-cyclic
#! code of length <M>n</M> and distance <M>\delta</M>. The construction is due to Gomez-Torrecillas,
#! Lobillo and Navarro.
#!
#! <A>options</A> is a record with any of `alpha` (by default the first normal power of `Z(q)`),
#! `first` (<M>b</M>, by default 0) and `step` (<M>s</M>, prime to <M>n</M>, by default 1).
#! `DesignedDistance` is <M>\delta</M>. `Decodeword` and `Decode` correct every pattern of up to
#! <M>\lfloor (\delta - 1)/2 \rfloor</M> errors with <M>O(n^2)</M> field operations, and return
#! `fail` if no codeword is that near.

#! @Description
#! This returns the MDS code of dimension <A>k</A> with <M>\sigma = \theta</M>, whose length is the
#! order of <M>\theta</M>.
#! @Arguments R, k[, options]
DeclareOperation("SkewReedSolomonCode", [IsSkewPolynomialRing, IsPosInt, IsRecord]);
#! @BeginExampleSession
#! gap> C := SkewReedSolomonCode(SkewPolynomialRing(GF(64)), 2);
#! a linear [6,2,5]1..4 skew Reed-Solomon code over GF(64)
#! gap> c := [Z(64), Z(64)^5] * C;;
#! gap> Decode(C, c + Z(64) * [1, 0, 0, 1, 0, 0]);
#! [ a a^5 ]
#! @EndExampleSession

DeclareOperation("SkewReedSolomonCode", [IsSkewPolynomialRing, IsPosInt]);

#! @Description
#! This returns the words over <M>F</M> in such a code over the extension of degree <M>n/m</M>,
#! where <M>m</M> is the order of <M>\theta</M> and <M>\sigma</M> is the first power of the
#! Frobenius map that extends <M>\theta</M> and has its fixed field. `alpha` lies in that extension.
#! It needs <M>m \mid n</M> and <M>1 \leq \delta \leq m</M>, and has dimension
#! <M>n - (\delta - 1) n/m</M> and distance at least <A>delta</A>.
#! @Arguments R, n, delta[, options]
DeclareOperation("SkewBCHCode", [IsSkewPolynomialRing, IsPosInt, IsPosInt, IsRecord]);
#! @BeginExampleSession
#! gap> C := SkewBCHCode(SkewPolynomialRing(GF(32)), 10, 3);;
#! gap> Dimension(C);  DesignedDistance(C);  MinimumDistance(C);
#! 6
#! 3
#! 4
#! gap> c := Random(C);;
#! gap> Decodeword(C, c + Z(32) * [0, 0, 0, 1, 0, 0, 0, 0, 0, 0]) = c;
#! true
#! @EndExampleSession

DeclareOperation("SkewBCHCode", [IsSkewPolynomialRing, IsPosInt, IsPosInt]);

DeclareCategory("SKEWCODES_IsDesignedCode", IsSkewConstacyclicCode);
