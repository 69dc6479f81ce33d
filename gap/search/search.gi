SKEWCODES.kinds := ["all", "self-dual", "self-orthogonal", "dual-containing", "lcd"];
SKEWCODES.maxSearchLength := 100000;
SKEWCODES.maxConstants := 65535;

SKEWCODES.Path := function(name, file)
  if not IsString(file) or IsEmpty(file) or '\000' in file then
    SKEWCODES.Refuse(name, ["a file name"], file);
  fi;
  return CopyToStringRep(UserHomeExpand(file));
end;

# One constant from each class, as the manual describes.
SKEWCODES.SearchConstants := function(R, n, request)
  local count, candidates, conjugation;
  if request.constants = "every" then
    return SKEWCODES.EveryConstant(R, request);
  fi;
  count := SKEWCODES.NrConstantClasses(R, n);
  if count > SKEWCODES.maxConstants then
    SKEWCODES.Error("<a> must be given where there are more than ", SKEWCODES.maxConstants,
                    " classes of constants (here there are ", count, ")");
  elif R!.isSmall then
    candidates := ShiftConstantClasses(R, n);
  else
    candidates := List([0 .. count - 1], i -> [Z(R!.prime, R!.degree) ^ i]);
  fi;
  if request.kind in ["all", "lcd"] then
    return List(candidates, First);
  fi;
  conjugation := R!.prime ^ SKEWCODES.Conjugation(R, request.form);
  if not R!.isSmall then
    SKEWCODES.Error("<a> must be given for the kind \"", request.kind,
                    "\" over a field of more than 65536 elements (not be left out)");
  fi;
  return List(candidates, class ->
    Concatenation(Filtered(class, a -> IsOne(a ^ (conjugation + 1))), class)[1]);
end;

# The options that searches and hunts share: seed, threads, shard and file.
SKEWCODES.CheckRunOptions := function(request, options)
  if not IsInt(request.seed) then
    SKEWCODES.Refuse("seed", ["an integer"], request.seed);
  fi;
  SKEWCODES.RequireRange("threads", request.threads, 1, SKEWCODES.maxThreads);
  if not IsDenseList(request.shard) or Length(request.shard) <> 2 then
    SKEWCODES.Refuse("shard", ["a pair [i, N]"], request.shard);
  fi;
  request.shardNumber := request.shard[1];
  request.shardCount := request.shard[2];
  SKEWCODES.RequireRange("shard[2]", request.shardCount, 1, 10 ^ 9);
  SKEWCODES.RequireRange("shard[1]", request.shardNumber, 1, request.shardCount);
  if IsBound(options.file) then
    request.file := SKEWCODES.Path("file", request.file);
  fi;
end;

SKEWCODES.SearchRequest := function(R, n, options)
  local request, k;
  SKEWCODES.RequireRange("n", n, 1, SKEWCODES.maxSearchLength);
  request := SKEWCODES.WithOptions(options, rec(
    dimensions := [1 .. n - 1], kind := "all", form := "euclidean", minDistance := 1,
    samples := 0, seed := 0, threads := SKEWCODES.StartLongWork(), shard := [1, 1], file := fail,
    count := true, order := fail, classes := fail, rankBy := "distance", constants := "first",
    bounds := fail));
  SKEWCODES.CheckBoundsOption(R, request.bounds);
  SKEWCODES.RequireDenseList("dimensions", request.dimensions);
  for k in request.dimensions do
    SKEWCODES.RequireRange("each of dimensions", k, 1, n - 1);
  od;
  request.dimensions := PlainListCopy(Set(request.dimensions));
  request.kind := SKEWCODES.RequireChoice("kind", request.kind, SKEWCODES.kinds);
  SKEWCODES.Conjugation(R, request.form);
  request.form := CopyToStringRep(request.form);
  SKEWCODES.RequireRange("minDistance", request.minDistance, 1, SKEWCODES_KERNEL.maxDegree);
  if IsBound(options.samples) then
    SKEWCODES.RequireRange("samples", request.samples, 1, 10 ^ 18);
  fi;
  SKEWCODES.CheckRunOptions(request, options);
  if not request.count in [true, false] then
    SKEWCODES.Refuse("count", ["true or false"], request.count);
  elif IsBound(options.order) then
    SKEWCODES.RequireRange("order", request.order, 1, 2);
  fi;
  request.keepsOrbits := false;
  request.length := n;
  request.name := R!.name;
  SKEWCODES.RequireChoice("constants", request.constants, ["first", "every"]);
  SKEWCODES.CheckRanking(request);
  SKEWCODES.CheckClasses(request);
  return request;
