# The number of levels of a quantum digit.
SKEWCODES.QuantumLevels := {R, form} -> R!.prime ^ (R!.degree - SKEWCODES.Conjugation(R, form));

# The least weight of a word of C outside the subcode; the distance of C if there is none.
SKEWCODES.WeightOutside := function(C, subcode)
  local lightest, checks;
  if Dimension(subcode) in [0, Dimension(C)] then
    return MinimumDistance(C);
  fi;
  lightest := MinimumDistanceWitness(C);
  if not lightest.word in subcode then
    return lightest.distance;
  fi;
  checks := SKEWCODES.RowsIn(C!.ring, SKEWCODES_CheckRows(subcode));
  # The search may use the shift of C only if the subcode is known to be invariant too.
  if not IsSkewConstacyclicCode(C)
     or IsBool(SKEWCODES.GeneratorFor(C!.ring, subcode, ShiftConstant(C))) then
    C := SKEWCODES.CodeOfBasis(C!.ring, SKEWCODES_Rows(C), WordLength(C), "code");
  fi;
  return SKEWCODES.LightestFailing(C, checks, lightest.distance).upper;
end;

# A code and its dual as `small` inside `large`, whichever of the two the user gave.
SKEWCODES.NestedDuals := function(C, form)
  local dual, pair;
  C := SKEWCODES.AsKernelCode(C, "C");
  dual := SKEWCODES.DualFor(C, form);
  if Dimension(dual) <= Dimension(C) then
    pair := rec(small := dual, large := C);
  else
    pair := rec(small := C, large := dual);
  fi;
  if not SKEWCODES.IsSubcode(pair.small, pair.large) then
    SKEWCODES.Error("<C> must contain its ", form, " dual or lie in it, and so meet it in ",
      "dimension ", Dimension(pair.small), " (not ", Dimension(SKEWCODES.HullFor(C, form)), ")");
  fi;
  return pair;
end;

SKEWCODES.CssPair := function(C, D)
  local missing;
  C := SKEWCODES.AsKernelCode(C, "C");
  D := SKEWCODES.AsKernelCode(D, "D");
  SKEWCODES.RequireOneSpace(C, D);
  if not SKEWCODES.IsSubcode(DualCode(D), C) then
    missing := Redundancy(D) - Dimension(IntersectionCode(C, DualCode(D)));
    SKEWCODES.Error("<C> must contain the dual of <D> (not miss ", missing, " of its ",
                    Redundancy(D), " dimensions)");
  fi;
  return rec(C := C, D := D);
end;

SKEWCODES.Install(QuantumCodeParameters, "for a linear code and a form", [IsCode, IsString],
function(C, form)
  local pair, d;
  pair := SKEWCODES.NestedDuals(C, form);
  d := SKEWCODES.WeightOutside(pair.large, pair.small);
  return rec(q := SKEWCODES.QuantumLevels(pair.large!.ring, form), n := WordLength(C),
             k := Dimension(pair.large) - Dimension(pair.small), d := d,
             pure := d = MinimumDistance(pair.large));
end);

SKEWCODES.Install(QuantumCodeParameters, "for two linear codes", [IsCode, IsCode], function(C, D)
  local pair, result;
  pair := SKEWCODES.CssPair(C, D);
  result := rec(q := pair.C!.ring!.size, n := WordLength(C),
                k := Dimension(pair.C) - Redundancy(pair.D),
                dX := SKEWCODES.WeightOutside(pair.C, DualCode(pair.D)),
                dZ := SKEWCODES.WeightOutside(pair.D, DualCode(pair.C)));
  result.d := Minimum(result.dX, result.dZ);
  result.pure := result.d = Minimum(MinimumDistance(pair.C), MinimumDistance(pair.D));
  return result;
end);

SKEWCODES.Install(EntanglementAssistedParameters, "for a linear code and a form",
[IsCode, IsString], function(C, form)
  local hull;
  C := SKEWCODES.AsKernelCode(C, "C");
  hull := SKEWCODES.HullFor(C, form);
  return rec(q := SKEWCODES.QuantumLevels(C!.ring, form), n := WordLength(C),
             k := Dimension(C) - Dimension(hull), d := SKEWCODES.WeightOutside(C, hull),
             c := Redundancy(C) - Dimension(hull));
end);

SKEWCODES.InstallEuclidean := function(operation)
  SKEWCODES.Install(operation, "for a linear code", [IsCode], C -> operation(C, "euclidean"));
end;

Perform([QuantumCodeParameters, EntanglementAssistedParameters], SKEWCODES.InstallEuclidean);
