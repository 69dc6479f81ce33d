# The matrix gives the same parameters by the definition of a stabilizer code.
gap> agrees := function(C, other)
>      local found;
>      found := QuantumCodeParameters(C, other);
>      return Slow.StabilizerParameters(StabilizerMat(C, other), found.q) = [found.n, found.k, found.d]
>        and Length(StabilizerMat(C, other)) = Maximum(1, found.n - found.k);
>    end;;
gap> nested := {q, n, dual} -> Filtered(SkewConstacyclicCodes(SkewPolynomialRing(GF(q)), n, 1),
>      C -> IsSubset(C, dual(C)) or IsSubset(dual(C), C));;
gap> List([[4, 6], [9, 4], [16, 2]], case -> Set(nested(case[1], case[2], HermitianDualCode), C -> agrees(C, "hermitian")));
[ [ true ], [ true ], [ true ] ]
gap> List([[2, 7], [3, 4], [5, 2]], case -> Set(nested(case[1], case[2], DualCode), C -> agrees(C, "euclidean")));
[ [ true ], [ true ], [ true ] ]
gap> agrees(HammingCode(2, GF(3)), "euclidean");  agrees(HammingCode(2, GF(4)), "hermitian");
true
true
gap> agrees(ReedMullerCode(1, 3), ReedMullerCode(2, 3));
true

# The columns are a_1, b_1, a_2, b_2, and so on, and the X rows come from D.
gap> Display(StabilizerMat(WholeSpaceCode(2, GF(3)), FastLinearCode([[1, 1]] * Z(3) ^ 0, GF(3))));
 2 . 1 .

# Over a large field the entries lie in the subfield, and the rows commute.
gap> R := SkewPolynomialRing(GF(5 ^ 20));;
gap> S := StabilizerMat(SelfOrthogonalExtension(FastLinearCode([Slow.Vector(R, 3)], GF(5 ^ 20)), "hermitian"), "hermitian");;
gap> [RankMat(S), ForAll(Flat(S), c -> c ^ (5 ^ 10) = c), IsZero(S[1] * Slow.SymplecticPartner(S[2]))];
[ 2, true, true ]
gap> StabilizerMat(RepetitionCode(3));
Error, <C> must contain its euclidean dual or lie in it, and so meet it in dimension 1 (not 0)
