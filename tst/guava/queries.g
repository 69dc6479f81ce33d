# GUAVA's questions about a code against their definitions. cases.g describes the record t.

# For a function of the code alone.
Slow.Expect := function(names, value)
  Perform(names, function(name)
    Slow.guava.(name) := {C, t} -> ValueGlobal(name)(C) = value(t);
  end);
end;

# GUAVA refuses these over other fields.
Slow.ExpectIfBinary := function(name, value)
  Slow.guava.(name) := {C, t} -> t.q > 2 and Slow.ErrorOf(ValueGlobal(name), [C]) <> fail
                                 or ValueGlobal(name)(C) = value(t);
end;

Slow.Enumerator := counts -> Sum([1 .. Length(counts)], i -> counts[i] * X(Rationals) ^ (i - 1));
Slow.Distances := {t, v} -> Slow.Counts(t.n, List(t.words, u -> DistanceVecFFE(u, v)));
Slow.Ball := {t, radius} -> Number(t.space, v -> Slow.Weight(v) <= radius);
Slow.AreMultiples := {t, m} -> ForAll(t.words, v -> Slow.Weight(v) mod m = 0);

Slow.Expect(["IsCode", "IsLinearCode", "IsFinite", "IsAffineCode", "IsAlmostAffineCode"],
            ReturnTrue);
Slow.Expect(["IsCodeword"], ReturnFalse);
Slow.Expect(["WordLength", "CodeLength"], t -> Length(t.words[1]));
Slow.Expect(["Size"], t -> Length(t.words));
Slow.Expect(["Dimension"], t -> LogInt(Length(t.words), t.q));
Slow.Expect(["Redundancy", "UpperBoundCoveringRadiusRedundancy"], t -> LogInt(Length(t.dual), t.q));
Slow.Expect(["LeftActingDomain"], t -> GF(t.q));
Slow.Expect(["NullWord"], t -> t.zero);
Slow.Expect(["IsCyclicCode"], t -> t.isCyclic);
Slow.Expect(["IsSelfDualCode"], t -> t.words = t.dual);
Slow.Expect(["IsSelfOrthogonalCode"], t -> IsSubset(t.dual, t.words));
Slow.Expect(["MinimumWeight"], t -> t.d);
Slow.Expect(["WeightDistribution", "InnerDistribution"], t -> t.weights);
Slow.Expect(["CodeWeightEnumerator"], t -> Slow.Enumerator(t.weights));
Slow.Expect(["CodeMacWilliamsTransform"],
            t -> Slow.Enumerator(Slow.Counts(t.n, List(t.dual, Slow.Weight))));
Slow.Expect(["MinimumWeightOfGenerators"],
            t -> Minimum(Concatenation([t.n], List(t.G, Slow.Weight))));
Slow.Expect(["IsMDSCode"], t -> t.d = t.n - t.k + 1);
Slow.Expect(["IsGriesmerCode"], t -> t.n = Sum([0 .. t.k - 1], i -> QuoInt(t.d - 1, t.q ^ i) + 1));
Slow.Expect(["IsPerfectCode"], t -> Slow.Ball(t, t.radius) = Length(t.dual));
Slow.Expect(["CodeDensity"], t -> Slow.Ball(t, t.radius) / Length(t.dual));
Slow.Expect(["CoveringRadius", "GeneralLowerBoundCoveringRadius",
             "GeneralUpperBoundCoveringRadius"], t -> t.radius);
Slow.Expect(["ExhaustiveSearchCoveringRadius"], t -> [t.radius]);
Slow.ExpectIfBinary("IsEvenCode", t -> Slow.AreMultiples(t, 2));
Slow.ExpectIfBinary("IsDoublyEvenCode", t -> Slow.AreMultiples(t, 4));
Slow.ExpectIfBinary("IsSinglyEvenCode",
                    t -> IsSubset(t.dual, t.words) and not Slow.AreMultiples(t, 4));
Slow.ExpectIfBinary("IsSelfComplementaryCode", t -> t.zero + 1 in t.words);

Slow.guava.GeneratorMat := {C, t} -> Slow.Span(GeneratorMat(C)) = Slow.Span(t.words);
Slow.guava.CheckMat := {C, t} -> Slow.Span(CheckMat(C)) = Slow.Span(t.dual);
Slow.guava.IsSubset := {C, t} -> IsSubset(C, t.D) = IsSubset(t.words, t.other)
  and IsSubset(C, t.N) = IsSubset(t.words, t.nonlinear) and (t.N in C) = IsSubset(C, t.N)
  and IsSubset(t.N, C) = IsSubset(t.nonlinear, t.words) and C <> t.N
  and (C = t.D) = (Slow.Span(t.G) = Slow.Span(t.other));

