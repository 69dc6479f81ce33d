#! @Chapter Codes over rings
#! @Section Alphabets

#! @Description
#! This returns the algebra <M>F[v_1, v_2, \ldots]/(</M><A>relations</A><M>)</M>. The
#! <A>relations</A> are polynomials of &GAP; over <A>F</A> or over the integers, so <M>v^2 = v</M>
#! is `v^2 - v`. The variables are those that occur in them, in the order in which you made them,
#! and `A.1`, `A.2`, ... are their images in <M>A</M>. Relations that leave an infinite ring or the
#! zero ring are an error. Relations that say the same about the same variables give the same
#! alphabet.
#!
#! `Basis(A)` has the monomials that the relations cannot lower, by rising degree and with the
#! earlier variables first: <M>1, u, v, u^2, u v, v^2, \ldots</M>.
#! @Arguments F, relations
DeclareOperation("CodeAlphabet", [IsField, IsList]);
#! @BeginExampleSession
#! gap> u := Indeterminate(GF(3), "u");;  v := Indeterminate(GF(3), "v");;
#! gap> A := CodeAlphabet(GF(9), [u^2 - u, v^2 - v]);
#! GF(9)[u,v]/(u^2-u, v^2-v)
#! gap> BasisVectors(Basis(A));  (1 - A.1) * (1 + A.1 + A.2);
#! [ 1, u, v, u*v ]
#! 1-u+v-u*v
#! gap> g := SkewPolynomialByString(SkewPolynomialRing(A, 1),
#! >      "x + w^2 + (1 - w^2) uv");;
#! gap> C := GrayImageCode(SkewCyclicCode(g, 4),
#! >      [[1, 1, 1, 1], [0, 1, 0, 1], [0, 0, 1, 1], [0, 0, 0, 1]]);;
#! gap> [WordLength(C), Dimension(C), MinimumDistance(C)];
#! [ 16, 12, 2 ]
#! @EndExampleSession

DeclareCategory("SKEWCODES_IsMonomialBasis", IsBasis and IsFiniteBasisDefault);
