#! @Chapter Codes
#! @Section Any linear code

#! @Description
#! This returns the image of the linear code <A>C</A> over a subfield: each entry of a word is
#! replaced by its <M>m</M> coordinates in the basis <A>B</A>, so that an <M>[n,k]</M> code becomes
#! an <M>[mn,mk]</M> code. <A>B</A> is a &GAP; basis of the code's field, or a list of <M>m</M>
#! elements, and the subfield is the one over which the code's field has the degree <M>m</M>.
#! @Arguments C, B
DeclareOperation("SubfieldImageCode", [IsCode, IsList]);
#! @BeginExampleSession
#! gap> hexacode := FastLinearCode(["100122", "010212", "001221"], GF(4));;
#! gap> C := SubfieldImageCode(hexacode, [Z(4), Z(4)^2]);;
#! gap> [WordLength(C), Dimension(C), MinimumDistance(C)];
#! [ 12, 6, 4 ]
#! @EndExampleSession
