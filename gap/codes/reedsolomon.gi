# The ring of sigma, whose order is n.
SKEWCODES.SplittingRing := function(R, n)
  local fixedDegree, degree, step;
  if n mod R!.order <> 0 then
    SKEWCODES.Refuse("n", ["a multiple of the order ", R!.order, " of theta"], n);
  fi;
  fixedDegree := R!.degree / R!.order;
  degree := fixedDegree * n;
  if degree > R!.degree and not IsCheapConwayPolynomial(R!.prime, degree) then
    SKEWCODES.Refuse("n", ["a length for which GAP knows the field GF(", R!.prime, "^", degree,
                           ")"], n);
  fi;
  step := R!.step;
  while GcdInt(step, degree) <> fixedDegree do
    step := step + R!.degree;
  od;
  return SKEWCODES.Ring(R!.prime, degree, step, R!.name);
end;

SKEWCODES.NormalElement := function(S, options)
  local alpha, generator;
  if IsBound(options.alpha) then
    alpha := SKEWCODES.Constant(S, options.alpha, "alpha");
    if IsBool(SKEWCODES_KERNEL.DualNormalElement(alpha)) then
      SKEWCODES.Refuse("alpha", ["a normal element of ", S!.fieldName, " over ",
                                 FixedFieldOfTwist(S)], options.alpha);
    fi;
    return alpha;
  fi;
  generator := S!.one * Z(S!.prime, S!.degree);
  alpha := S!.one;
  while IsBool(SKEWCODES_KERNEL.DualNormalElement(alpha)) do
    alpha := alpha * generator;
  od;
  return alpha;
end;

# The same word over another field, or `fail` if it does not lie there.
SKEWCODES.OverField := function(R, word)
  if R!.size = FamilyObj(word)!.ring!.size then
    return SKEWCODES_KERNEL.Recast(R!.zero, word);
  fi;
  word := SKEWCODES.TryPack(R, CoefficientsOfSkewPolynomial(word));
  if IsInt(word) then
    return fail;
  fi;
  return word;
end;

# The checks of the code over the extension are the conjugates of alpha. Those of the dual normal
# element span the code, which makes it a Gabidulin code for tau = sigma^step.
SKEWCODES.DesignedCode := function(R, n, delta, options, name)
  local settings, S, alpha, indices, roots, g, C, tau, start;
  settings := SKEWCODES.WithOptions(options, rec(alpha := fail, first := 0, step := 1));
  if not IsInt(settings.first) then
    SKEWCODES.Refuse("first", ["an integer"], settings.first);
  elif not IsInt(settings.step) or GcdInt(settings.step, n) <> 1 then
    SKEWCODES.Refuse("step", ["an integer prime to the length ", n], settings.step);
  fi;
  S := SKEWCODES.SplittingRing(R, n);
  alpha := SKEWCODES.NormalElement(S, options);
  # sigma^m fixes F, and closing the roots under it brings the coefficients into F.
  indices := Set([0 .. delta - 2], i -> (settings.first + i * settings.step) mod R!.order);
  roots := Filtered([0 .. n - 1], i -> i mod R!.order in indices);
  g := OperatorVanishingSkewPolynomial(S,
    SKEWCODES.Unpack(SKEWCODES_KERNEL.Conjugates(alpha), n){roots + 1});
  C := SKEWCODES.ConstacyclicCode(SKEWCODES.OverField(R, g), n, 1);
  SetFilterObj(C, SKEWCODES_IsDesignedCode);
  C!.name := name;
  SetDesignedDistance(C, delta);
  SKEWCODES.RaiseLowerBound(C, delta);
  tau := SKEWCODES.Ring(S!.prime, S!.degree, S!.step * settings.step, S!.name);
  start := ApplyTwist(SKEWCODES_KERNEL.DualNormalElement(alpha),
                      settings.first + (delta - 1) * settings.step);
  C!.points := SKEWCODES.OperatorPoints(
    SKEWCODES_KERNEL.Recast(tau!.zero, SKEWCODES_KERNEL.Conjugates(start)), n);
  return C;
end;

SKEWCODES.Install(SkewReedSolomonCode, "for a ring, a dimension and options",
[IsSkewPolynomialRing, IsPosInt, IsRecord], function(R, k, options)
  if k > R!.order then
    SKEWCODES.Refuse("k", ["at most the length, which is the order ", R!.order, " of theta"], k);
  fi;
  return SKEWCODES.DesignedCode(R, R!.order, R!.order - k + 1, options, "skew Reed-Solomon code");
end);

SKEWCODES.Install(SkewReedSolomonCode, "for a ring and a dimension",
[IsSkewPolynomialRing, IsPosInt], {R, k} -> SkewReedSolomonCode(R, k, rec()));

SKEWCODES.Install(SkewBCHCode, "for a ring, a length, a designed distance and options",
[IsSkewPolynomialRing, IsPosInt, IsPosInt, IsRecord], function(R, n, delta, options)
  SKEWCODES.RequireLength(n);
  if delta > R!.order then
    SKEWCODES.Refuse("delta", ["at most the order ", R!.order,
                               " of theta, since more roots leave only the zero word"], delta);
  fi;
  return SKEWCODES.DesignedCode(R, n, delta, options, "skew BCH code");
end);

SKEWCODES.Install(SkewBCHCode, "for a ring, a length and a designed distance",
[IsSkewPolynomialRing, IsPosInt, IsPosInt], {R, n, delta} -> SkewBCHCode(R, n, delta, rec()));

# The rank of an error is at most its weight, so decoding in the rank metric finds it.
InstallMethod(SKEWCODES_Correct, "in the rank metric over the extension field",
[SKEWCODES_IsDesignedCode, IsSkewPolynomial], function(C, word)
  local redundancy, message, nearest;
  redundancy := DesignedDistance(C) - 1;
  message := SKEWCODES_KERNEL.DecodeEvaluations(C!.points, WordLength(C) - redundancy,
    SKEWCODES.OverField(FamilyObj(C!.points.starts)!.ring, word));
  if IsBool(message) then
    return fail;
  fi;
  nearest := SKEWCODES.OverField(C!.ring, SKEWCODES_KERNEL.Values(message, C!.points));
  if IsBool(nearest) or 2 * SKEWCODES_KERNEL.Weight(word - nearest) > redundancy then
    return fail;
  fi;
  return nearest;
end);
