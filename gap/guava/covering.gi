# The covering radius and the norms of a code.

# Both bounds are proved, or the user has vouched for them.
SKEWCODES.NarrowRadius := function(C, lower, upper)
  local known;
  known := BoundsCoveringRadius(C);
  if lower > Last(known) or upper < known[1] then
    SKEWCODES.Error("the covering radius must lie from ", known[1], " to ", Last(known),
                    " (not from ", lower, " to ", upper, ")");
  fi;
  C!.boundsCoveringRadius := [Maximum(lower, known[1]) .. Minimum(upper, Last(known))];
end;

# The least radius whose balls hold enough words to meet every coset.
SKEWCODES.SphereCoveringBound := function(C)
  local radius, shell, missing;
  radius := 0;
  shell := 1;
  missing := C!.ring!.size ^ Redundancy(C) - 1;
  while missing > 0 do
    shell := shell * (WordLength(C) - radius) * (C!.ring!.size - 1) / (radius + 1);
    radius := radius + 1;
    missing := missing - shell;
  od;
  return Maximum(radius, BoundsCoveringRadius(C)[1]);
end;

SKEWCODES.InstallForOurs(CoveringRadius, [], function(C)
  local radius;
  radius := SKEWCODES.SphereCoveringBound(C);
  if radius < Last(BoundsCoveringRadius(C)) then
    radius := SKEWCODES_KERNEL.CoveringRadius(SKEWCODES.ForCosets(C, SKEWCODES_CheckRows(C)),
                                              radius, SKEWCODES.StartLongWork());
  fi;
  C!.boundsCoveringRadius := [radius];
  return radius;
end);

# GUAVA's manual allows a list of candidates here, but its setter stores the list as the radius.
Perform([SetCoveringRadius, SetBoundsCoveringRadius], function(setter)
  InstallOtherMethod(setter, "for a code of SkewCodes and candidates",
  [SKEWCODES_IsKernelCode, IsList], SUM_FLAGS, function(C, candidates)
    if IsEmpty(candidates) or not IsDenseList(candidates) or not ForAll(candidates, IsInt) then
      SKEWCODES.Refuse("candidates", ["a nonempty list of integers"], candidates);
    fi;
    SKEWCODES.NarrowRadius(C, Minimum(candidates), Maximum(candidates));
  end);
end);

# Whether the table of cosets takes a second or so at most.
SKEWCODES.HasFewCosets := C ->
  Redundancy(C) <= 30 and WordLength(C) * C!.ring!.size ^ Redundancy(C) <= 2 ^ 30;

SKEWCODES.InstallForOurs(GeneralLowerBoundCoveringRadius, [], function(C)
  if SKEWCODES.HasFewCosets(C) then
    return CoveringRadius(C);
  fi;
  return SKEWCODES.SphereCoveringBound(C);
end);

SKEWCODES.InstallForOurs(GeneralUpperBoundCoveringRadius, [], function(C)
  if SKEWCODES.HasFewCosets(C) then
    return CoveringRadius(C);
  fi;
  return Minimum(Last(BoundsCoveringRadius(C)), UpperBoundCoveringRadiusStrength(C));
end);

# GUAVA's formula holds only for binary codes.
SKEWCODES.InstallForOurs(UpperBoundCoveringRadiusCyclicCode, [], function(C)
  local weight;
  weight := Number(CoefficientsOfUnivariatePolynomial(GeneratorPol(C)), c -> not IsZero(c));
  if C!.ring!.size > 2 then
    return Redundancy(C);
  fi;
  return Redundancy(C) + 1 - QuoInt(weight + 1, 2);
end);

SKEWCODES.InstallForOurs(ExhaustiveSearchCoveringRadius, [IsBool],
                         {C, stopSoon} -> [CoveringRadius(C)]);

