#! @Chapter Codes
#! @Section Codes of this package in GUAVA
#!
#! Every code here is a linear GUAVA code, over every field and for the dimensions 0 and <M>n</M>
#! too. GUAVA's functions apply to it under their usual names, and the chapter
#! <Q>Operations of GUAVA</Q> lists those that this package answers itself.
#!
#! A word is a GUAVA codeword, a plain vector or a polynomial, and a wrong length or field is an
#! error. Integers in a word are read as GUAVA reads them: up to 65536 elements, <M>i</M> is entry
#! <M>i + 1</M> of the sorted field. Unless its family has a decoder, a code decodes to a nearest
#! codeword, which can take as long as its minimum distance.
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  w := Z(8);;
#! gap> C := SkewConstacyclicCode(x^3 + w^4 * x^2 + 1, 7, w);;
#! gap> c := [w, 0 * w, 0 * w, w^0] * C;
#! [ a 0 a^5 a^3 0 a^4 1 ]
#! gap> Decode(C, c + [0, 0, 1, 0, 0, 0, 0] * w);
#! [ a 0 0 1 ]
#! gap> MinimumDistance(ExtendedCode(C));
#! 4
#! @EndExampleSession

# The rank puts these methods above GUAVA's for cyclic and for self-dual codes.
DeclareCategory("SKEWCODES_IsKernelCode", IsLinearCodeRep and IsCodeDefaultRep, 200);

# A basis, packed as polynomials of the code's ring, and one of the dual.
DeclareAttribute("SKEWCODES_Rows", SKEWCODES_IsKernelCode);
DeclareAttribute("SKEWCODES_CheckRows", SKEWCODES_IsKernelCode);

# These take and return packed words.
DeclareOperation("SKEWCODES_Contains", [SKEWCODES_IsKernelCode, IsSkewPolynomial]);
DeclareOperation("SKEWCODES_Encode", [SKEWCODES_IsKernelCode, IsSkewPolynomial]);
DeclareOperation("SKEWCODES_Message", [SKEWCODES_IsKernelCode, IsSkewPolynomial]);
DeclareOperation("SKEWCODES_Correct", [SKEWCODES_IsKernelCode, IsSkewPolynomial]);
