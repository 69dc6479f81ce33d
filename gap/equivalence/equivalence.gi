SKEWCODES.equivalenceKinds := ["permutation", "monomial", "semilinear"];
SKEWCODES.maxEquivalenceLength := 4096;
SKEWCODES.maxGroupDegree := 10 ^ 7;

SKEWCODES.EquivalenceKind := kind ->
  SKEWCODES.RequireChoice("kind", kind, SKEWCODES.equivalenceKinds);

SKEWCODES.RequireEquivalenceLength := function(n)
  if n > SKEWCODES.maxEquivalenceLength then
    SKEWCODES.Error("equivalence needs a length of at most ", SKEWCODES.maxEquivalenceLength,
                    " (not ", n, ")");
  fi;
end;

# The kernel's record for a linear code.
SKEWCODES.ForLabelling := function(C, name)
  SKEWCODES.RequireEquivalenceLength(WordLength(C));
  return SKEWCODES.ForKernel(SKEWCODES.AsKernelCode(C, name));
end;

# rec(rows, generators, groupOrder), where a generator is rec(scalars, frobenius, images).
SKEWCODES.Labelling := function(C, kind)
  kind := SKEWCODES.EquivalenceKind(kind);
  return SKEWCODES_KERNEL.LabelCode(SKEWCODES.ForLabelling(C, "C"), kind,
                                    SKEWCODES.StartLongWork());
end;

SKEWCODES.GroupOfLabelling := function(labelling, permutationOf)
  local group;
  group := Group(Difference(List(labelling.generators, permutationOf), [()]), ());
  SetSize(group, labelling.groupOrder);
  return group;
end;

# The first code of each class, and the orders of their groups.
SKEWCODES.Classified := function(codes, kind)
  local found;
  SKEWCODES.RequireDenseList("codes", codes);
  SKEWCODES_KERNEL.RequireMemory(1000 * Length(codes),
                                 SKEWCODES.Text(["a list of ", Length(codes), " codes"]));
  kind := SKEWCODES.EquivalenceKind(kind);
  found := SKEWCODES_KERNEL.ClassifyCodes(List([1 .. Length(codes)], function(i)
    local C, name;
    C := codes[i];
    name := SKEWCODES.Text(["codes[", i, "]"]);
    if not IsCode(C) then
      SKEWCODES.Refuse(name, ["a GUAVA code"], C);
    fi;
    return SKEWCODES.ForLabelling(C, name);
  end), kind, SKEWCODES.StartLongWork());
  return rec(codes := List(found, class -> codes[class.position]),
             groupOrders := List(found, class -> class.groupOrder));
end;

SKEWCODES.Install(CodeEquivalence, "for two linear codes and a kind", [IsCode, IsCode, IsString],
function(C, D, kind)
  local n, map;
  C := SKEWCODES.AsKernelCode(C, "C");
  D := SKEWCODES.AsKernelCode(D, "D");
  kind := SKEWCODES.EquivalenceKind(kind);
  n := WordLength(C);
  if not SKEWCODES.InOneSpace(C, D) or Dimension(C) <> Dimension(D) then
    return fail;
  elif C = D then
    return rec(scalars := SKEWCODES.Unpack(SKEWCODES.Ones(C!.ring, n), n), frobenius := 0,
               permutation := ());
  fi;
  map := SKEWCODES_KERNEL.FindEquivalence(SKEWCODES.ForLabelling(C, "C"),
    SKEWCODES.ForLabelling(D, "D"), kind, SKEWCODES.StartLongWork());
  if map = fail then
    return fail;
  fi;
  return rec(scalars := SKEWCODES.Unpack(map.scalars, n), frobenius := map.frobenius,
             permutation := PermList(map.images));
end);

SKEWCODES.Install(CodeAutomorphismGroup, "for a linear code and a kind", [IsCode, IsString],
function(C, kind)
  local R, n, units;
  R := SKEWCODES.AsKernelCode(C, "C")!.ring;
  n := WordLength(C);
  units := R!.size - 1;
  if not R!.isSmall or n * units > SKEWCODES.maxGroupDegree then
    SKEWCODES.Refuse("C", ["a code over a field of at most 65536 elements with n(q-1) <= ",
                           SKEWCODES.maxGroupDegree], C);
  fi;
  return SKEWCODES.GroupOfLabelling(SKEWCODES.Labelling(C, kind), function(map)
    local logs, twisted;
    logs := List(SKEWCODES.Unpack(map.scalars, n), c -> LogFFE(c, Z(R!.size)));
    twisted := [0 .. units - 1] * R!.prime ^ map.frobenius;
    return PermList(Concatenation(List([1 .. n],
      i -> (map.images[i] - 1) * units + 1 + (logs[i] + twisted) mod units)));
  end);
end);

SKEWCODES.Install(CanonicalCode, "for a linear code and a kind", [IsCode, IsString],
{C, kind} -> SKEWCODES.CodeOfBasis(SKEWCODES.AsKernelCode(C, "C")!.ring,
  SKEWCODES.Labelling(C, kind).rows, WordLength(C), "canonical code"));

SKEWCODES.Install(InequivalentCodes, "for a list of linear codes and a kind", [IsList, IsString],
{codes, kind} -> SKEWCODES.Classified(codes, kind).codes);

SKEWCODES.Install(CodeEquivalence, "for two linear codes", [IsCode, IsCode],
{C, D} -> CodeEquivalence(C, D, "monomial"));

SKEWCODES.Install(CodeAutomorphismGroup, "for a linear code", [IsCode],
C -> CodeAutomorphismGroup(C, "monomial"));

SKEWCODES.Install(CanonicalCode, "for a linear code", [IsCode], C -> CanonicalCode(C, "monomial"));

SKEWCODES.Install(InequivalentCodes, "for a list of linear codes", [IsList],
codes -> InequivalentCodes(codes, "monomial"));
