# Calls on which GUAVA's own methods give a wrong answer, fail, abort or never end.
gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;  g := x ^ 3 + w * x ^ 2 + w * x + 1;;
gap> C := SkewCyclicCode(g, 6);;  D := PermutedCode(C, (1, 2));;
gap> Decodeword(D, Codeword([w, 0, 0, 0, 0, 0] * w ^ 0, D));  CoveringRadius(D);  Size(ConstantWeightSubcode(C, 3));
[ 0 0 0 0 0 0 ]
2
6
gap> MinimumDistance(ConversionFieldCode(SkewReedSolomonCode(SkewPolynomialRing(GF(16)), 1)));
6
gap> L := LinearizedReedSolomonCode(SkewPolynomialRing(GF(9)), [2, 2], 2);;  MinimumDistance(L);  MinimumDistance(SubCode(L));
3
4
gap> inner := DualCode(RepetitionCode(3, GF(2)));;  MinimumDistance(inner);;  MinimumDistance(C);;
gap> concatenated := BZCodeNC([C], [inner]);;  MinimumDistance(concatenated) = Slow.Distance(concatenated);
true
gap> words := List([1 .. 20], i -> Codeword(Slow.Vector(R, 6), C));;  before := List(words, v -> MinimumDistance(C, v));;
gap> SyndromeTable(C);;  List(words, v -> MinimumDistance(C, v)) = before;  Set(before);
true
[ 1, 2 ]
gap> CoordinateNorm(SkewCyclicCode(x ^ 2 + 1, 4), 1);
10
gap> Length(SyndromeTable(SkewCyclicCode(SkewPolynomialRing(GF(9)).1 ^ 2 - 1, 2)));
81
gap> parameters := code -> [WordLength(code), Dimension(code), MinimumDistance(code)];;
gap> large := SkewCyclicCode(x + 1, 6);;  small := SkewCyclicCode(x ^ 2 + 1, 6);;
gap> parameters(ConstructionXCode([large, small], [RepetitionCode(1, GF(4))]));  parameters(ExtendedDirectSumCode(small, large, 2));
[ 7, 5, 2 ]
[ 12, 9, 2 ]
gap> UnionCode(large, small) = large;  UnionCode(large, SkewCyclicCode(x ^ 6 - 1, 6)) = large;  large!.name;
true
true
"skew-cyclic code"
gap> parameters(DirectProductCode(C, small));
[ 36, 12, 6 ]
gap> StartsWith(String(ConversionFieldCode(Slow.Code(R, 36, 1, 18))), "a linear [72,36,");
true
gap> y := SkewPolynomialRing(GF(2)).1;;  IncreaseCoveringRadiusLowerBound(SkewCyclicCode(y ^ 3 + y + 1, 7));
1

# Polynomials are words: classes modulo x^n - a in the code's own ring, and coefficients otherwise.
gap> g in C;  x ^ 9 * g in C;  x ^ 6 - 1 in SkewCyclicCode(x ^ 6 - 1, 6);  SkewCoset(SkewQuotientModule(R, 6, 1), g) in C;  g in FastLinearCode(GeneratorMat(C), GF(4));
true
true
true
true
true
gap> g + 1 in C;  x ^ 9 * g in D;  SkewPolynomialRing(GF(3)).1 in C;  SkewCoset(SkewQuotientModule(R, 5, 1), g) in C;
false
false
false
false
gap> Codeword(g, C);  Codeword(g);  Codeword(0 * g, 2);  Codeword(g, 5, GF(16));  Decode(C, [x * g + w, g]);
[ 1 a a 1 0 0 ]
[ 1 a a 1 ]
[ 0 0 ]
[ 1 a a 1 0 ]
[ [ 0 1 0 ], [ 1 0 0 ] ]
gap> c := Codeword(g, C);;  c + x;  x ^ 5 - c;  c = g;  x = c;  Weight(g);  Support(g + 1);
[ 1 a^2 a 1 0 0 ]
[ 1 a a 1 0 1 ]
true
false
4
[ 2, 3, 4 ]
gap> y ^ 2 + y + 1 in RepetitionCode(3, GF(2));  y + 1 in RepetitionCode(3, GF(2));
true
false
gap> Decode(D, x ^ 6);
Error, <r> must be a polynomial over GF(2^2) of degree below 6 (not x^6)
gap> Decode(C, SkewPolynomialRing(GF(4), 0).1);
Error, <r> must be a polynomial in GF(2^2)[x; c -> c^2] (not one in GF(2^2)[x; c -> c^1])
gap> Codeword(g, 3);
Error, <n> must be an integer from 4 to 100000000 (not 3)
gap> Syndrome(C, 5);
Error, <r> must be a codeword, a vector or a polynomial (not 5)

