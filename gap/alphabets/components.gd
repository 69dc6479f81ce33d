#! @Chapter Codes over rings
#! @Section Split alphabets
#!
#! A ring <M>A[x; \theta]</M> is split if <M>A</M> is a product of fields and <M>\theta</M> fixes
#! its primitive idempotents <M>e_1, \ldots, e_r</M>. Then a code is
#! <M>e_1 C_1 + \cdots + e_r C_r</M>, with one skew-constacyclic code <M>C_j</M> over each field.
#! The alphabets with <M>v^2 = v</M>, with <M>u^2 = u</M> and <M>v^2 = v</M>, and with
#! <M>u^e = u</M> where <M>p</M> does not divide <M>e - 1</M>, are products of fields. The fields
#! may be larger than <M>F</M>, and <M>\theta</M> may move an idempotent although it fixes the
#! variables, as for <M>u^4 = u</M> over `GF(4)` with <M>s = 1</M>.
#! For a ring that is not split, the operations of this section and the
#! next are errors that say why.

#! @BeginGroup idempotents
#! @Description
#! These return the primitive idempotents of any alphabet, as a set, and for a split ring the skew
#! polynomial ring over each of its fields, in the same order.
#! @Arguments A
DeclareAttribute("IdempotentsOfAlphabet", IsCodeAlphabet);
#! @Arguments R
DeclareOperation("ComponentRings", [IsAlphabetPolynomialRing]);
#! @EndGroup
#! @BeginExampleSession
#! gap> u := Indeterminate(GF(2), "u");;  A := CodeAlphabet(GF(8), [u^4 - u]);;
#! gap> IdempotentsOfAlphabet(A);
#! [ u+u^2, 1+u^3, u+u^2+u^3 ]
#! gap> List(ComponentRings(SkewPolynomialRing(A, 1)), CoefficientsRing);
#! [ GF(2^6), GF(2^3), GF(2^3) ]
#! @EndExampleSession

#! @BeginGroup components
#! @Description
#! These return the list of the <M>C_j</M> of a code over a split ring, and the code with these
#! components. They must have one length and lie over the `ComponentRings`. Their constants may
#! differ, and make up that of the code.
#! @Arguments C
DeclareOperation("ComponentCodes", [IsAlphabetCode]);
#! @Arguments R, codes
DeclareOperation("SkewCodeByComponents", [IsAlphabetPolynomialRing, IsList]);
#! @EndGroup
#! @BeginExampleSession
#! gap> v := Indeterminate(GF(2), "v");;  A := CodeAlphabet(GF(4), [v^2 - v]);;
#! gap> R := SkewPolynomialRing(A, 1);;  IdempotentsOfAlphabet(A);
#! [ v, 1+v ]
#! gap> x := ComponentRings(R)[1].1;;  w := Z(4);;
#! gap> C := SkewCodeByComponents(R, [SkewCyclicCode(x + 1, 6),
#! >      SkewCyclicCode(x^3 + w * x^2 + w * x + 1, 6)]);;
#! gap> List(ComponentCodes(C), Dimension);
#! [ 5, 3 ]
#! gap> image := GrayImageCode(C, [[1, 0], [0, 1]]);;
#! gap> [WordLength(image), Dimension(image), MinimumDistance(image)];
#! [ 12, 8, 2 ]
#! @EndExampleSession

DeclareAttribute("SKEWCODES_Components", IsAlphabetPolynomialRing);
