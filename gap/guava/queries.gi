# Questions about cyclic codes, distances and distributions.

SKEWCODES.CyclicGenerator := C ->
  SKEWCODES.GeneratorFor(SkewPolynomialRing(LeftActingDomain(C), 0), C, 1);

SKEWCODES.InstallForOurs(IsCyclicCode, [], C -> not IsBool(SKEWCODES.CyclicGenerator(C)));

SKEWCODES.InstallForOurs(GeneratorPol, [], function(C)
  if not IsCyclicCode(C) then
    SKEWCODES.Error("<C> must be cyclic (not a code that its plain shift changes); ",
                    "SkewGeneratorPol gives the generator of a skew code");
  fi;
  return UnivariatePolynomial(LeftActingDomain(C),
                              CoefficientsOfSkewPolynomial(SKEWCODES.CyclicGenerator(C)), 1);
end);

SKEWCODES.InstallForOurs(CheckPol, [], C ->
  (Indeterminate(LeftActingDomain(C), 1) ^ WordLength(C) - 1) / GeneratorPol(C));

# The roots of x^n - 1 are those for the part of n that is prime to the characteristic.
SKEWCODES.InstallForOurs(RootsOfCode, [], function(C)
  local g, p, n, degree, root;
  g := GeneratorPol(C);
  p := C!.ring!.prime;
  n := WordLength(C) / p ^ PValuation(WordLength(C), p);
  degree := C!.ring!.degree * OrderMod(C!.ring!.size, n);
  if degree > C!.ring!.degree and not IsCheapConwayPolynomial(p, degree) then
    SKEWCODES.Error("<C> must have its roots in a field that GAP knows (not in GF(", p, "^", degree,
                    "))");
  fi;
  root := Z(p, degree) ^ ((p ^ degree - 1) / n);
  return Set(Filtered(List([1 .. n], i -> root ^ i), c -> IsZero(Value(g, c))));
end);

SKEWCODES.InstallForOurs(MinimumDistanceLeon, [], MinimumDistance);
SKEWCODES.InstallForOurs(MinimumDistanceLeon, [IsInt, IsInt], {C, p, runs} -> MinimumDistance(C));

SKEWCODES.InstallForOurs(MinimumDistanceCodeword, [],
                         C -> VectorCodeword(MinimumDistanceWitness(C).word));

# The lightest combination of at most two rows, on information sets that a fixed seed draws. Over a
# large field only a few scalars are tried.
SKEWCODES.SampledLightWord := function(C, runs)
  local R, n, source, scalars, best, run, order, rows, lightest, i;
  SKEWCODES.RequireRange("runs", runs, 1, 10 ^ 9);
  R := C!.ring;
  n := WordLength(C);
  if Dimension(C) = 0 then
    return rec(weight := n, word := Zero(C));
  fi;
  source := RandomSource(IsMersenneTwister, 1);
  scalars := List([1 .. Minimum(R!.size - 1, 15)], i -> R!.one * Z(R!.prime, R!.degree) ^ i);
  lightest := words -> words[PositionMinimum(words, SKEWCODES_KERNEL.Weight)];
  best := SKEWCODES_Rows(C)[1];
  for run in [1 .. runs] do
    order := List([1 .. n], i -> Random(source, 1, 2 ^ 28 - 1));
    order := ListPerm(Sortex(order), n);
    rows := SKEWCODES_KERNEL.EchelonBasis(R!.zero, SKEWCODES.OnColumns(C, SKEWCODES_Rows(C), order),
                                          n);
    rows := SKEWCODES.OnColumns(C, rows, ListPerm(PermList(order) ^ -1, n));
    for i in [1 .. Length(rows)] do
      best := lightest(Concatenation([best, rows[i]],
        ListX(List(scalars, c -> c * rows[i]), rows{[1 .. i - 1]}, \+)));
    od;
  od;
  SKEWCODES.Inherit(C, 1, [best]);
  return rec(weight := SKEWCODES_KERNEL.Weight(best), word := SKEWCODES.Codeword(best, n));
end;

SKEWCODES.InstallForOurs(MinimumDistanceRandom, [IsInt, IsInt], function(C, runs, s)
  local found;
  found := SKEWCODES.SampledLightWord(C, runs);
  return [found.weight, found.word];
end);

SKEWCODES.InstallForOurs(DecreaseMinimumDistanceUpperBound, [IsInt, IsInt], function(C, t, runs)
  local found;
  found := SKEWCODES.SampledLightWord(C, runs);
  return rec(mindist := found.weight, word := VectorCodeword(found.word));
end);

# The q - 1 other cosets in the span of C and the word are multiples of one another.
SKEWCODES.InstallForWords(DistancesDistribution, "w", function(C, word)
  if SKEWCODES_Contains(C, word) then
    return ShallowCopy(WeightDistribution(C));
  fi;
  return (WeightDistribution(SKEWCODES.CodeOfBasis(C!.ring,
            Concatenation(SKEWCODES_Rows(C), [word]), WordLength(C), "code"))
          - WeightDistribution(C)) / (C!.ring!.size - 1);
end);

SKEWCODES.InstallForWords(CodeDistanceEnumerator, "w", {C, word} ->
  LaurentPolynomialByCoefficients(CyclotomicsFamily, DistancesDistribution(C, word), 0));

SKEWCODES.InstallForOurs(CodeMacWilliamsTransform, [], C -> CodeWeightEnumerator(DualCode(C)));

# The Singleton bound is met for these distances, for which GUAVA's other bounds can fail.
Perform([OptimalityCode, OptimalityLinearCode], function(operation)
  SKEWCODES.InstallForOurs(operation, [], function(C)
    if MinimumDistance(C) > 2 then
      TryNextMethod();
    fi;
    return C!.ring!.size ^ (WordLength(C) - MinimumDistance(C) + 1) - Size(C);
  end);
end);

# GAP's own methods take a code for a plain vector space, and for no element of another code.
SKEWCODES.HasWordsOf := function(C, D)
  if IsLinearCode(C) and IsLinearCode(D) then
    return SKEWCODES.IsSubcode(D, C);
  fi;
  return SKEWCODES.InOneSpace(C, D) and Size(D) <= Size(C)
    and ForAll(AsSSortedList(D), word -> word in C);
end;

SKEWCODES.InstallIfOurs(IsSubset, [IsCode, IsCode], SKEWCODES.HasWordsOf);
SKEWCODES.InstallIfOurs(\in, [IsCode, IsCode], {D, C} -> SKEWCODES.HasWordsOf(C, D));
