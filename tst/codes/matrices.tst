# A matrix with dependent and zero rows, over every back end
gap> Filtered(Slow.rings, function(R)
>      local G, F;
>      G := List([1 .. 3], i -> Slow.Vector(R, 6));  F := CoefficientsRing(R);
>      Append(G, [G[1] + G[2], 0 * G[1]]);
>      return Slow.Span(GeneratorMat(FastLinearCode(G, F))) <> Slow.Span(G) or Dimension(FastLinearCode([0 * G[1]], F)) <> 0;
>    end);
[  ]
gap> Length(Set([["102", "013"], [[1, 0, 2], [0, 1, 3]], Codeword(["102", "013"], GF(4)), [[1, 0, Z(4)], [0, 1, Z(4) ^ 2]]],
>               G -> GeneratorMat(FastLinearCode(G, GF(4)))));
1

# GUAVA's codes, whose stored bounds are not believed
gap> plain := [HammingCode(2, GF(4)), NullCode(3, GF(3)), WholeSpaceCode(3, GF(9)), BinaryGolayCode(), ElementsCode(["000", "110"], GF(2))];;
gap> ForAll(plain, C -> FastLinearCode(C) = C and SKEWCODES_IsKernelCode(FastLinearCode(C)));
true
gap> C := HammingCode(3);;  C!.lowerBoundMinimumDistance := 5;;  MinimumDistance(FastLinearCode(C));
3

# Matrix products, also with a singular matrix
gap> Filtered(Slow.rings, function(R)
>      local codes, M;
>      codes := [SkewCyclicCode(R.1 - 1, 3), SkewModuleCode(Slow.Polynomial(R, 2), 3), SkewCyclicCode(R.1 ^ 3 - 1, 3)];
>      M := List([1 .. 3], i -> Slow.Vector(R, 2));
>      return Slow.Span(GeneratorMat(MatrixProductCode(codes, M))) <> Slow.Span(Concatenation(List([1, 2],
>        i -> List(GeneratorMat(codes[i]), row -> Concatenation(List(M[i], c -> List(row, entry -> c * entry)))))));
>    end);
[  ]

# Bad input
gap> FastLinearCode(ElementsCode(["100", "010"], GF(2)));
Error, <C> must be a linear code (not a nonlinear one)
gap> FastLinearCode([], GF(2));
Error, <G> must be a matrix with at least one row (not a list of length 0)
gap> FastLinearCode([[1, 0], [1]], GF(2));
Error, <G[2]> must be a nonempty row as long as the first (not a list of length 1)
gap> FastLinearCode([[1, -1]], GF(9));
Error, <G[1][2]> must be an element of GF(3^2) or an integer from 0 to 8 (not -1)
gap> MatrixProductCode([HammingCode(2, GF(4))], [[1, 2]]);
Error, <M[1][2]> must be an element of GF(2^2) or an integer from -1 to 1 (not 2)
gap> MatrixProductCode([HammingCode(2), HammingCode(3)], [[1], [1]]);
Error, <codes[2]> must be a code of length 3 (not a code of length 7 over GF(2))
gap> MatrixProductCode([HammingCode(2), HammingCode(2)], [[1]]);
Error, <M> must be a matrix with one row for each of the 2 codes (not a list of length 1)