end;

SKEWCODES.SearchResults := {R, state} -> List(state.best, function(row)
  local code;
  code := SkewConstacyclicCode(
    SkewPolynomial(R, List(row.generator, number -> SKEWCODES.ElementOfNumber(R, number))),
    state.length);
  SKEWCODES.SetDistance(code, row.distance);
  return rec(dimension := row.dimension, distance := row.distance, code := code,
             nrCodes := row.nrCodes, nrBest := row.nrBest, exhaustive := state.isWhole);
end);

SKEWCODES.Search := function(R, request, constants)
  request.constants := List(constants, a -> SKEWCODES.Unit(R, a, "a"));
  return SKEWCODES.WithKnown(SKEWCODES.RunSearch(R, request), request.bounds);
end;

SKEWCODES.Install(BestSkewConstacyclicCodes, "for a ring, a length, a constant and options",
[IsSkewPolynomialRing, IsPosInt, IsRingElement, IsRecord], function(R, n, a, options)
  if IsBound(options.constants) then
    SKEWCODES.Refuse("constants", ["left out where <a> is given"], options.constants);
  fi;
  return SKEWCODES.Search(R, SKEWCODES.SearchRequest(R, n, options), [a]);
end);

SKEWCODES.Install(BestSkewConstacyclicCodes, "for a ring, a length and a constant",
[IsSkewPolynomialRing, IsPosInt, IsRingElement],
{R, n, a} -> BestSkewConstacyclicCodes(R, n, a, rec()));

SKEWCODES.Install(BestSkewConstacyclicCodes, "for a ring, a length and options",
[IsSkewPolynomialRing, IsPosInt, IsRecord], function(R, n, options)
  local request;
  request := SKEWCODES.SearchRequest(R, n, options);
  return SKEWCODES.Search(R, request, SKEWCODES.SearchConstants(R, n, request));
end);

SKEWCODES.Install(BestSkewConstacyclicCodes, "for a ring and a length",
[IsSkewPolynomialRing, IsPosInt], {R, n} -> BestSkewConstacyclicCodes(R, n, rec()));

SKEWCODES.Paths := function(files)
  SKEWCODES.RequireDenseList("files", files);
  if IsEmpty(files) or IsString(files) then
    SKEWCODES.Refuse("files", ["a nonempty list of file names"], files);
  fi;
  return List([1 .. Length(files)],
              i -> SKEWCODES.Path(SKEWCODES.Text(["files[", i, "]"]), files[i]));
end;

# The ring of a state that the kernel has read from the file.
SKEWCODES.RingOfFile := function(state, file, name)
  local p, degree;
  p := state.characteristic;
  degree := Length(state.modulus) - 1;
  if degree > 1 and not IsCheapConwayPolynomial(p, degree)
     or SKEWCODES.ModulusOf(p, degree) <> state.modulus then
    SKEWCODES.Error("the file \"", file, "\" does not use GAP's Conway polynomial for GF(", p,
                    "^", degree, ")");
  fi;
  return SKEWCODES.Ring(p, degree, state.twist, name);
end;

SKEWCODES.Install(MergeSkewCodeSearches, "for a list of file names", [IsList], function(files)
  local state;
  state := SKEWCODES_KERNEL.Merge(SKEWCODES.Paths(files));
  return SKEWCODES.SearchResults(SKEWCODES.RingOfFile(state, files[1], state.name), state);
end);
