#! @Chapter Codes
#! @Section Light words
#!
#! The number of lightest words tells codes with the same parameters apart, and it governs how often
#! decoding fails. The operations here find the light words by the search for the distance, so they
#! also work where the code and its dual are both far too large for `WeightDistribution`.
#!
#! For a code of this package, GUAVA's `MinimumWeightWords` gives the sorted list of all words whose
#! weight is the minimum distance, with every scalar multiple. The zero code has none.

#! @Description
#! This returns the list of the numbers of words of weight 0, 1, and so on up to <A>t</A>, for any
#! linear code. It has <M>t + 1</M> entries, and <A>t</A> is at most the length.
#! @Arguments C, t
DeclareOperation("LowWeightDistribution", [IsCode, IsInt]);
#! @BeginExampleSession
#! gap> LowWeightDistribution(BCHCode(63, 11, GF(2)), 12);
#! [ 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5670, 24570 ]
#! @EndExampleSession

#! @Description
#! This returns the number of words whose weight is the minimum distance, for any linear code.
#! @Arguments C
DeclareAttribute("NrMinimumWeightWords", IsCode);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  w := Z(4);;
#! gap> C := SkewCyclicCode(x^3 + w * x^2 + w * x + 1, 6);;
#! gap> NrMinimumWeightWords(C);  Length(MinimumWeightWords(C));
#! 6
#! 6
#! @EndExampleSession
