# x - b is z - (b + beta). Where x acts as delta, z acts by c -> theta(c) * beta.

SKEWCODES.InstallEvaluationOnZ := function(value, vanishing, interpolated, toPoints)
  local pointsOf;
  pointsOf := {R, points} -> toPoints(R, SKEWCODES.Pack(R, points, "points"), Length(points));
  SKEWCODES.InstallForDerivation(value, [SKEWCODES_HasDerivation, IsObject], function(f, b)
    local R;
    R := FamilyObj(f)!.ring;
    return SKEWCODES.Coefficient(
      SKEWCODES_KERNEL.Values(f, toPoints(R, SKEWCODES.Constant(R, b, "b"), 1)), 0);
  end);
  SKEWCODES.InstallForDerivation(vanishing, [IsRingWithDerivation, IsList],
    {R, points} -> SKEWCODES_KERNEL.Interpolate(pointsOf(R, points), R!.zero).vanishing);
  SKEWCODES.InstallForDerivation(interpolated, [IsRingWithDerivation, IsList, IsList],
    {R, points, values} -> SKEWCODES_KERNEL.Interpolate(pointsOf(R, points),
      SKEWCODES.PackOfLength(R, values, Length(points), "values")).interpolant);
end;

SKEWCODES.InstallEvaluationOnZ(Value, VanishingSkewPolynomial, InterpolatedSkewPolynomial,
{R, packed, count} ->
  SKEWCODES.RemainderPoints(packed + R!.beta * SKEWCODES.Ones(R, count), count));

SKEWCODES.InstallEvaluationOnZ(OperatorValue, OperatorVanishingSkewPolynomial,
OperatorInterpolatedSkewPolynomial, {R, packed, count} ->
  rec(count := count, starts := packed, multipliers := R!.beta * SKEWCODES.Ones(R, count)));

Perform([RightRoots, LeftRoots], function(roots)
  SKEWCODES.InstallForDerivation(roots, [SKEWCODES_HasDerivation],
    f -> Set(roots(SKEWCODES.OnZ(f)), b -> b - DerivationConstant(FamilyObj(f)!.ring)));
end);
