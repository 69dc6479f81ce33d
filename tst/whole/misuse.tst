# Every public function is called with good and bad arguments in seeded combinations. A call may
# succeed or raise one of the package's own errors, and after it the package must still work.
gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;  S := SkewPolynomialRing(GF(2 ^ 64), 0);;
gap> code := SkewCyclicCode(x ^ 2 + 1, 4);;  module := SkewQuotientModule(R, 3, w);;
gap> pool := [R, S, SkewPolynomialRing(GF(9)), x, x + w, x ^ 2 + 1, x ^ 4 - 1, 0 * x, x ^ 0, S.1 + 1,
>      0, 1, 2, 4, -1, 10 ^ 9, 2 ^ 62, 10 ^ 40, -10 ^ 40, 1/2, 0.5, E(3), infinity, w, 0 * w, Z(8), Z(9), Z(2 ^ 64),
>      GF(4), GF(2 ^ 64), Rationals, Integers, FrobeniusAutomorphism(GF(4)), IdentityMapping(Group(())),
>      [], [1, , 1], [1], [2], [1, 0, 1], [w, w, 0 * w, w], [Z(9), w], [x, S.1], [x, x + 1], [-1, 10 ^ 40], [fail],
>      [[1, 0], [0, 1]], [[1], 1], [1 .. 2 ^ 40], EnumeratorOfRightDivisors(x ^ 126 - 1), Codeword([w, w, w, w], GF(4)),
>      "", "hermitian", "magma", "polynomial", ["/"], rec(), rec(a := 1), rec(kind := 5), rec(shard := [0, 0]), rec(step := w),
>      rec(file := 5), rec(dimensions := [1, , 2]), rec(points := 3), rec(alpha := x), rec(samples := -1), rec(form := fail),
>      code, DualCode(SkewCyclicCode(x ^ 0, 2)), ExtendedCode(code), SkewCyclicCode(S.1 + 1, 4), HammingCode(3),
>      ElementsCode(["100", "010"], GF(2)), module, SkewCoset(module, x), SkewFraction(1, x), Indeterminate(GF(2)), Indeterminate(Rationals),
>      RandomSource(IsMersenneTwister, 1), true, fail, 'c', (1, 2), Print];;
gap> over := SkewPolynomialRing(CodeAlphabet(GF(4), [Indeterminate(GF(2)) ^ 2 + Indeterminate(GF(2))]));;
gap> Append(pool, [over, CoefficientsRing(over), over.1 + 1, SkewCyclicCode(over.1 + 1, 2), SkewPolynomialRing(GF(4), 1, rec(derivation := w)).1 + 1, SkewPolynomialRing(GF(4), 1, rec(derivation := w))]);
gap> file := Filename(DirectoryTemporary(), "bounds");;  FileString(file, "4,2,2");;  Add(pool, ReadCodeBounds(file, 4));
gap> Filtered(Slow.PublicNames(), name -> not name in ["RightGcd", "LeftLcm", "LeftGcd", "RightLcm"]
>      and IsOperation(ValueGlobal(name)) and not IsFilter(ValueGlobal(name))
>      and ForAll(SKEWCODES.signatures, known -> NameFunction(known.operation) <> name));
[  ]
gap> calls := 0;;  refused := 0;;  unclear := [];;
gap> try := function(operation, arguments)
>      local text;
>      text := Slow.ErrorOf(operation, arguments);  calls := calls + 1;
>      if text <> fail then
>        refused := refused + 1;
>        if not ForAny([" must ", " would need ", " needs ", " takes ", "cannot read", "cosets multiply", "can take"],
>                      phrase -> PositionSublist(text, phrase) <> fail) or PositionSublist(text, " (not ") = fail
>           and PositionSublist(text, " must ") <> fail and PositionSublist(text, "must be given") = fail
>           or ForAny(["internal", "List Element", "Record", "Range:"], phrase -> PositionSublist(text, phrase) <> fail) then
>          AddSet(unclear, [NameFunction(operation), text{[1 .. Minimum(150, Length(text))]}]);
>        fi;
>      fi;
>      Assert(0, x * w = w ^ 2 * x);
>    end;;

# Three in four arguments pass the filter of their place, so that the calls get past method selection.
gap> exercise := function(operation, filters)
>      local fitting, round;
>      fitting := List(filters, filter -> Filtered(pool, filter));
>      for round in [1 .. 60 * Length(filters) ^ 2] do
>        try(operation, List(fitting, good -> Random(Slow.source, Random(Slow.source, [good, good, good, pool]))));
>      od;
>    end;;
gap> for known in SKEWCODES.signatures do
>      for form in known.forms do exercise(known.operation, form.filters); od;
>    od;
gap> for operation in [RightGcd, LeftLcm, LeftGcd, RightLcm] do
>      exercise(operation, [IsList]);  exercise(operation, [IsSkewPolynomial, IsRingElement]);
>    od;
gap> pool := Filtered(pool, IsList);;
gap> for operation in [Decode, Decodeword, Syndrome, InformationWord, PuncturedCode, ShortenedCode, {C, m} -> m * C, {C, c} -> c in C] do
>      for list in pool do try(operation, [code, list]); od;
>    od;
gap> unclear;  refused > calls / 3 and refused < calls - 2000;
[  ]
true
