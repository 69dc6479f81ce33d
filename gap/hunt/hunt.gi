SKEWCODES.huntFamilies := ["constacyclic", "quasi-twisted", "construction-x"];
SKEWCODES.maxHuntLength := 1000;
SKEWCODES.maxHuntField := 256;

SKEWCODES.HuntCells := function(lengths, dimensions, bounds)
  local cells, n, k, known;
  SKEWCODES.RequireDenseList("lengths", lengths);
  Perform(lengths, function(n)
    SKEWCODES.RequireRange("each of lengths", n, 1, SKEWCODES.maxHuntLength);
  end);
  SKEWCODES.RequireDenseList("dimensions", dimensions);
  Perform(dimensions, function(k)
    SKEWCODES.RequireRange("each of dimensions", k, 1, SKEWCODES.maxHuntLength);
  end);
  cells := [];
  for n in Set(lengths) do
    for k in Intersection(dimensions, [1 .. n - 1]) do
      known := SKEWCODES.BoundsAt(bounds, n, k);
      if known <> fail and known.lower <> fail then
        Add(cells, rec(length := n, dimension := k, lower := known.lower, upper := known.upper));
      fi;
    od;
  od;
  if IsEmpty(cells) then
    SKEWCODES.Error("<bounds> must have an entry for one of the lengths and dimensions ",
                    "(not leave out all of them)");
  fi;
  return cells;
end;

SKEWCODES.HuntRequest := function(R, lengths, bounds, options)
  local request;
  if R!.size > SKEWCODES.maxHuntField then
    SKEWCODES.Refuse("R", ["a ring over a field of at most ", SKEWCODES.maxHuntField, " elements"], R);
  fi;
  SKEWCODES.CheckBoundsOption(R, bounds);
  request := SKEWCODES.WithOptions(options, rec(
    seconds := 60, dimensions := [1 .. SKEWCODES.maxHuntLength], families := SKEWCODES.huntFamilies,
    seed := 0, threads := SKEWCODES.StartLongWork(), shard := [1, 1], file := fail));
  request.milliseconds := SKEWCODES.Milliseconds(request.seconds);
  if not IsDenseList(request.families) or IsString(request.families) then
    SKEWCODES.Refuse("families", ["a nonempty list among ", SKEWCODES.Quoted(SKEWCODES.huntFamilies)],
                     request.families);
  fi;
  request.families := List(request.families,
    name -> SKEWCODES.RequireChoice("each of families", name, SKEWCODES.huntFamilies));
  SKEWCODES.CheckRunOptions(request, options);
  request.cells := SKEWCODES.HuntCells(lengths, request.dimensions, bounds);
  return request;
end;

# From the numbers in which the kernel hands over a find.
SKEWCODES.HuntFind := function(R, raw)
  local polynomial, parts, recipe, code;
  polynomial := numbers -> SkewPolynomial(R, List(numbers, c -> SKEWCODES.ElementOfNumber(R, c)));
  parts := rec(ring := R, n := raw.n, a := SKEWCODES.ElementOfNumber(R, raw.a) * R!.primeFieldOne,
               g := polynomial(raw.g), f := List(raw.f, polynomial));
  if IsBound(raw.tail) then
    parts.sub := polynomial(raw.sub);
    parts.tail := raw.tail;
    parts.aux := List(raw.aux, polynomial);
  fi;
  recipe := SKEWCODES.RecipeText(parts);
  code := SkewCodeByRecipe(recipe);
  SKEWCODES.SetDistance(code, raw.distance);
  return rec(length := WordLength(code), dimension := Dimension(code), distance := raw.distance,
             known := raw.known, code := code, recipe := recipe);
end;

# The other cells that the finds improve. Shortening s times, dropping u dimensions and puncturing
# p times turn [n, k, d] into [n - s - p, k - s - u, d - p]. `known` gives a bound, or `fail`.
SKEWCODES.DerivedCells := function(finds, known)
  local best, queue, entry, step, cell, key;
  key := cell -> SKEWCODES.Text([cell.length, ",", cell.dimension]);
  best := rec();
  queue := List(finds, find -> rec(length := find.length, dimension := find.dimension,
    distance := find.distance, known := find.known, from := [find.length, find.dimension]));
  Perform(queue, function(cell) best.(key(cell)) := cell; end);
  for entry in queue do
    for step in [[1, 1, 0], [0, 1, 0], [1, 0, 1]] do
      cell := rec(length := entry.length - step[1], dimension := entry.dimension - step[2],
                  distance := entry.distance - step[3], from := entry.from);
      if cell.dimension > 0 and cell.distance > 1 then
        cell.known := known(cell.length, cell.dimension);
        if cell.known <> fail and cell.distance > cell.known
           and (not IsBound(best.(key(cell))) or best.(key(cell)).distance < cell.distance) then
          best.(key(cell)) := cell;
          Add(queue, cell);
        fi;
      fi;
    od;
  od;
  queue := Filtered(List(RecNames(best), name -> best.(name)),
                    cell -> cell.from <> [cell.length, cell.dimension]);
  SortBy(queue, cell -> [cell.length, cell.dimension]);
  return queue;
end;

SKEWCODES.HuntOutcome := function(R, state, known)
  local finds;
  finds := List(state.finds, raw -> SKEWCODES.HuntFind(R, raw));
  return rec(finds := finds, exhausted := List(state.exhausted, SKEWCODES.CellOfEntry),
             derived := SKEWCODES.DerivedCells(finds, known));
end;

SKEWCODES.Hunt := function(R, lengths, bounds, options, onFind)
  local news, report;
  report := function(raws)
    Perform(raws, function(raw) onFind(SKEWCODES.HuntFind(R, raw)); end);
  end;
  report(SKEWCODES_KERNEL.StartHunt(R!.zero,
                                    SKEWCODES.HuntRequest(R, lengths, bounds, options)).finds);
  repeat
    news := SKEWCODES_KERNEL.AdvanceHunt();
    report(news);
  until IsEmpty(news);
  return SKEWCODES.HuntOutcome(R, SKEWCODES_KERNEL.EndHunt(),
                               {n, k} -> BestKnownDistance(bounds, n, k));
end;

SKEWCODES.MergeHunts := function(files)
  local state, cells;
  state := SKEWCODES_KERNEL.MergeHunts(SKEWCODES.Paths(files));
  cells := Immutable(List(state.cells, SKEWCODES.CellOfEntry));
  return SKEWCODES.HuntOutcome(SKEWCODES.RingOfFile(state, files[1], "x"), state, function(n, k)
    local position;
    position := PositionSet(cells, [n, k]);
    if position <> fail then
      return state.cells[position].lower;
    fi;
    return fail;
  end);
end;

# Ctrl-C ends the call without a result, so each find is shown when it is proved.
SKEWCODES.Install(HuntSkewCodes, "for a ring, lengths, a table and options",
[IsSkewPolynomialRing, IsList, IsCodeBounds, IsRecord], {R, lengths, bounds, options} ->
  SKEWCODES.Hunt(R, lengths, bounds, options, function(find)
    SKEWCODES_KERNEL.Announce(SKEWCODES.Text(["hunt: [", find.length, ",", find.dimension, ",",
                                              find.distance, "] ", find.recipe]));
  end).finds);

SKEWCODES.Install(HuntSkewCodes, "for a ring, lengths and a table",
[IsSkewPolynomialRing, IsList, IsCodeBounds],
{R, lengths, bounds} -> HuntSkewCodes(R, lengths, bounds, rec()));

SKEWCODES.Install(MergeSkewCodeHunts, "for a list of file names", [IsList],
files -> SKEWCODES.MergeHunts(files).finds);
