#! @Chapter Codes over rings
#! @Section Alphabets
#!
#! This chapter is for skew codes over rings such as <M>F_q + v F_q</M>, and for the codes over
#! <M>F_q</M> that a Gray map makes of them. An alphabet <M>A</M> is a commutative algebra over a
#! finite field <M>F</M>, of dimension at most 64. Rings that contain no field, such as
#! <M>Z_4</M>, <M>Z_4 + u Z_4</M> and the Galois rings, are not covered. Neither are derivations of
#! an alphabet.

#! @BeginGroup alphabetcategories
#! @Description
#! These are the categories of the alphabets and of their elements. An alphabet is an algebra of
#! &GAP;, with `Size`, `Dimension`, `Basis`, `Coefficients`, `AsList`, `Random`, `in` and `IsUnit`.
#! Its elements have the usual arithmetic, and mix with integers and with the elements of <M>F</M>.
#! They print with `w` for `Z(q)`, unless a variable has that name.
#! @Arguments A
#! @Label for an object
DeclareCategory("IsCodeAlphabet", IsAlgebraWithOne and IsCommutative and IsAssociative);
#! @Arguments c
#! @Label for an object
DeclareCategory("IsAlphabetElement", IsRingElementWithInverse and IsAssociativeElement
                                     and IsCommutativeElement and IsAdditivelyCommutativeElement);
#! @EndGroup
#! @BeginExampleSession
#! gap> u := Indeterminate(GF(9), "u");;  A := CodeAlphabet(GF(9), [u^3]);;
#! gap> IsCodeAlphabet(A);  Size(A);  u := A.1;;  IsAlphabetElement(u);
#! true
#! 729
#! true
#! gap> 1 / (1 + Z(9) * u);  IsUnit(A, u);
#! 1+w^5*u+w^2*u^2
#! false
#! @EndExampleSession

DeclareCategoryCollections("IsAlphabetElement");
