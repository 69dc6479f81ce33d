# Bad arguments next to one of our codes get one of the package's errors, or no method at all.
gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;  C := SkewCyclicCode(x ^ 2 + 1, 4);;
gap> codes := [C, DualCode(SkewCyclicCode(x ^ 0, 4)), SkewCyclicCode(x ^ 0, 4), RepetitionCode(2, GF(4)), HammingCode(2),
>              FastLinearCode([[1]], GF(4)), ElementsCode(["1000", "0100"], GF(4))];;
gap> others := [-1, 0, 2, 10 ^ 40, 1 / 2, w, Z(9), x, x ^ 9, SkewPolynomialRing(GF(9)).1, Indeterminate(Rationals) / 2, [], "", "12x4", [1, , 1], [[1], 1],
>              [w, w, 0, 1], [Z(9), 1, 1, 1], [fail], [[]], [x, [1, 1, 1, 1]], [1 .. 2 ^ 40], Codeword([w, w, w, w]), (1, 9), true, fail, GF(2), Rationals];;
gap> lists := Concatenation(List(codes, code -> [code]), List(codes, code -> [C, code]), [[C, 1], [C, , C]]);;
gap> unclear := [];;  calls := 0;;
gap> try := function(name, arguments)
>      local text;
>      text := Slow.ErrorOf(ValueGlobal(name), arguments);  calls := calls + 1;
>      if text <> fail and not ForAny([" must ", " would need ", "no method found"], phrase -> PositionSublist(text, phrase) <> fail)
>         or text <> fail and ForAny(["internal", "List Element", "Record", "Range:"], phrase -> PositionSublist(text, phrase) <> fail) then
>        AddSet(unclear, [name, text{[1 .. Minimum(150, Length(text))]}]);
>      fi;
>    end;;
gap> for name in ["AugmentedCode", "ExpurgatedCode", "SubCode", "ResidueCode", "PermutedCode", "LengthenedCode", "CosetCode", "TraceCode",
>        "AddedElementsCode", "RemovedElementsCode", "ConstantWeightSubcode", "MinimumDistance", "DistancesDistribution", "CodewordNr",
>        "CoordinateNorm", "IncreaseCoveringRadiusLowerBound", "PermutationDecode", "GeneralizedCodeNorm"] do
>      for code in codes{[1, 2, 3, 6]} do for other in Concatenation(others, codes) do try(name, [code, other]); od; od;
>    od;
gap> for code in codes do for pair in [[C, code], [code, C], [codes[2], code], [code, codes[6]]] do
>      for name in ["DirectSumCode", "UUVCode", "DirectProductCode", "UnionCode", "ConcatenationCode", "AmalgamatedDirectSumCode"] do try(name, pair); od;
>      for m in [-1, 1, 3, 10 ^ 40] do try("ExtendedDirectSumCode", Concatenation(pair, [m])); od;
>    od; od;
gap> pick := pool -> Random(Slow.source, pool);;
gap> for round in [1 .. 300] do
>      for name in ["ConstructionXCode", "BZCode"] do try(name, Permuted([[C, pick(codes)], pick(Concatenation(lists, others))], pick([(), (1, 2)]))); od;
>      try("ConstructionXXCode", Concatenation([codes[3]], List([1 .. 4], i -> pick(codes))));
>      try("BlockwiseDirectSumCode", [C, pick([pick(lists), [pick(others)]]), pick(codes), pick([pick(lists), [pick(others)]])]);
>    od;
gap> unclear;  calls > 3000;
[  ]
true
