#! @Chapter Derivations
#! @Section Searching with a derivation
#!
#! `BestSkewConstacyclicCodes(R, n[, a][, options])` takes a ring with a derivation, and returns
#! the same records. No scaling or multiplier preserves these codes, so it tries each code by
#! itself, and without <M>a</M> it tries every nonzero constant. The options are `dimensions`,
#! `kind`, `form`, `minDistance`, `count`, `samples`, `seed` and `threads`. A kind is found by
#! testing every code of the dimension, also where only a sample is then measured. The generators of
#! one dimension must fit in memory, unless `samples` is given.
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(4), 1, rec(derivation := Z(4)));;
#! gap> best := BestSkewConstacyclicCodes(R, 15, rec(dimensions := [7, 8]));;
#! gap> List(best, row -> [row.dimension, row.nrCodes, row.distance,
#! >      row.nrBest]);
#! [ [ 7, 189, 6, 10 ], [ 8, 189, 6, 5 ] ]
#! @EndExampleSession