Slow.Generator := t -> Gcd(Concatenation([X(t.F) ^ t.n - 1],
                                         List(t.G, v -> UnivariatePolynomial(t.F, v))));
Slow.ExpectIfCyclic := function(name, isRight)
  Slow.guava.(name) := function(C, t)
    if t.isCyclic then
      return isRight(ValueGlobal(name)(C), t);
    fi;
    return Slow.Refuses(ValueGlobal(name), [C]);
  end;
end;
Slow.ExpectIfCyclic("GeneratorPol", {g, t} -> g = Slow.Generator(t));
Slow.ExpectIfCyclic("CheckPol", {h, t} -> h * Slow.Generator(t) = X(t.F) ^ t.n - 1);
Slow.ExpectIfCyclic("RootsOfCode", {roots, t} ->
  t.k = t.n and roots = [] or roots = Set(RootsOfUPol("split", Slow.Generator(t))));
Slow.ExpectIfCyclic("UpperBoundCoveringRadiusCyclicCode", {bound, t} -> bound >= t.radius);

Perform(["Delsarte", "Strength", "GriesmerLike"], function(name)
  name := Concatenation("UpperBoundCoveringRadius", name);
  Slow.guava.(name) := {C, t} -> ValueGlobal(name)(C) >= t.radius;
end);
Slow.guava.BoundsCoveringRadius := {C, t} -> t.radius in BoundsCoveringRadius(C);
Perform(["SetCoveringRadius", "SetBoundsCoveringRadius"], function(name)
  Slow.guava.(name) := function(C, t)
    ValueGlobal(name)(C, [t.radius .. t.n + 1]);
    return BoundsCoveringRadius(C)[1] = t.radius and CoveringRadius(C) = t.radius;
  end;
end);
Slow.guava.IncreaseCoveringRadiusLowerBound := {C, t} -> ForAll([0 .. t.n], function(stop)
  local found;
  found := IncreaseCoveringRadiusLowerBound(C, stop);
  return t.radius in found.boundsCoveringRadius
    and Slow.Depth(t.words, Slow.Plain(found.cosetLeader)) = Minimum(stop, t.radius);
end) and IncreaseCoveringRadiusLowerBound(C) = t.radius
  and IncreaseCoveringRadiusLowerBound(C, t.v) = t.radius;

Slow.guava.LowerBoundMinimumDistance := {C, t} -> LowerBoundMinimumDistance(C) <= t.d;
Slow.guava.UpperBoundMinimumDistance := {C, t} -> UpperBoundMinimumDistance(C) >= t.d;
Slow.guava.UpperBoundOptimalMinimumDistance := {C, t} -> UpperBoundOptimalMinimumDistance(C) >= t.d;
Perform(["OptimalityCode", "OptimalityLinearCode"], function(name)
  Slow.guava.(name) := {C, t} -> ValueGlobal(name)(C) + Length(t.words)
                                 in [Length(t.words) .. t.q ^ (t.n - t.d + 1)];
end);
Slow.guava.MinimumDistanceLeon := {C, t} ->
  MinimumDistanceLeon(C) = t.d and MinimumDistanceLeon(C, 2, 3) = t.d;

Slow.IsLightest := {t, weight, word} ->
  weight = t.d and Slow.Plain(word) in t.words and Slow.Weight(word) = t.d * SignInt(t.k);
Slow.guava.MinimumDistanceCodeword := {C, t} -> Slow.IsLightest(t, t.d, MinimumDistanceCodeword(C));
Slow.guava.MinimumDistanceRandom := {C, t} ->
  CallFuncList(Slow.IsLightest, Concatenation([t], MinimumDistanceRandom(C, 5, 2)));
Slow.guava.DecreaseMinimumDistanceUpperBound := function(C, t)
  local found;
  found := DecreaseMinimumDistanceUpperBound(C, 1, 5);
  return Slow.IsLightest(t, found.mindist, found.word) and UpperBoundMinimumDistance(C) = t.d;
end;
Slow.guava.MinimumWeightWords := {C, t} -> SortedList(List(MinimumWeightWords(C), Slow.Plain))
  = Filtered(t.words, v -> Slow.Weight(v) = t.d);

# The row of a table of cosets has a word of the least weight with that syndrome.
Slow.guava.SyndromeTable := {C, t} -> Length(SyndromeTable(C)) = Length(t.dual)
  and IsDuplicateFreeList(List(SyndromeTable(C), Last))
  and ForAll(SyndromeTable(C), row -> Syndrome(C, row[1]) = row[2]
                                      and Weight(row[1]) = Slow.Depth(t.words, Slow.Plain(row[1])));
