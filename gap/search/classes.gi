# The searches with the options `classes` and `rankBy`. Their requests have packed constants.

SKEWCODES.CheckRanking := function(request)
  request.rankBy := SKEWCODES.RequireChoice("rankBy", request.rankBy, ["distance", "quantum"]);
  if request.rankBy = "distance" then
    return;
  elif request.kind in ["all", "lcd"] then
    SKEWCODES.Refuse("kind", ["\"dual-containing\", \"self-orthogonal\" or \"self-dual\" to rank ",
                              "by the quantum distance"], request.kind);
  elif request.file <> fail then
    SKEWCODES.Refuse("file", ["left out to rank by the quantum distance"], request.file);
  elif request.shardCount > 1 then
    SKEWCODES.Refuse("shard[2]", ["1 to rank by the quantum distance"], request.shardCount);
  fi;
end;

SKEWCODES.CheckClasses := function(request)
  if request.classes <> fail then
    request.classes :=
      SKEWCODES.RequireChoice("classes", request.classes, SKEWCODES.equivalenceKinds);
    SKEWCODES.RequireEquivalenceLength(request.length);
    if request.shardCount > 1 then
      SKEWCODES.Refuse("classes", ["left out for a shard, and given to the merge"],
                       request.classes);
    fi;
  fi;
end;

# What the kernel lists of the best codes: none, one of each orbit, or all.
# The search's symmetries are semilinear maps, so one code of each orbit meets every semilinear
# class. With their conjugates they meet every monomial class, but a conjugate is among the best
# codes only if its constant was searched in full.
SKEWCODES.KeptCodes := function(R, request)
  local conjugates;
  if request.classes = fail then
    return false;
  fi;
  conjugates := Set(request.constants, a -> SKEWCODES_KERNEL.ApplyFrobenius(a, 1 mod R!.degree));
  if request.classes = "semilinear" or request.classes = "monomial" and request.samples = 0
     and conjugates = Set(request.constants) then
    return true;
  fi;
  return "all";
end;

SKEWCODES.AddClasses := function(R, request, result, generators)
  local found, C;
  if request.classes = "monomial" and SKEWCODES.KeptCodes(R, request) = true then
    generators := SetX(generators, [0 .. R!.degree - 1], SKEWCODES_KERNEL.ApplyFrobenius);
  fi;
  found := SKEWCODES.Classified(List(generators, g -> SkewConstacyclicCode(g, request.length)),
                                request.classes);
  if request.rankBy = "distance" then
    for C in found.codes do
      SKEWCODES.SetDistance(C, result.distance);
    od;
  fi;
  result.classes := found.codes;
  result.groupOrders := found.groupOrders;
end;

SKEWCODES.SearchWithClasses := function(R, request)
  local state, results, i;
  request.keepsOrbits := SKEWCODES.KeptCodes(R, request);
  state := SKEWCODES_KERNEL.Search(R!.zero, request);
  results := SKEWCODES.SearchResults(R, state);
  for i in [1 .. Length(results)] do
    SKEWCODES.AddClasses(R, request, results[i], List(state.best[i].orbits, numbers ->
      SkewPolynomial(R, List(numbers, number -> SKEWCODES.ElementOfNumber(R, number)))));
  od;
  return results;
end;

# For results that came without a list of their codes.
SKEWCODES.SearchAgainForClasses := function(R, request, results)
  local result, again;
  request.file := fail;
  request.count := true;
  for result in results do
    request.dimensions := [result.dimension];
    request.minDistance := result.distance;
    again := SKEWCODES.SearchWithClasses(R, request);
    if List(again, row -> row.distance) <> [result.distance]
       or not result.nrBest in [fail, again[1].nrBest] then
      SKEWCODES.Error("the saved search must agree with a new one in dimension ", result.dimension,
                      " (not claim ", result.nrBest, " codes of distance ", result.distance, ")");
    fi;
    result.classes := again[1].classes;
    result.groupOrders := again[1].groupOrders;
  od;
  return results;
end;

SKEWCODES.QuantumSearch := {R, request} -> List(
  SKEWCODES_KERNEL.QuantumSearch(R!.zero, request, SKEWCODES.KeptCodes(R, request)), function(row)
    local code, result;
    code := SkewConstacyclicCode(row.generators[1], request.length);
    result := rec(dimension := row.dimension, distance := MinimumDistance(code), code := code,
                  nrCodes := row.nrCodes, nrBest := fail, exhaustive := request.samples = 0,
                  quantum := QuantumCodeParameters(code, request.form));
    if request.count then
      result.nrBest := row.nrBest;
    fi;
    if request.classes <> fail then
      SKEWCODES.AddClasses(R, request, result, row.generators);
    fi;
    return result;
  end);

SKEWCODES.RunSearch := function(R, request)
  local results;
  if request.rankBy = "quantum" then
    return SKEWCODES.QuantumSearch(R, request);
  elif request.classes <> fail and request.file = fail and request.count then
    return SKEWCODES.SearchWithClasses(R, request);
  fi;
  results := SKEWCODES.SearchResults(R, SKEWCODES_KERNEL.Search(R!.zero, request));
  if request.classes = fail then
    return results;
  fi;
  return SKEWCODES.SearchAgainForClasses(R, request, results);
end;

SKEWCODES.Install(MergeSkewCodeSearches, "for a list of file names and options", [IsList, IsRecord],
function(files, options)
  local results, saved, R, request;
  options := SKEWCODES.WithOptions(options, rec(classes := fail, bounds := fail));
  results := MergeSkewCodeSearches(files);
  if IsEmpty(results) then
    return results;
  fi;
  R := results[1].code!.ring;
  SKEWCODES.CheckBoundsOption(R, options.bounds);
  SKEWCODES.WithKnown(results, options.bounds);
  if options.classes = fail then
    return results;
  fi;
  saved := SKEWCODES_KERNEL.MergedProblem(SKEWCODES.Paths(files));
  request := SKEWCODES.SearchRequest(R, WordLength(results[1].code),
    rec(kind := saved.kind, form := saved.form, seed := saved.seed, classes := options.classes));
  request.samples := saved.samples;
  request.constants := List(saved.constants,
                            number -> SKEWCODES.Unit(R, SKEWCODES.ElementOfNumber(R, number), "a"));
  return SKEWCODES.SearchAgainForClasses(R, request, results);
end);