# Codewords over large fields show their entries as GUAVA does, and as GAP does without logarithms.
gap> ForAll([2 ^ 17, 2 ^ 24, 3 ^ 12, 5 ^ 20, 2 ^ 64, 65537 ^ 2], q -> ForAll([1 .. 3], function(i)
>      local e;
>      e := Random(Slow.source, 2, q - 2);
>      return Slow.Printed(ViewObj, [Codeword([Z(q), Z(q) ^ e, 0 * Z(q), Z(q) ^ 0])]) = SKEWCODES.Text(["[ a a^", e, " 0 1 ]"]);
>    end));
true
gap> z := Z(2 ^ 24);;  c := [z ^ 4097 + z] * SkewCyclicCode(SkewPolynomialRing(GF(2 ^ 24)).1 - 1, 2);;
gap> z ^ Int(SplitString(Slow.Printed(Print, [c]), "", "[ a^]")[1]) = c[1];
true
gap> c := Codeword([z ^ 0, z, 0 * z, z ^ 77, z ^ 0]);;  TreatAsPoly(c);  c;
x^4 + (a^77)x^3 + ax + 1
gap> Codeword([Z(2 ^ 61) + 1, Z(2) ^ 0]);
[ 1+z 1 ]

# GUAVA's plain functions still answer for its own codes as before.
gap> plain := TraceCode(RepetitionCode(3, GF(4)), GF(2));;  SKEWCODES_IsKernelCode(plain);  Size(plain);
false
2
gap> H := HammingCode(3);;  repetition := RepetitionCode(3);;
gap> GeneralizedCodeNorm(H);
Error, GeneralizedCodeNorm: no subcodes are specified
gap> GeneralizedCodeNorm(FastLinearCode(repetition), repetition);
2
gap> GeneralizedCodeNorm(FastLinearCode(H), RepetitionCode(7), EvenWeightSubcode(H), ConstantWeightSubcode(FastLinearCode(H), 3));
4
gap> IsReadOnlyGlobal("GeneralizedCodeNorm");  ForAny([DirectSumCode(H, H), UUVCode(H, H), BZCodeNC([repetition], [repetition])], SKEWCODES_IsKernelCode);
true
false

# What does not fit, or does not fit together
gap> long := Slow.Code(R, 200, 1, 100);;
gap> Filtered([CoveringRadius, SyndromeTable, StandardArray, OuterDistribution, AsSSortedList, CodeNorm, code -> CosetCode(code, x)],
>      operation -> PositionSublist(Slow.ErrorOf(operation, [long]), "would need about") = fail);
[  ]
gap> DirectSumCode(C, H);
Error, <D> must be a code over GF(4) (not a code of length 7 over GF(2))
gap> ConstructionXCode([large, small], [RepetitionCode(2, GF(4)), C]);
Error, <A> must be a list with one code fewer than the 2 of <C> (not a list of length 2)
gap> ConstructionXCode([large, small], [C]);
Error, <A> must have the dimension 5 - 4 (not 3)
gap> ConstructionXCode([SkewCyclicCode(x + w, 6), SkewCyclicCode(x ^ 2 + x + 1, 6)], [RepetitionCode(1, GF(4))]);
Error, <C> must be a chain of subcodes (not have a code of dimension 4 outside the next one, of dimension 5)
gap> BZCode([C], [H]);
Error, <O[1]> must be a code over a field of 2^4 elements, by the dimensions in <I> (not a code of length 6 over GF(4))
gap> TraceCode(C, GF(8));
Error, <F> must be a subfield of GF(2^2) (not a field of size 8)
gap> PermutedCode(C, (1, 7));
Error, <perm> must permute the positions 1 to 6 (not move 7)
gap> SetCoveringRadius(small, [3 .. 4]);
Error, the covering radius must lie from 1 to 2 (not from 3 to 4)

# A long table of cosets makes its rows on demand.
gap> code := Slow.Code(SkewPolynomialRing(GF(9)), 8, 1, 3);;  table := SyndromeTable(code);
<enumerator of 59049 cosets>
gap> ForAll(Concatenation([1, 59049], List([1 .. 50], i -> Random(Slow.source, 1, 59049))), i -> Position(table, table[i]) = i
>      and Syndrome(code, table[i][1]) = table[i][2] and Weight(table[i][1]) = MinimumDistance(code, table[i][1]));
true
gap> [table[2][1], table[3][2]] in table;  [table[2][1]] in table;
false
false
