SKEWCODES.WithLeadingCoefficient := function(f, monicFactors)
  if IsEmpty(monicFactors) then
    return [f];
  fi;
  monicFactors[1] := LeadingCoefficient(f) * monicFactors[1];
  return monicFactors;
end;

InstallOtherMethod(Factors, "for a skew polynomial", [IsSkewPolynomial], function(f)
  if IsZero(f) then
    return [f];
  fi;
  return SKEWCODES.WithLeadingCoefficient(f, SKEWCODES_KERNEL.Factors(f));
end);

InstallMethod(Factors, "for a skew polynomial ring and an element",
[IsSkewPolynomialRing, IsRingElement], {R, f} -> Factors(SKEWCODES.InRing(R, f, "f")));

InstallOtherMethod(IsIrreducible, "for a skew polynomial", [IsSkewPolynomial],
f -> not IsZero(f) and List(SKEWCODES_KERNEL.PrimaryParts(f), part -> part.layers) = [[1]]);

InstallMethod(IsIrreducibleRingElement, "for a skew polynomial ring and an element",
[IsSkewPolynomialRing, IsRingElement], {R, f} -> IsIrreducible(SKEWCODES.InRing(R, f, "f")));

SKEWCODES.Install(NrFactorizations, "for a skew polynomial", [IsSkewPolynomial],
f -> SKEWCODES_KERNEL.NrFactorizations(f));

# A step of the path has taken entry `number` of the irreducible right divisors of `rest`.
SKEWCODES.CompleteFactorization := function(path, rest)
  local divisors;
  while Degree(rest) > 0 do
    divisors := EnumeratorOfIrreducibleRightDivisors(rest);
    Add(path, rec(rest := rest, divisors := divisors, number := 1, factor := divisors[1]));
    rest := SKEWCODES.Quotient(rest, Last(path).factor);
  od;
  return path;
end;

# `fail` after the last one. The argument is left as it is, for copies and for interrupts.
SKEWCODES.NextFactorization := function(path)
  local depth, step;
  depth := First([Length(path), Length(path) - 1 .. 1],
                 i -> path[i].number < Length(path[i].divisors));
  if depth = fail then
    return fail;
  fi;
  step := ShallowCopy(path[depth]);
  step.number := step.number + 1;
  step.factor := step.divisors[step.number];
  return SKEWCODES.CompleteFactorization(Concatenation(path{[1 .. depth - 1]}, [step]),
                                         SKEWCODES.Quotient(step.rest, step.factor));
end;

SKEWCODES.Install(IteratorOfFactorizations, "for a skew polynomial", [IsSkewPolynomial],
function(f)
  SKEWCODES.RequireNonzero("f", f);
  return IteratorByFunctions(rec(
    path := SKEWCODES.CompleteFactorization([], LeftMonicAssociate(f)),
    IsDoneIterator := iterator -> IsBool(iterator!.path),
    NextIterator := function(iterator)
      local factors;
      if IsDoneIterator(iterator) then
        ErrorNoReturn("<iterator> must have a factorisation left (not be exhausted)");
      fi;
      factors := Reversed(List(iterator!.path, step -> step.factor));
      iterator!.path := SKEWCODES.NextFactorization(iterator!.path);
      return SKEWCODES.WithLeadingCoefficient(f, factors);
    end,
    ShallowCopy := iterator -> rec(path := iterator!.path)));
end);

SKEWCODES.InstallForPair(AreSimilarSkewPolynomials, function(f, g)
  SKEWCODES.RequireNonzero("g", g);
  return SKEWCODES_KERNEL.PrimaryParts(f) = SKEWCODES_KERNEL.PrimaryParts(g);
end);