Slow.guava.StandardArray := {C, t} -> StandardArray(C)[1] = t.words
  and SortedList(List(Concatenation(StandardArray(C)), Slow.Plain)) = t.space
  and ForAll(StandardArray(C), row -> Weight(row[1]) = Minimum(List(row, Weight)));
Slow.guava.OuterDistribution := {C, t} -> Length(t.space) > 256
  or SortedList(List(OuterDistribution(C), row -> [Slow.Plain(row[1]), row[2]]))
     = List(t.space, v -> [v, Slow.Distances(t, v)]);

Slow.Norms := function(t)
  local depth, centres;
  depth := function(part, v)
    if IsEmpty(part) then
      return t.n;
    fi;
    return Slow.Depth(part, v);
  end;
  if not IsBound(t.norms) then
    # Adding a codeword only permutes the parts, so the entries at the pivots may be zero.
    centres := Filtered(t.space, v -> ForAll(t.echelon, row -> IsZero(v[PositionNonZero(row)])));
    t.norms := List([1 .. t.n], function(i)
      local parts;
      parts := List(t.F, c -> Filtered(t.words, u -> u[i] = c));
      return Maximum(List(centres, v -> Sum(parts, part -> depth(part, v))));
    end);
  fi;
  return t.norms;
end;
Slow.guava.CoordinateNorm := {C, t} -> List([1 .. t.n], i -> CoordinateNorm(C, i)) = Slow.Norms(t);
Slow.guava.IsCoordinateAcceptable := {C, t} ->
  IsCoordinateAcceptable(C, 2) = (Slow.Norms(t)[2] <= 2 * t.radius + 1);
Slow.Expect(["CodeNorm"], t -> Minimum(Slow.Norms(t)));
Slow.ExpectIfBinary("IsNormalCode", t -> Minimum(Slow.Norms(t)) <= 2 * t.radius + 1);
Slow.guava.GeneralizedCodeNorm := {C, t} -> Length(t.space) > 256
  or ForAll([[t.zero], [t.c]], part -> GeneralizedCodeNorm(C, C, ElementsCode(part, t.F))
    = Maximum(List(t.space, v -> Slow.Depth(t.words, v) + Slow.Depth(part, v))));

# What a function prints.
Slow.Printed := function(operation, arguments)
  local text, stream;
  text := "";
  stream := OutputTextString(text, true);
  SetPrintFormattingStatus(stream, false);
  CALL_WITH_STREAM(stream, operation, arguments);
  CloseStream(stream);
  return text;
end;
Slow.Describes := {text, t} -> StartsWith(text, SKEWCODES.Text(["a linear [", t.n, ",", t.k, ","]));
Perform(["Print", "Display"], function(name)
  Slow.guava.(name) := {C, t} -> Slow.Describes(Slow.Printed(ValueGlobal(name), [C]), t);
end);
Slow.guava.String := {C, t} -> Slow.Describes(String(C), t);
Slow.guava.CodeDescription := {C, t} -> Slow.Describes(CodeDescription(C), t);
Slow.guava.History := {C, t} -> Slow.Describes(History(C)[1], t);
Slow.guava.WeightHistogram := {C, t} ->
  StartsWith(Slow.Printed(WeightHistogram, [C]), Concatenation(String(Maximum(t.weights)), "-"));

Slow.Maps := {t, perm, words} -> ForAll(t.G, v -> Permuted(v, perm) in words);
Perform(["AutomorphismGroup", "PermutationAutomorphismGroup", "PermutationGroup"], function(name)
  Slow.guava.(name) := function(C, t)
    if not IsBound(t.symmetries) then
      t.symmetries := Number(SymmetricGroup(t.n), perm -> Slow.Maps(t, perm, t.words));
    fi;
    return Size(ValueGlobal(name)(C)) = t.symmetries
      and ForAll(GeneratorsOfGroup(ValueGlobal(name)(C)), perm -> Slow.Maps(t, perm, t.words));
  end;
end);
Slow.guava.CodeIsomorphism := {C, t} -> Slow.Maps(t, CodeIsomorphism(C, PermutedCode(C, (1, 3, 2))),
                                                  Set(t.words, v -> Permuted(v, (1, 3, 2))));
Slow.guava.IsEquivalent := {C, t} -> IsEquivalent(C, PermutedCode(C, (1, 2)))
  and IsEquivalent(t.D, C)
      = (t.k = 1 and ForAny(t.words, v -> SortedList(v) = SortedList(t.other[1])));
