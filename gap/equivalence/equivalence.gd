#! @Chapter Equivalence
#!
#! This chapter tells whether two codes are really different, and finds the symmetries of one.
#! All functions take any linear GUAVA code. Two codes are equivalent if a map of a given
#! <A>kind</A> sends one onto the other:
#! * `"permutation"` only reorders the positions.
#! * `"monomial"`, the default, also multiplies each position by a nonzero scalar.
#! * `"semilinear"` also applies one automorphism of the field to all entries.
#!
#! @Section Maps, groups and canonical forms

#! @Description
#! This returns a map from <A>C</A> onto <A>D</A>, or `fail` if the codes are not equivalent. The
#! map is `rec(scalars, frobenius, permutation)`. In characteristic <M>p</M> it raises each entry
#! <M>v_i</M> to the power <M>p^{frobenius}</M>, multiplies it by `scalars[i]`, and moves it to the
#! position `i^permutation`. Every map is checked on a basis before it is returned.
#! @Arguments C, D[, kind]
DeclareOperation("CodeEquivalence", [IsCode, IsCode, IsString]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> C := SkewCyclicCode(x + 1, 4);;  D := SkewCyclicCode(x + Z(4), 4);;
#! gap> CodeEquivalence(C, D, "permutation");
#! fail
#! gap> map := CodeEquivalence(C, D);;
#! gap> v := GeneratorMat(C)[1];;
#! gap> Permuted(List([1 .. 4], i -> map.scalars[i] * v[i]^(2^map.frobenius)),
#! >      map.permutation) in D;
#! true
#! @EndExampleSession

DeclareOperation("CodeEquivalence", [IsCode, IsCode]);

#! @Description
#! This returns the group of the maps that send <A>C</A> onto itself, as a permutation group whose
#! size is known. It acts on the <M>n(q-1)</M> words of weight 1. The word with the entry `Z(q)^j`
#! at position <M>i</M> is the point <M>(i-1)(q-1) + j + 1</M>, for <M>0 \le j &lt; q-1</M>. The
#! monomial and semilinear groups contain the <M>q-1</M> scalars.
#! @Arguments C[, kind]
DeclareOperation("CodeAutomorphismGroup", [IsCode, IsString]);
#! @BeginExampleSession
#! gap> hexacode := SelfOrthogonalExtension(HammingCode(2, GF(4)), "hermitian");;
#! gap> Size(CodeAutomorphismGroup(hexacode));
#! 1080
#! gap> Size(CodeAutomorphismGroup(hexacode, "semilinear"));
#! 2160
#! @EndExampleSession

DeclareOperation("CodeAutomorphismGroup", [IsCode]);

#! @Description
#! This returns a code that is equivalent to <A>C</A>, and the same for all codes that are. Its
#! generator matrix is in reduced echelon form, so it can serve as a key. It is the same on every
#! run and machine. Another version of this package or of nauty may choose another code of the
#! class, so compare only forms that one version made.
#! @Arguments C[, kind]
DeclareOperation("CanonicalCode", [IsCode, IsString]);
#! @BeginExampleSession
#! gap> C := HammingCode(3, GF(3));;
#! gap> D := PermutedCode(C, (1, 5, 9));;
#! gap> C = D;  CanonicalCode(C) = CanonicalCode(D);
#! false
#! true
#! @EndExampleSession

DeclareOperation("CanonicalCode", [IsCode]);

#! @Description
#! This returns the first code of each equivalence class in the list <A>codes</A>, in the order of
#! the list. Lengths and fields may differ. For the best codes of a search, its option `classes` is
#! quicker.
#! @Arguments codes[, kind]
DeclareOperation("InequivalentCodes", [IsList, IsString]);
#! @BeginExampleSession
#! gap> codes := SelfDualSkewCodes(SkewPolynomialRing(GF(4)), 14, 1);;
#! gap> Length(codes);  List(InequivalentCodes(codes), MinimumDistance);
#! 11
#! [ 4, 2, 4, 6 ]
#! @EndExampleSession

DeclareOperation("InequivalentCodes", [IsList]);

#! @Section Method and limits
#!
#! A code is split into its direct summands, and repeated columns are set aside. The words of the
#! least weights that span a summand, or its dual, give a graph with the same automorphisms. The
#! library nauty labels that graph. For a good code this is a little more work than its minimum
#! distance. It is much more if the lightest words span only a small subcode, since all their sums
#! are visited on the way to the heavier ones. The work shows its progress, and Ctrl-C stops it.
#!
#! A call is refused with an error beyond these limits:
#! * The length is at most 4096.
#! * `CodeAutomorphismGroup` needs <M>q \le 65536</M> and <M>n(q-1) \le 10^7</M>. The other
#!   functions work over every field.
#! * A summand has at most <M>10^6</M> such light words, counted up to scalars. An MDS code with
#!   <M>k \le n/2</M> has <M>n</M> choose <M>k-1</M> of them.
#! * Finding them visits at most <M>10^{15}</M> words, or <M>10^{12}</M> sets of positions for
#!   <M>q &gt; 256</M>.
#! * The words in the graph have at most <M>2 \cdot 10^7</M> nonzero entries. For monomial and
#!   semilinear maps their multiples count too: all of them for <M>q \le 16</M>, and over a larger
#!   field none, unless the code is as regular as a Reed-Solomon code of full length.
#!
#! A look at a few information sets comes first. It refuses at once an MDS code with too many words,
#! and a code whose light words are too far to reach.
#! @BeginExampleSession
#! gap> CanonicalCode(ReedSolomonCode(31, 17));
#! Error, equivalence would need more than 1000000 light words of a [31,15] code
#! @EndExampleSession
