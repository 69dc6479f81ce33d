gap> R := SkewPolynomialRing(GF(4));;  S := SkewPolynomialRing(GF(9));;  w := Z(4);;
gap> codesOf := {R, n, constants, k} -> Concatenation(List(constants, a -> List(SkewConstacyclicCodes(R, n, a, k))));;

# Whether a record has one code of each class of a list, each from the list, with its group order
gap> classifies := function(row, codes, kind)
>      local form;
>      form := C -> GeneratorMat(CanonicalCode(C, kind));
>      return row.nrBest = Length(codes) and SortedList(List(row.classes, form)) = Set(codes, form)
>        and ForAll(row.classes, C -> SkewGeneratorPol(C) in List(codes, SkewGeneratorPol))
>        and row.groupOrders = List(row.classes, C -> Size(CodeAutomorphismGroup(C, kind)));
>    end;;

# Against all best codes. The constants w and Z(9) are not fixed by the field's automorphism.
gap> Filtered(Cartesian([[R, 12, 1], [R, 10, w], [SkewPolynomialRing(GF(4), 0), 17, w], [S, 6, 1], [S, 5, Z(9)],
>        [SkewPolynomialRing(GF(8)), 6, 1], [SkewPolynomialRing(GF(3)), 13, 1]], Slow.kinds), function(trial)
>      local R, n, a;
>      R := trial[1][1];  n := trial[1][2];  a := trial[1][3];
>      return not ForAll(BestSkewConstacyclicCodes(R, n, a, rec(classes := trial[2])), row -> classifies(row,
>        Filtered(codesOf(R, n, [a], row.dimension), C -> MinimumDistance(C) = row.distance), trial[2]));
>    end);
[  ]

# A file, a search without counts and a merge give the same classes.
gap> options := more -> SKEWCODES.WithOptions(more, rec(classes := "monomial", dimensions := [5, 7], count := true, threads := 1));;
gap> summary := results -> List(results, row -> [row.classes, row.groupOrders]);;
gap> expected := summary(BestSkewConstacyclicCodes(R, 14, options(rec())));;
gap> folder := DirectoryTemporary();;  files := List(["1", "2", "whole"], name -> Filename(folder, name));;
gap> saved := options(rec());;  saved.file := files[3];;
gap> List([saved, saved, options(rec(count := false)), options(rec(threads := 3))], o -> summary(BestSkewConstacyclicCodes(R, 14, o)) = expected);
[ true, true, true, true ]
gap> for i in [1, 2] do BestSkewConstacyclicCodes(R, 14, rec(dimensions := [5, 7], shard := [i, 2], file := files[i])); od;
gap> summary(MergeSkewCodeSearches(files{[1, 2]}, rec(classes := "monomial"))) = expected;
true
gap> MergeSkewCodeSearches(files{[1, 2]}, rec()) = MergeSkewCodeSearches(files{[1, 2]});
true

# Samples are classified among themselves.
gap> sampled := rec(samples := 5, seed := 3, dimensions := [8, 9], kind := "dual-containing", file := Filename(folder, "samples"));;
gap> BestSkewConstacyclicCodes(R, 18, 1, sampled);;  merged := MergeSkewCodeSearches([sampled.file], rec(classes := "monomial"));;
gap> Unbind(sampled.file);  sampled.classes := "monomial";;
gap> merged = BestSkewConstacyclicCodes(R, 18, 1, sampled) and ForAll(merged, row -> Length(row.classes) in [1 .. row.nrBest]);
true

# Every constant, against a filter on all codes of all constants
gap> Filtered(Cartesian([[R, 9], [R, 6], [S, 4], [S, 5]], [["all", "euclidean", ReturnTrue], ["lcd", "euclidean", IsLCDCode],
>        ["self-orthogonal", "euclidean", IsSelfOrthogonalCode], ["self-orthogonal", "hermitian", C -> IsSubset(HermitianDualCode(C), C)]]),
>      function(trial)
>        local R, n, all, found;
>        R := trial[1][1];  n := trial[1][2];
>        all := List([1 .. n - 1], k -> Filtered(codesOf(R, n, Difference(CoefficientsRing(R), [0 * R!.primeFieldOne]), k), trial[2][3]));
>        found := BestSkewConstacyclicCodes(R, n, rec(kind := trial[2][1], form := trial[2][2], constants := "every", classes := "monomial"));
>        return List(found, row -> row.nrCodes) <> Filtered(List(all, Length), IsPosInt) or not ForAll(found,
>          row -> classifies(row, Filtered(all[row.dimension], C -> MinimumDistance(C) = row.distance), "monomial"));
>      end);
[  ]
gap> List([GF(5 ^ 20), GF(65537 ^ 2)], F -> BestSkewConstacyclicCodes(SkewPolynomialRing(F, 0), 4, rec(kind := "self-dual", constants := "every"))[1].nrCodes);
[ 4, 4 ]

# Bad input
gap> BestSkewConstacyclicCodes(R, 6, rec(classes := true));
Error, <classes> must be one of "permutation", "monomial", "semilinear" (not true)
gap> BestSkewConstacyclicCodes(R, 6, rec(classes := "monomial", shard := [1, 2]));
Error, <classes> must be left out for a shard, and given to the merge (not "monomial")
gap> BestSkewConstacyclicCodes(R, 6, 1, rec(constants := "every"));
Error, <constants> must be left out where <a> is given (not "every")
gap> BestSkewConstacyclicCodes(R, 6, rec(constants := "all"));
Error, <constants> must be one of "first", "every" (not "all")
gap> BestSkewConstacyclicCodes(SkewPolynomialRing(GF(2 ^ 20)), 3, rec(constants := "every"));
Error, <a> must be given where more than 65535 constants matter (here 1048575 do)
