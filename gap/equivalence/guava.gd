#! @Chapter Equivalence
#! @Section Equivalence in GUAVA
#!
#! In GUAVA, `IsEquivalent`, `CodeIsomorphism`, `AutomorphismGroup`, `PermutationAutomorphismGroup`
#! and `PermutationGroup` speak of permutations alone. They keep that meaning for the codes of this
#! package, and work for them over every field. The groups act on the <M>n</M> positions.
#! `CodeIsomorphism(C, D)` is `false`, or a permutation that `PermutedCode` takes to turn <M>C</M>
#! into <M>D</M>. It is enough that one of the two codes is from this package.
#! @BeginExampleSession
#! gap> C := FastLinearCode(ExtendedTernaryGolayCode());;
#! gap> Size(AutomorphismGroup(C));  Size(CodeAutomorphismGroup(C));
#! 7920
#! 190080
#! gap> D := PermutedCode(C, (1, 2, 3));;
#! gap> IsEquivalent(C, D);  PermutedCode(C, CodeIsomorphism(C, D)) = D;
#! true
#! true
#! @EndExampleSession
