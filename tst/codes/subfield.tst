# Images over each subfield, against GAP's coordinates
gap> Filtered([[4, 2], [8, 2], [9, 3], [16, 4], [64, 4], [5, 5], [3 ^ 10, 3 ^ 5], [2 ^ 20, 2 ^ 4], [2 ^ 72, 2 ^ 24], [65537 ^ 2, 65537]], function(sizes)
>      local R, m, basis, C, image;
>      R := SkewPolynomialRing(GF(sizes[1]));  m := LogInt(sizes[1], sizes[2]);
>      basis := List([1 .. m], i -> Z(sizes[1]) ^ (i + 2));
>      C := SkewModuleCode(Slow.Polynomial(R, 2), 4);  image := SubfieldImageCode(C, basis);
>      return LeftActingDomain(image) <> GF(sizes[2]) or Dimension(image) <> 2 * m or WordLength(image) <> 4 * m
>        or not ForAll(GeneratorMat(image), row -> List([0 .. 3], i -> List(row, IdFunc){i * m + [1 .. m]} * basis) in C);
>    end);
[  ]
gap> H := HammingCode(2, GF(4));;  SubfieldImageCode(H, CanonicalBasis(GF(4))) = ConversionFieldCode(FastLinearCode(H));
true
gap> Dimension(SubfieldImageCode(NullCode(3, GF(9)), Basis(GF(9))));
0
gap> SubfieldImageCode(H, [Z(4), Z(4)]);
Error, <B> must be independent over GF(2) (not dependent)
gap> SubfieldImageCode(RepetitionCode(2, GF(64)), Basis(GF(4)));
Error, <B> must be a basis of GF(2^6) over a subfield (not a list of length 2)
