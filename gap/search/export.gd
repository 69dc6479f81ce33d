#! @Chapter Searching for good codes
#! @Section Results for people and other systems
#!
#! All formats write `w` for `Z(q)`.

#! @Description
#! The <A>results</A> of a search as a string. <A>format</A> is `"text"` (the default), `"csv"`,
#! `"json"` or `"latex"` for a table, or `"magma"` or `"sage"` for a program that builds the codes
#! as the list `codes`.
#!
#! Beside each distance stands an upper bound for all linear codes of that length and dimension. It
#! comes from GUAVA's tables for <M>q = 2, 3, 4</M> where they reach, and else from the Griesmer and
#! sphere-packing bounds. GUAVA's tables date from 2006, so beating their codes is no record.
#! @Arguments results[, format]
DeclareOperation("FormatSkewCodeSearch", [IsList, IsString]);
#! @BeginExampleSession
#! gap> best := BestSkewConstacyclicCodes(SkewPolynomialRing(GF(8)), 7, Z(8));;
#! gap> Print(FormatSkewCodeSearch(best));
#! Length 7 over GF(2^3)[x; c -> c^2], w = Z(8)
#! k  codes  d  bound  best  a  generator
#! 1      1  7      7     1  w  x^6+w^4*x^5+w^6*x^4+x^3+w^4*x^2+w^6*x+1
#! 3      2  4      5     2  w  x^4+w^5*x^2+x+w
#! 4      2  3      4     2  w  x^3+w^6*x+1
#! 6      1  2      2     1  w  x+w
#! Bound: the Griesmer and sphere-packing bounds for linear codes.
#! @EndExampleSession

DeclareOperation("FormatSkewCodeSearch", [IsList]);

#! @Description
#! A program for the <A>system</A> `"magma"` or `"sage"` that builds the linear code <A>C</A> from
#! its generator matrix, over a field with &GAP;'s defining polynomial.
#! @Arguments C, system
DeclareOperation("FormatSkewCode", [IsCode, IsString]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> Print(FormatSkewCode(SkewCyclicCode(x^3 + Z(4) * x^2 + Z(4) * x + 1, 6),
#! >      "magma"));
#! F<w> := ext<GF(2) | Polynomial(GF(2), [ 1, 1, 1 ])>;
#! // [6,3] skew-cyclic code of x^3+w*x^2+w*x+1
#! C := LinearCode(Matrix(F, 3, 6, [F |
#!   1, w, w, 1, 0, 0,
#!   0, 1, w^2, w^2, 1, 0,
#!   0, 0, 1, w, w, 1
#! ]));
#! @EndExampleSession
