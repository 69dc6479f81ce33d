#! @Chapter Codes
#! @Section Any linear code

#! @Description
#! This returns the code with the words of the linear GUAVA code <A>C</A> as a <E>fast code</E>: a
#! GUAVA code whose methods are those of this package. So its `MinimumDistance` comes from the
#! kernel, and so does that of every code that is built from it. No bound that GUAVA has stored in
#! <A>C</A> is taken over. If the code is constacyclic or quasi-twisted, with or without a twist and
#! in up to 64 consecutive blocks, the package notices that and uses it. Over a field with more than
#! 256 elements it looks only for a shift without a twist.
#!
#! `FastLinearCode(G, F)` is the fast code with the row space of the matrix <M>G</M> over the finite
#! field <M>F</M>. The rows may be dependent, and independent rows stay the generator matrix. A row
#! is a vector, a codeword or a string of digits. Over a field that is not prime, the integer
#! <M>i</M> from 0 to <M>q - 1</M> is entry <M>i + 1</M> of the sorted field, as in GUAVA. Over
#! `GF(4)` that makes 2 the element `Z(4)`, and 3 its square.
#! @Arguments C
DeclareOperation("FastLinearCode", [IsCode]);
#! @BeginExampleSession
#! gap> MinimumDistance(FastLinearCode(BCHCode(63, 11, GF(2))));
#! 11
#! gap> C := FastLinearCode(["100122", "010212", "001221"], GF(4));;
#! gap> WeightDistribution(C);
#! [ 1, 0, 0, 0, 45, 0, 18 ]
#! @EndExampleSession

#! @Description
#! For <M>r</M> linear <A>codes</A> of one length and field, and a matrix <A>M</A> with <M>r</M>
#! rows, this returns the code of the words <M>(c_1, \ldots, c_r) M</M> with <M>c_i</M> in code
#! <M>i</M>. Block <M>j</M> of such a word is <M>\sum_i M_{{ij}} c_i</M>. An integer in <A>M</A> is
#! that multiple of 1. Over a field that is not prime it must lie strictly between <M>-p</M> and
#! <M>p</M>, so that it cannot be mistaken for a digit.
#! @Arguments codes, M
DeclareOperation("MatrixProductCode", [IsList, IsList]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(9)).1;;
#! gap> codes := [SkewCyclicCode(x - 1, 4), RepetitionCode(4, GF(9))];;
#! gap> C := MatrixProductCode(codes, [[1, 1], [1, -1]]);;
#! gap> [WordLength(C), Dimension(C), MinimumDistance(C)];
#! [ 8, 4, 4 ]
#! @EndExampleSession
