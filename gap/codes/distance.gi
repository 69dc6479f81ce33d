# GUAVA's own bounds are never read: a wrong one would become a wrong distance.

SKEWCODES.PublishBounds := function(C, bounds)
  if not IsBound(C!.lowerBoundMinimumDistance) or C!.lowerBoundMinimumDistance < bounds.lower
     or bounds.lower = bounds.upper then
    C!.lowerBoundMinimumDistance := bounds.lower;
  fi;
  if not IsBound(C!.upperBoundMinimumDistance) or C!.upperBoundMinimumDistance > bounds.upper
     or bounds.lower = bounds.upper then
    C!.upperBoundMinimumDistance := bounds.upper;
  fi;
  if bounds.lower = bounds.upper then
    SetMinimumDistance(C, bounds.lower);
  fi;
end;

SKEWCODES.RaiseLowerBound := function(C, bound)
  C!.bounds.lower := Maximum(C!.bounds.lower, bound);
  SKEWCODES.PublishBounds(C, C!.bounds);
end;

SKEWCODES.SetDistance := function(C, distance)
  SKEWCODES.RaiseLowerBound(C, distance);
  SKEWCODES.PublishBounds(C, rec(lower := distance, upper := distance));
end;

SKEWCODES.ForKernel := function(C)
  local code;
  code := rec(zero := C!.ring!.zero, length := WordLength(C), period := C!.period);
  if IsSkewModuleCode(C) then
    code.generators := C!.generator;
  else
    code.generators := SKEWCODES_Rows(C);
  fi;
  return code;
end;

# A code from Construction X has no shift, but its parts `C!.nested` have, and their distances bound
# its own from both sides.
SKEWCODES.BoundByParts := function(C, boundsOf)
  local parts, light, lower;
  parts := C!.nested;
  lower := boundsOf(parts.code).lower + boundsOf(parts.auxiliary).lower;
  if Dimension(parts.subcode) > 0 then
    light := boundsOf(parts.subcode);
    lower := Minimum(lower, light.lower);
    if light.upper <= C!.bounds.upper then
      C!.bounds.upper := light.upper;
      C!.bounds.word := SKEWCODES.Pack(C!.ring, VectorCodeword(light.word), "word");
    fi;
  fi;
  if Dimension(parts.auxiliary) = Dimension(parts.code) - Dimension(parts.subcode)
     and Dimension(parts.auxiliary) > 0 then
    C!.bounds.lower := Maximum(C!.bounds.lower, lower);
  fi;
  SKEWCODES.PublishBounds(C, C!.bounds);
end;

# Improves the bounds of a linear code, for ever if `milliseconds` is `fail`.
SKEWCODES.ImproveBounds := function(C, milliseconds)
  local own, finished, start, left;
  start := NanosecondsSinceEpoch();
  left := function(share)
    if milliseconds = fail then
      return fail;
    fi;
    return Maximum(1, Int(share * (milliseconds - (NanosecondsSinceEpoch() - start) / 10 ^ 6)));
  end;
  own := SKEWCODES.AsKernelCode(C, "C");
  finished := Dimension(own) = 0;
  if not finished and IsBound(own!.nested) then
    SKEWCODES.BoundByParts(own, part -> SKEWCODES.ImproveBounds(part, left(1 / 2)));
    finished := IsBound(own!.bounds.word) and own!.bounds.lower = own!.bounds.upper;
  fi;
  finished := finished or SKEWCODES_KERNEL.Distance(SKEWCODES.ForKernel(own), fail,
    own!.bounds, left(1), SKEWCODES.StartLongWork());
  SKEWCODES.PublishBounds(own, own!.bounds);
  SKEWCODES.PublishBounds(C, own!.bounds);
  if not finished then
    SKEWCODES_KERNEL.RaiseInterrupt();
  fi;
  return rec(lower := own!.bounds.lower, upper := own!.bounds.upper,
             word := SKEWCODES.Codeword(own!.bounds.word, WordLength(C)));
end;

# The lightest word of C that is not orthogonal to all checks, as bounds with a packed word. The
# shift of C must preserve the words that are.
SKEWCODES.LightestFailing := function(C, checks, lowerBound)
  local bounds;
  bounds := rec(lower := lowerBound, upper := WordLength(C));
  if not SKEWCODES_KERNEL.Distance(SKEWCODES.ForKernel(C), checks, bounds, fail,
                                   SKEWCODES.StartLongWork()) then
    SKEWCODES_KERNEL.RaiseInterrupt();
  fi;
  return bounds;
end;

SKEWCODES.Install(MinimumDistanceWitness, "for a linear code", [IsCode], function(C)
  local bounds;
  bounds := SKEWCODES.ImproveBounds(C, fail);
  return rec(distance := bounds.upper, word := bounds.word);
end);

SKEWCODES.Milliseconds := function(seconds)
  if not (IsRat(seconds) or IsFloat(seconds))
     or not (Float(seconds) > 0. and Float(seconds) <= 1.e9) then
    SKEWCODES.Refuse("seconds", ["a positive number of at most 10^9"], seconds);
  fi;
  return Int(1000 * seconds) + 1;
end;

SKEWCODES.Install(MinimumDistanceBounds, "for a linear code and a time", [IsCode, IsObject],
function(C, seconds)
  return SKEWCODES.ImproveBounds(C, SKEWCODES.Milliseconds(seconds));
end);

InstallMethod(MinimumDistance, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> MinimumDistanceWitness(C).distance);

InstallMethod(MinimumWeight, "for a code of SkewCodes", [SKEWCODES_IsKernelCode], MinimumDistance);

InstallMethod(UpperBoundMinimumDistance, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> C!.upperBoundMinimumDistance);

InstallMethod(WeightDistribution, "for a code of SkewCodes", [SKEWCODES_IsKernelCode], function(C)
  local weights;
  weights := SKEWCODES_KERNEL.Weights(SKEWCODES.ForKernel(C), SKEWCODES.StartLongWork());
  if Dimension(C) > 0 then
    SKEWCODES.SetDistance(C, PositionNot(weights, 0, 1) - 1);
  fi;
  return weights;
end);
