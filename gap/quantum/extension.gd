#! @Chapter Quantum codes
#! @Section Construction X

#! @Description
#! This returns the code <A>C</A> with as few further columns as make it self-orthogonal. The result
#! has the dimension of <A>C</A>, and its generator matrix starts with that of <A>C</A>. So a code
#! that is nearly self-orthogonal gives a quantum code that is a little longer. This is Construction
#! X for quantum codes.
#!
#! Let <M>e</M> be the dimension of <A>C</A> less that of its hull. The Hermitian form needs
#! <M>e</M> columns. The Euclidean form needs <M>e</M> columns, or <M>e + 1</M> where no choice of
#! <M>e</M> columns exists. The new columns are not unique, and another choice can have another
#! distance. The choice made here is the same on every run.
#! @Arguments C[, form]
DeclareOperation("SelfOrthogonalExtension", [IsCode, IsString]);
#! @BeginExampleSession
#! gap> C := HammingCode(2, GF(4));;
#! gap> Dimension(C) - Dimension(HermitianHullCode(C));
#! 1
#! gap> QuantumCodeParameters(SelfOrthogonalExtension(C, "hermitian"),
#! >      "hermitian");
#! rec( d := 4, k := 0, n := 6, pure := true, q := 2 )
#! @EndExampleSession

DeclareOperation("SelfOrthogonalExtension", [IsCode]);
