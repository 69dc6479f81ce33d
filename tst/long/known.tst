gap> code := First(Known.codes, code -> code.q = 9);;
gap> Set(Reversed(SKEWCODES_KERNEL.VectorTargets()), function(target)
>      SKEWCODES_KERNEL.UseVectorTarget(target);
>      return MinimumDistance(SkewCyclicCode(Known.Generator(code), code.n));
>    end);
[ 17 ]

# Without the shift symmetry, the same distances come from several information sets.
gap> Filtered(Known.codes, code -> code.d <> MinimumDistanceWitness(GeneratorMatCode(
>      List(GeneratorMat(SkewCyclicCode(Known.Generator(code), code.n)), row -> Permuted(row, (1, 2))), GF(code.q))).distance);
[  ]

# Length 42 has the known [42,23,11] code, and shards agree with the single run.
gap> R := SkewPolynomialRing(GF(4));;  best := BestSkewConstacyclicCodes(R, 42, 1);;
gap> Sum(best, row -> row.nrCodes) + 2;  best[23].distance;
19010915
11
gap> folder := DirectoryTemporary();;  files := List([1 .. 8], i -> Filename(folder, String(i)));;
gap> for i in [1 .. 8] do BestSkewConstacyclicCodes(R, 42, 1, rec(shard := [i, 8], file := files[i])); od;
gap> MergeSkewCodeSearches(files) = best;
true

# Sampling every code uses neither symmetries nor pruning.
gap> Slow.Table(BestSkewConstacyclicCodes(R, 42, 1, rec(samples := 10 ^ 7))) = Slow.Table(best);
true
