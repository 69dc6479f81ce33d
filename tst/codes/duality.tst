gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;
gap> Filtered(Known.selfDual, pair -> NrSelfDualSkewCodes(R, pair[1], 1) <> pair[2]);
[  ]
gap> [NrSelfDualSkewCodes(R, 64, 1), NrSelfDualSkewCodes(R, 7, 1), NrSelfDualSkewCodes(R, 6, Z(4))];
[ 3, 0, 0 ]

# For length 78: the parts of degrees 1, 2 and 12 that are their own partners, and one pair of degree 12.
gap> codes := SelfDualSkewCodes(R, 78, 1);;  Length(codes) = 1 * 3 * (2 ^ 6 + 1) * (2 ^ 12 + 3);
true
gap> C := Random(Slow.source, codes);;  [IsZero(GeneratorMat(C) * TransposedMat(GeneratorMat(C))), Dimension(C), C in codes];
[ true, 39, true ]

# Against the matrices, for both forms
gap> gram := {C, D, e} -> List(GeneratorMat(C), u -> List(GeneratorMat(D), v -> u * List(v, c -> c ^ e)));;
gap> Filtered([[4, 1, 6, 2], [4, 1, 8, 2], [9, 1, 6, 3], [9, 0, 4, 3], [16, 1, 4, 4], [16, 2, 4, 4]], function(case)
>      local R, n;
>      R := SkewPolynomialRing(GF(case[1]), case[2]);  n := case[3];
>      return not ForAll(Difference(GF(case[1]), [0 * Z(case[1])]), function(a)
>        local all, half;
>        all := List(SkewConstacyclicCodes(R, n, a));  half := Filtered(all, C -> 2 * Dimension(C) = n);
>        return Set(SelfDualSkewCodes(R, n, a)) = Set(Filtered(half, C -> IsZero(gram(C, C, 1))))
>          and Set(SelfDualSkewCodes(R, n, a, "hermitian")) = Set(Filtered(half, C -> IsZero(gram(C, C, case[4]))))
>          and Filtered(all, C -> C in SelfDualSkewCodes(R, n, a)) = Filtered(all, IsSelfDualCode)
>          and ForAll(all, C -> ForAll(Flat(gram(C, HermitianDualCode(C), case[4])), IsZero)
>            and Dimension(HermitianDualCode(C)) = Redundancy(C)
>            and IsRightDivisibleBy(R.1 ^ n - ShiftConstant(HermitianDualCode(C)), SkewGeneratorPol(HermitianDualCode(C)))
>            and Dimension(HullCode(C)) = Dimension(C) - Length(Slow.Span(gram(C, C, 1)))
>            and Dimension(HermitianHullCode(C)) = Dimension(C) - Length(Slow.Span(gram(C, C, case[4]))));
>      end);
>    end);
[  ]
gap> codes := SelfDualSkewCodes(R, 12, 1);;  List(codes, C -> Position(codes, C)) = [1 .. 21];
true
gap> Position(codes, SkewCyclicCode(x + 1, 12));
fail

# A code is LCD if its Gram matrix is invertible.
gap> all := List(SkewConstacyclicCodes(R, 6, 1));;  Append(all, List(SkewConstacyclicCodes(R, 6, Z(4))));
gap> Append(all, List(all, PuncturedCode));
gap> Set(all, C -> [IsLCDCode(C), Length(Slow.Span(gram(C, C, 1))) = Dimension(C)]);
[ [ true, true ], [ false, false ] ]
gap> Set(all, C -> [IsLCDCode(C, "hermitian"), Length(Slow.Span(gram(C, C, 2))) = Dimension(C)]);
[ [ true, true ], [ false, false ] ]

# Bad input
gap> SelfDualSkewCodes(R, 4, 1, "symplectic");
Error, <form> must be one of "euclidean", "hermitian" (not "symplectic")
gap> HermitianDualCode(HammingCode(3));
Error, the Hermitian form needs a field whose size is a square (not 2)
