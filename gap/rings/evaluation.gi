# The kernel has one evaluation: x acts by c -> theta(c) * multiplier, from a start value.

SKEWCODES.Ones := {R, count} -> SKEWCODES.TryPack(R, ListWithIdenticalEntries(count, 1));

SKEWCODES.RemainderPoints := {packed, count} ->
  rec(count := count, starts := SKEWCODES.Ones(FamilyObj(packed)!.ring, count),
      multipliers := packed);

SKEWCODES.OperatorPoints := {packed, count} ->
  rec(count := count, starts := packed,
      multipliers := SKEWCODES.Ones(FamilyObj(packed)!.ring, count));

SKEWCODES.ValueAt := {f, b, toPoints} -> SKEWCODES.Coefficient(
  SKEWCODES_KERNEL.Values(f, toPoints(SKEWCODES.Constant(FamilyObj(f)!.ring, b, "b"), 1)), 0);

InstallOtherMethod(Value, "for a skew polynomial and a field element",
[IsSkewPolynomial, IsObject], {f, b} -> SKEWCODES.ValueAt(f, b, SKEWCODES.RemainderPoints));

SKEWCODES.Install(OperatorValue, "for a skew polynomial and a field element",
[IsSkewPolynomial, IsRingElement], {f, b} -> SKEWCODES.ValueAt(f, b, SKEWCODES.OperatorPoints));

SKEWCODES.InstallInterpolation := function(vanishing, interpolated, toPoints)
  local pointsOf;
  pointsOf := {R, points} -> toPoints(SKEWCODES.Pack(R, points, "points"), Length(points));
  SKEWCODES.Install(vanishing, "for a ring and points", [IsSkewPolynomialRing, IsList],
    {R, points} -> SKEWCODES_KERNEL.Interpolate(pointsOf(R, points), R!.zero).vanishing);
  SKEWCODES.Install(interpolated, "for a ring, points and values",
    [IsSkewPolynomialRing, IsList, IsList],
    {R, points, values} -> SKEWCODES_KERNEL.Interpolate(pointsOf(R, points),
      SKEWCODES.PackOfLength(R, values, Length(points), "values")).interpolant);
end;

SKEWCODES.InstallInterpolation(VanishingSkewPolynomial, InterpolatedSkewPolynomial,
                               SKEWCODES.RemainderPoints);
SKEWCODES.InstallInterpolation(OperatorVanishingSkewPolynomial, OperatorInterpolatedSkewPolynomial,
                               SKEWCODES.OperatorPoints);

SKEWCODES.Install(RightRoots, "for a skew polynomial", [IsSkewPolynomial],
f -> Set(RightDivisors(f, 1), g -> -SKEWCODES.Coefficient(g, 0)));

SKEWCODES.Install(LeftRoots, "for a skew polynomial", [IsSkewPolynomial],
f -> Set(LeftDivisors(f, 1), g -> -SKEWCODES.Coefficient(g, 0)));
