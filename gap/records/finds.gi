# The commands of scripts/atlas that keep the finds of the atlas. Each saves as it goes.

SKEWCODES.maxConfirmSeconds := 600;

# The fields that have a file of that part.
SKEWCODES.AtlasFields := function(folder, part)
  local names;
  if IsDirectoryPath(folder) <> true then
    return [];
  fi;
  names := List(DirectoryContents(folder), name -> SKEWCODES.Parts(name, "-."));
  return Set(Filtered(names, parts -> Length(parts) = 3 and parts{[1, 3]} = [part, "txt"]
                                      and SKEWCODES.IsDigits(parts[2])), parts -> Int(parts[2]));
end;

# The finds over all fields, each with its q.
SKEWCODES.AllFinds := folder -> Concatenation(List(SKEWCODES.AtlasFields(folder, "finds"),
  q -> List(SKEWCODES.ReadAtlasFile(folder, "finds", q), SKEWCODES.EntryRow)));

SKEWCODES.FindTitle := find -> SKEWCODES.Text([find.parameters, " over GF(", find.q, ")"]);

# The file is read again, so that several commands can work side by side.
SKEWCODES.UpdateFind := function(folder, find, name, value)
  local finds, entry;
  finds := SKEWCODES.ReadAtlasFile(folder, "finds", find.q);
  for entry in Filtered(finds, entry -> entry.recipe = find.recipe) do
    entry.(name) := value;
  od;
  SKEWCODES.WriteAtlasFile(folder, "finds", find.q, finds);
end;

# Each cell keeps its best code, and at a tie the one that it has.
SKEWCODES.AddFinds := function(folder, records)
  local q, finds, record, position;
  SKEWCODES.MakeFolder(folder);
  records := List(records, SKEWCODES.EntryRow);
  for q in Set(records, record -> record.q) do
    finds := SKEWCODES.ReadAtlasFile(folder, "finds", q);
    for record in Filtered(records, record -> record.q = q) do
      position := PositionProperty(finds,
        find -> SKEWCODES.CellOfEntry(find) = SKEWCODES.CellOfEntry(record));
      if position = fail or finds[position].distance < record.distance then
        record.confirmed := false;
        record.groupOrder := fail;
        finds[First([position, Length(finds) + 1], IsInt)] := record;
        Print("added ", SKEWCODES.FindTitle(record), "\n");
      fi;
    od;
    SKEWCODES.WriteAtlasFile(folder, "finds", q, finds);
    Print("finds over GF(", q, "): ", Length(finds), "\n");
  od;
end;

# The searched codes that exceed the table.
SKEWCODES.SearchedAbove := function(folder, bounds)
  local entries, entry;
  entries := SKEWCODES.ReadAtlasFile(folder, "searched", bounds!.q);
  for entry in entries do
    entry.known := BestKnownDistance(bounds, entry.length, entry.dimension);
  od;
  return Filtered(entries, entry -> entry.known <> fail and entry.distance > entry.known);
end;

# The code as a bare matrix with shuffled columns. It has no shift, no parts and no known bound, so
# its distance rests on the information sets of the Brouwer-Zimmermann method alone.
SKEWCODES.BareCode := function(C)
  local order;
  order := [1 .. WordLength(C)];
  SortParallel(List(order, i -> HexSHA256(String(i))), order);
  return SKEWCODES.CodeOfRows(C!.ring,
    List(GeneratorMat(C), row -> SKEWCODES.Pack(C!.ring, row{order}, "C")), WordLength(C), "code");
end;

# A rough measure of a find's cost that needs no code: how many words that method visits, if the
# information sets are as disjoint as can be.
SKEWCODES.WordsToProve := function(find)
  local k, sets, weight;
  k := find.dimension;
  sets := QuoInt(find.length, k);
  weight := First([1 .. k], w -> w = k
    or sets * (w + 1) + Maximum(0, w + 1 - k + find.length mod k) >= find.distance);
  return sets * Binomial(k, weight) * (find.q - 1) ^ (weight - 1);
end;

# The finds with their bare codes, and the planned seconds of their proofs, the cheapest first.
SKEWCODES.PlannedConfirmations := function(finds)
  local plans;
  plans := List(finds, function(find)
    local C, seconds;
    C := SKEWCODES.BareCode(SkewCodeByRecipe(find.recipe));
    seconds := SKEWCODES_KERNEL.PlannedProofSeconds(SKEWCODES.ForKernel(C), find.distance);
    return rec(find := find, code := C, seconds := QuoInt(seconds, SKEWCODES.StartLongWork()));
  end);
  StableSortBy(plans, plan -> plan.seconds);
  return plans;
end;

# A proof that is planned to take too long is not begun, and a short search for a lighter word takes
# its place. Returns whether no find was refuted.
SKEWCODES.ConfirmFinds := function(folder, seconds)
  local deadline, isSound, plan, find, start, C, bounds;
  deadline := SKEWCODES.Now() + seconds;
  isSound := true;
  for plan in SKEWCODES.PlannedConfirmations(
                Filtered(SKEWCODES.AllFinds(folder), find -> not find.confirmed)) do
    start := SKEWCODES.Now();
    if start >= deadline then
      break;
    fi;
    find := plan.find;
    C := plan.code;
    if plan.seconds <= Minimum(SKEWCODES.maxConfirmSeconds, deadline - start) then
      bounds := SKEWCODES.ImproveBounds(C, fail);
    else
      bounds := MinimumDistanceBounds(C, 1);
    fi;
    if [WordLength(C), Dimension(C)] <> SKEWCODES.CellOfEntry(find)
       or not find.distance in [bounds.lower .. bounds.upper] then
      SKEWCODES.Note(SKEWCODES.FindTitle(find), " is wrong: its recipe gives a [", WordLength(C),
        ",", Dimension(C), "] code with a distance from ", bounds.lower, " to ", bounds.upper);
      isSound := false;
    elif bounds.lower = bounds.upper then
      SKEWCODES.UpdateFind(folder, find, "confirmed", true);
      Print("confirmed ", SKEWCODES.FindTitle(find), " in ", Int(SKEWCODES.Now() - start),
            " s\n\c");
    else
      Print(SKEWCODES.FindTitle(find), " would take about ", plan.seconds, " s\n\c");
    fi;
  od;
  return isSound;
end;

SKEWCODES.FillGroupOrders := function(folder, seconds)
  local finds;
  finds := Filtered(SKEWCODES.AllFinds(folder), find -> find.groupOrder = fail);
  StableSortBy(finds, SKEWCODES.WordsToProve);
  SKEWCODES.InTurns(finds, seconds, SKEWCODES.maxConfirmSeconds, function(find, turn)
    local output;
    output := SKEWCODES.RunWithin(turn, ["records", "order", find.recipe,
                                         "--threads", SKEWCODES.StartLongWork()]);
    if output <> fail then
      SKEWCODES.UpdateFind(folder, find, "groupOrder", Int(Chomp(output)));
      Print(SKEWCODES.FindTitle(find), " has a group of order ", output, "\c");
    fi;
    return output <> fail;
  end);
end;
