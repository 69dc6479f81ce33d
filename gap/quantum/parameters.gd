#! @Chapter Quantum codes
#!
#! This chapter turns linear codes into quantum stabilizer codes, and proves their parameters.
#! An <M>[[n, k, d]]_q</M> code stores <M>k</M> quantum digits with <M>q</M> levels in <M>n</M>, and
#! detects every error on fewer than <M>d</M> of them. All functions take any linear GUAVA code.
#!
#! A <A>form</A> is `"euclidean"`, the default, or `"hermitian"`. The Euclidean form gives a CSS
#! code, whose <M>q</M> is the size of the field. The Hermitian form needs a field of size
#! <M>q^2</M>. Every distance here is exact, also where it exceeds that of the classical code.
#!
#! @Section Parameters

#! @BeginGroup quantum
#! @Description
#! This returns the parameters of a quantum code, as `rec(q, n, k, d, pure)`.
#!
#! In the first form <A>C</A> contains its dual. Then <M>k = 2 \dim C - n</M>, and <M>d</M> is the
#! least weight of a word of <A>C</A> outside the dual. The code is pure if no nonzero word of
#! <A>C</A> is lighter. For <M>k = 0</M>, <M>d</M> is the distance of <A>C</A>. A self-orthogonal
#! code stands for its dual.
#!
#! The second form is the CSS code of a pair with `DualCode(D)` inside <A>C</A>, and has
#! <M>k = \dim C + \dim D - n</M>. Its record also has `dX`, the least weight in <A>C</A> outside
#! the dual of <A>D</A>, and `dZ`, the least weight in <A>D</A> outside the dual of <A>C</A>. For
#! <M>k = 0</M> they are the distances of <A>C</A> and <A>D</A>. The lesser of the two is <M>d</M>,
#! and the code is pure if neither <A>C</A> nor <A>D</A> has a lighter nonzero word.
#!
#! If the codes are not nested, the error says how many dimensions are missing.
#! @Arguments C[, form]
DeclareOperation("QuantumCodeParameters", [IsCode, IsString]);
#! @Arguments C, D
DeclareOperation("QuantumCodeParameters", [IsCode, IsCode]);
#! @EndGroup
#! @BeginExampleSession
#! gap> QuantumCodeParameters(HammingCode(3, GF(2)));
#! rec( d := 3, k := 1, n := 7, pure := true, q := 2 )
#! gap> QuantumCodeParameters(HammingCode(2, GF(4)), "hermitian");
#! rec( d := 3, k := 1, n := 5, pure := true, q := 2 )
#! gap> QuantumCodeParameters(ReedMullerCode(2, 4), ReedMullerCode(3, 4));
#! rec( d := 2, dX := 4, dZ := 2, k := 10, n := 16, pure := true, q := 2 )
#! @EndExampleSession

DeclareOperation("QuantumCodeParameters", [IsCode]);

#! @Description
#! Any linear code gives a quantum code if sender and receiver share <M>c</M> entangled pairs. This
#! returns its parameters <M>[[n, k, d; c]]_q</M> as `rec(q, n, k, d, c)`. Let <M>h</M> be the
#! dimension of the hull, which is the intersection of <A>C</A> with its dual. Then
#! <M>k = \dim C - h</M> and <M>c = n - \dim C - h</M>, and <M>d</M> is the least weight of a word
#! of <A>C</A> outside the hull. For <M>k = 0</M>, <M>d</M> is the distance of <A>C</A>. Here a
#! self-orthogonal code does not stand for its dual.
#! @Arguments C[, form]
DeclareOperation("EntanglementAssistedParameters", [IsCode, IsString]);
#! @BeginExampleSession
#! gap> EntanglementAssistedParameters(RepetitionCode(3, GF(4)), "hermitian");
#! rec( c := 2, d := 3, k := 1, n := 3, q := 2 )
#! @EndExampleSession

DeclareOperation("EntanglementAssistedParameters", [IsCode]);