# A coset leader of the weight `stop` or as heavy as can be found, and no lighter than the one of
# `start`. Every part of a leader is a leader. So one that cannot grow at a position never will
# later, and a single pass is enough.
SKEWCODES.HeavyLeader := function(C, stop, start)
  local R, leader, hole, i, c;
  R := C!.ring;
  leader := start - SKEWCODES.HammingNearest(C, start);
  if Redundancy(C) > 0 and SKEWCODES.HasFewCosets(C) then
    hole := SKEWCODES_KERNEL.DeepHole(SKEWCODES.ForCosets(C, SKEWCODES_CheckRows(C)),
                                      SKEWCODES.StartLongWork());
    SKEWCODES.NarrowRadius(C, SKEWCODES_KERNEL.Weight(hole), SKEWCODES_KERNEL.Weight(hole));
    while SKEWCODES_KERNEL.Weight(hole) > Maximum(stop, SKEWCODES_KERNEL.Weight(leader)) do
      hole := SKEWCODES.Remainder(hole, R!.x ^ Degree(hole));
    od;
    return [leader, hole][PositionMaximum([leader, hole], SKEWCODES_KERNEL.Weight)];
  fi;
  for i in Difference([1 .. WordLength(C)], SKEWCODES.SupportOf(C, leader)) do
    SKEWCODES.NarrowRadius(C, SKEWCODES_KERNEL.Weight(leader), WordLength(C));
    if SKEWCODES_KERNEL.Weight(leader) >= Minimum(stop, Redundancy(C)) then
      break;
    fi;
    c := First(List([1 .. Minimum(R!.size - 1, 15)], j -> Z(R!.prime, R!.degree) ^ j),
      c -> MinimumDistance(C, leader + c * R!.x ^ (i - 1)) > SKEWCODES_KERNEL.Weight(leader));
    if c <> fail then
      leader := leader + c * R!.x ^ (i - 1);
    fi;
  od;
  SKEWCODES.NarrowRadius(C, SKEWCODES_KERNEL.Weight(leader), WordLength(C));
  return leader;
end;

# A negative distance means none, as in GUAVA.
SKEWCODES.InstallForOurs(IncreaseCoveringRadiusLowerBound, [IsInt, IsObject],
function(C, stop, start)
  local leader;
  start := SKEWCODES.PackWord(C, start, WordLength(C), "startword");
  if stop < 0 and SKEWCODES.HasFewCosets(C) then
    return CoveringRadius(C);
  elif stop < 0 then
    stop := WordLength(C);
  fi;
  leader := SKEWCODES.HeavyLeader(C, stop, start);
  return rec(boundsCoveringRadius := ShallowCopy(BoundsCoveringRadius(C)),
             cosetLeader := SKEWCODES.Codeword(leader, WordLength(C)));
end);

SKEWCODES.InstallForOurs(IncreaseCoveringRadiusLowerBound, [IsObject], function(C, stopOrStart)
  if IsInt(stopOrStart) then
    return IncreaseCoveringRadiusLowerBound(C, stopOrStart, Zero(C));
  fi;
  return IncreaseCoveringRadiusLowerBound(C, -1, stopOrStart);
end);

SKEWCODES.InstallForOurs(IncreaseCoveringRadiusLowerBound, [],
                         C -> IncreaseCoveringRadiusLowerBound(C, -1));

# The words with one value at the position are a coset of those with zero there. With that position
# as the first check, their syndromes differ only in the first entry.
SKEWCODES.InstallForOurs(CoordinateNorm, [IsInt], function(C, position)
  local checks;
  SKEWCODES.RequireRange("position", position, 1, WordLength(C));
  if ForAll(SKEWCODES_Rows(C), row -> IsZero(SKEWCODES.Coefficient(row, position - 1))) then
    return CoveringRadius(C) + (C!.ring!.size - 1) * WordLength(C);
  fi;
  checks := Concatenation([C!.ring!.x ^ (position - 1)], SKEWCODES_CheckRows(C));
  return SKEWCODES_KERNEL.HeaviestLine(SKEWCODES.ForCosets(C, checks), SKEWCODES.StartLongWork());
end);

# GUAVA takes the maximum over the codewords only, and not over all words. The distances to linear
# parts depend only on the coset of their intersection.
SKEWCODES.TakeOver("GeneralizedCodeNorm", function(C, parts...)
  local R, common;
  if not IsCode(C) then
    SKEWCODES.Refuse("C", ["a GUAVA code"], C);
  fi;
  R := SkewPolynomialRing(LeftActingDomain(C), 0);
  SKEWCODES.RequireCover(R, C, parts, "subcodes");
  common := SKEWCODES.CodeOfBasis(R, [], WordLength(C), "code");
  if ForAll(parts, IsLinearCode) then
    common := Iterated(List(parts, FastLinearCode), IntersectionCode);
  fi;
  parts := List(parts, part -> SKEWCODES.AllWords(R, part));
  return Maximum(List(SyndromeTable(common), function(row)
    local word, distances;
    word := SKEWCODES.Pack(R, row[1], "word");
    distances := List(parts, part -> Minimum(List(part, c -> SKEWCODES_KERNEL.Weight(c - word))));
    return Minimum(distances) + Maximum(distances);
  end));
end);
