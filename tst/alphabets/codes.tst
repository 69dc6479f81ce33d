#@local R, A, F, n, a, c, x, u, v, w, all, words, C, D, dual, images, image, sizes, round, g, kinds
# Codes, duals, kinds and Gray images against brute force. A zero divisor keeps the codes proper.
gap> sizes := [];;
gap> for R in Slow.AlphabetRings() do
>      A := CoefficientsRing(R);  F := LeftActingDomain(A);  n := LogInt(800, Size(A));  all := Tuples(AsSet(A), n);
>      for round in [1, 2] do
>        a := Slow.AlphabetUnit(R);  c := Random(Slow.source, Filtered(AsSet(A), c -> not IsUnit(c) and not IsZero(c)));
>        words := List([1 .. round], i -> c * Slow.Elements(R, n));
>        C := SkewConstacyclicCodeByGenerators(List(words, word -> SkewPolynomial(R, word) + R.1 * (R.1 ^ n - a)), n, a);
>        words := Slow.Closure(R, words, a);  AddSet(sizes, Size(C));
>        Assert(0, Size(C) = Length(words) and Set(Enumerator(C)) = words and Filtered(all, word -> word in C) = words);
>        Assert(0, Enumerator(C)[Position(Enumerator(C), Last(words))] = Last(words) and Random(Slow.source, C) in C);
>        dual := Filtered(all, word -> ForAll(GeneratorMat(C), row -> IsZero(row * word)));
>        Assert(0, AsSet(DualCode(C)) = dual and ForAll(GeneratorMat(DualCode(C)), row -> Slow.AlphabetShift(R, row, ShiftConstant(DualCode(C))) in dual));
>        Assert(0, KindsOfAlphabetCode(C) = ListBlist(["self-dual", "self-orthogonal", "dual-containing", "lcd"],
>                    [words = dual, IsSubset(dual, words), IsSubset(words, dual), Length(Intersection(words, dual)) = 1]));
>        Assert(0, IsSelfDualCode(C) = (words = dual) and IsSelfOrthogonalCode(C) = IsSubset(dual, words));
>        images := RandomMat(Slow.source, Dimension(A), Dimension(A) + 1, F);  image := GrayImageCode(C, images);
>        Assert(0, Set(Slow.Words(image)) = Set(words, word -> Slow.GrayWord(A, word, images)));
>        Assert(0, Dimension(image) = 0 or MinimumDistance(image) = Slow.Distance(image));
>      od;
>    od;
gap> Length(sizes) > 4;
true

# If x^n - a is not central, n shifts of a generator may span less than its module.
gap> R := Slow.Over(GF(2), {u, v} -> [u ^ 2, u * v, v ^ 2], 0, {u, v} -> [v, u + v]);;  A := CoefficientsRing(R);;
gap> AsSet(SkewConstacyclicCodeByGenerators([A.1 * One(R)], 1, 1));
[ [ 0 ], [ u ], [ v ], [ u+v ] ]

# Over every back end.
gap> for F in Slow.fields do
>      R := Slow.Over(F, {u, v} -> [u ^ 2], 1, {u, v} -> [u]);  x := R.1;  u := CoefficientsRing(R).1;
>      C := SkewConstacyclicCodeByGenerators([u * (x - 1)], 3, 1);  image := GrayImageCode(C, [[0, 1], [1, 1]]);
>      Assert(0, [Dimension(C), Dimension(DualCode(C)), MinimumDistance(image)] = [2, 4, 4] and [u, -u, 0] in C and not [u, 0, 0] in C);
>    od;

gap> R := Slow.AlphabetRings()[1];;  x := R.1;;  v := CoefficientsRing(R).1;;  w := Z(4);;
gap> g := v * (x + 1) + (1 - v) * (x ^ 2 + 1);;  C := SkewCyclicCode(g, 4);  D := SkewCyclicCode(x + w, 4);;
a skew-cyclic code of length 4 with 4^5 words over GF(4)[v]/(v^2+v)
gap> x * g in C;  x ^ 4 * g in C;  x ^ 4 in C;  [1, 0, 1] in C;  [Z(3), 0, 0, 0] in C;  C = SkewConstacyclicCodeByGenerators([g, 0], 4, 1);
true
true
false
false
false
true
gap> IntersectionCode(C, D) = SkewCyclicCode(x ^ 2 + 1, 4);  Size(SumOfSkewCodes(C, D));  HullCode(C) = DualCode(C);
true
16384
true
gap> SkewConstacyclicCodeByGenerators([0 * x], 2, w + v);
a skew (w+v)-constacyclic code of length 2 with 4^0 words over GF(4)[v]/(v^2+v)
gap> SumOfSkewCodes(SkewCyclicCode(x ^ 2 + x + 1, 3), DualCode(SkewConstacyclicCode(x + w ^ 2, 3, w ^ 2)));
Error, the sum must be constacyclic for 1 or for w (not a code that is neither)
gap> SkewCyclicCode(v * x + 1, 3);
a skew-cyclic code of length 3 with 4^5 words over GF(4)[v]/(v^2+v)
gap> SkewCyclicCode(v * (x + 1), 4);
Error, <g> must be a right divisor of x^4+1 with a cofactor of degree at most 4 (not v*x+v); SkewConstacyclicCodeByGenerators takes any polynomials
gap> SkewConstacyclicCodeByGenerators([g], 4, v);
Error, <a> must be a unit of the alphabet (not v in GF(4)[v]/(v^2+v))
gap> MinimumDistance(C);
Error, MinimumDistance is not available for a code over the alphabet GF(4)[v]/(v^2+v); take its GrayImageCode first
gap> IsLinearCode(C);
Error, IsLinearCode is not available for a code over the alphabet GF(4)[v]/(v^2+v); take its GrayImageCode first
gap> BestSkewConstacyclicCodes(R, 4);
Error, <R> must be a ring over a field; BestGrayImageCodes takes an alphabet (not a ring over the alphabet GF(4)[v]/(v^2+v))
gap> QuantumCodeParameters(C);
Error, <C> must be a GUAVA code (not a code over the alphabet GF(4)[v]/(v^2+v))
gap> GrayImageCode(C, [[1, 0]]);
Error, <images> must be a list of 2 nonempty vectors, one for each of 1, v (not a list of length 1)
gap> GrayImageCode(C, [[1, 0], [1]]);
Error, <images[2]> must be a vector of length 2 (not a list of length 1)
gap> GrayImageCode(C, [[1, 0], [v, 1]]);
Error, <images[2][1]> must be an integer or an element of GF(2^2) (not v in GF(4)[v]/(v^2+v))
