# Searches that list their codes here, and leave the distances to the kernel's BestSums.

# The checked options for the dimensions below `bound`. `more` names those that not all of these
# searches have.
SKEWCODES.ListSearchRequest := function(plain, bound, options, more)
  local allowed, name, request;
  allowed := rec();
  for name in Concatenation(["dimensions", "kind", "minDistance", "count", "samples", "seed",
                             "threads"], more) do
    allowed.(name) := true;
  od;
  SKEWCODES.WithOptions(options, allowed);
  request := SKEWCODES.SearchRequest(plain, bound, options);
  request.period := 1;
  return request;
end;

SKEWCODES.IsOfListedKind := function(C, request)
  local dual;
  if request.kind = "lcd" then
    return Dimension(SKEWCODES.HullFor(C, request.form)) = 0;
  fi;
  dual := SKEWCODES.DualFor(C, request.form);
  return (request.kind = "dual-containing" or SKEWCODES.IsSubcode(C, dual))
         and (request.kind = "self-orthogonal" or SKEWCODES.IsSubcode(dual, C));
end;

# Whether the dimension allows the kind, which saves going through the codes.
SKEWCODES.AllowsListedKind := {n, k, kind} ->
  (2 * k <= n or not kind in ["self-dual", "self-orthogonal"])
  and (2 * k >= n or not kind in ["self-dual", "dual-containing"]);

# Floyd's way to draw `size` different integers from 1 to `total`, each set as likely as any other.
SKEWCODES.DistinctPositions := function(source, total, size)
  local seen, positions, i, position;
  seen := NewDictionary(1, false);
  positions := [];
  for i in [1 .. size] do
    position := Random(source, 1, total - size + i);
    if KnowsDictionary(seen, position) then
      position := total - size + i;
    fi;
    AddDictionary(seen, position);
    Add(positions, position);
  od;
  return Set(positions);
end;

# Of `total` codes, where `at` makes one: how many have the kind, and the `positions` to be tried.
# `key` makes the sample differ from list to list, and `bytes` is what a code takes in the search.
SKEWCODES.CodesToTry := function(total, at, request, key, bytes)
  local fitting, size, positions;
  if request.kind <> "all" then
    SKEWCODES_KERNEL.RequireMemory(8 * total, SKEWCODES.Text(["testing all ", total, " codes"]));
    fitting := Filtered([1 .. total], i -> SKEWCODES.IsOfListedKind(at(i), request));
    total := Length(fitting);
  fi;
  size := total;
  if request.samples > 0 then
    size := Minimum(total, request.samples);
  fi;
  SKEWCODES_KERNEL.RequireMemory(size * bytes,
    SKEWCODES.Text(["the option samples tries fewer; a search of ", size, " codes"]));
  positions := [1 .. size];
  if size < total then
    positions := SKEWCODES.DistinctPositions(
      RandomSource(IsMersenneTwister, String([request.seed, key])), total, size);
  fi;
  if IsBound(fitting) then
    positions := fitting{positions};
  fi;
  return rec(total := total, positions := positions);
end;

SKEWCODES.ListSearchRecord := function(k, best, nrCodes, exhaustive, request)
  local result;
  result := rec(dimension := k, distance := best.distance, nrCodes := nrCodes, nrBest := fail,
                exhaustive := exhaustive);
  if request.count then
    result.nrBest := best.count;
  fi;
  return result;
end;

# Entry i of the concatenation of lazy lists.
SKEWCODES.EntryOfLists := function(lists, i)
  local list;
  for list in lists do
    if i <= Length(list) then
      return list[i];
    fi;
    i := i - Length(list);
  od;
end;

# A list of the record for this dimension, or an empty one.
SKEWCODES.BestWithDerivation := function(R, binomials, k, request)
  local n, lists, tried, generators, best, result;
  n := request.length;
  lists := List(binomials, binomial -> EnumeratorOfRightDivisors(binomial, n - k));
  tried := SKEWCODES.CodesToTry(Sum(lists, Length),
    i -> SKEWCODES.DerivationCode(SKEWCODES.EntryOfLists(lists, i), n, fail),
    request, k, 400 + 2 * SIZE_OBJ(binomials[1]));
  generators := Set(tried.positions, i -> SKEWCODES.EntryOfLists(lists, i));
  request := ShallowCopy(request);
  request.dimensions := [k];
  best := SKEWCODES_KERNEL.BestSums(R!.plain!.zero, [generators], R!.beta, request)[1];
  if best.distance = 0 then
    return [];
  fi;
  result := SKEWCODES.ListSearchRecord(k, best, tried.total, Length(generators) = tried.total,
                                       request);
  result.code := SkewConstacyclicCode(generators[best.choice[1]], n);
  SKEWCODES.SetDistance(result.code, best.distance);
  return [result];
end;

SKEWCODES.SearchWithDerivation := function(R, n, constants, options)
  local request, binomials;
  request := SKEWCODES.ListSearchRequest(R!.plain, n, options, ["form"]);
  binomials := List(constants, a -> SKEWCODES.BinomialOnX(R, n, a));
  return Concatenation(List(
    Filtered(request.dimensions, k -> SKEWCODES.AllowsListedKind(n, k, request.kind)),
    k -> SKEWCODES.BestWithDerivation(R, binomials, k, request)));
end;

SKEWCODES.InstallForDerivation(BestSkewConstacyclicCodes,
[IsRingWithDerivation, IsPosInt, IsRingElement, IsRecord],
{R, n, a, options} -> SKEWCODES.SearchWithDerivation(R, n, [a], options));

SKEWCODES.InstallForDerivation(BestSkewConstacyclicCodes,
[IsRingWithDerivation, IsPosInt, IsRingElement],
{R, n, a} -> SKEWCODES.SearchWithDerivation(R, n, [a], rec()));

SKEWCODES.InstallForDerivation(BestSkewConstacyclicCodes,
[IsRingWithDerivation, IsPosInt, IsRecord], function(R, n, options)
  if not R!.isSmall then
    SKEWCODES.Error("<a> must be given with a derivation over a field of more than 65536 ",
                    "elements (not be left out)");
  fi;
  return SKEWCODES.SearchWithDerivation(R, n, List([1 .. R!.size - 1], i -> Z(R!.size) ^ i),
                                        options);
end);

SKEWCODES.InstallForDerivation(BestSkewConstacyclicCodes, [IsRingWithDerivation, IsPosInt],
{R, n} -> BestSkewConstacyclicCodes(R, n, rec()));
