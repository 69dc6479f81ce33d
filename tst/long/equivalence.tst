# Disguised skew-cyclic codes, many of whose lightest words span only a subcode
gap> Filtered([[4, 36], [4, 48], [9, 24], [8, 24], [16, 16], [27, 18], [2, 63], [3, 40], [64, 12], [2 ^ 12, 12]], case ->
>      not ForAll([1 .. 20], function(round)
>        local C;
>        C := Random(Slow.source, SkewConstacyclicCodes(SkewPolynomialRing(GF(case[1])), case[2], 1));
>        return ForAll(Slow.kinds, kind -> Slow.SeesThrough(C, kind));
>      end));
[  ]
gap> Filtered(Slow.fields, F -> not ForAll([Slow.SparseCode(F, 8, 3), Slow.SparseCode(F, 7, 5), Slow.SparseCode(F, 8, 4)],
>      C -> Slow.SeesThrough(C, "semilinear")));
[  ]

# Its dual has more than a million sums of light words before the last word that its span needs.
gap> x := SkewPolynomialRing(GF(2)).1;;
gap> Slow.SeesThrough(SkewCyclicCode(Sum([40, 38, 37, 35, 31, 30, 29, 27, 21, 19, 17, 16, 14, 10, 9, 8, 6, 0], i -> x ^ i), 84), "permutation");
true

# MDS codes with up to 346104 light words
gap> Filtered([[19, 9], [23, 8], [32, 4], [64, 3]], case -> Size(CodeAutomorphismGroup(Slow.ConicCode(case[1], case[2]))) <> Size(GL(2, case[1])));
[  ]

# The classes of the 864 best [42,25,10] codes, with and without the search's symmetries
gap> R := SkewPolynomialRing(GF(4));;
gap> best := List(Slow.kinds, kind -> BestSkewConstacyclicCodes(R, 42, 1, rec(dimensions := [25], classes := kind))[1]);;
gap> List(best, row -> [row.nrBest, Collected(row.groupOrders)]);
[ [ 864, [ [ 21, 36 ] ] ], [ 864, [ [ 63, 12 ] ] ], [ 864, [ [ 126, 12 ] ] ] ]
gap> List([2, 3], i -> Set(best[1].classes, C -> CanonicalCode(C, Slow.kinds[i])) = Set(best[i].classes, C -> CanonicalCode(C, Slow.kinds[i])));
[ true, true ]
