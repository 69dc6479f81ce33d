# GUAVA shows the entries of a codeword as powers of a. Above 65536 elements GAP's logarithms can
# take for ever, so here the same text is made with the method of Pohlig and Hellman.

# For each prime factor of q - 1, with its multiplicity, the baby steps and the giant step in the
# subgroup of that order. It is `fail` if a factor is too large.
SKEWCODES.LogarithmSteps := function(R)
  local primes, z;
  if not IsBound(R!.logarithmSteps) then
    primes := PartialFactorization(R!.size - 1, 3);
    z := R!.one * Z(R!.prime, R!.degree);
    R!.logarithmSteps := fail;
    if ForAll(primes, prime -> prime < 2 ^ 32 and IsPrimeInt(prime)) then
      R!.logarithmSteps := List(primes, function(prime)
        local root, exponents, powers;
        root := z ^ ((R!.size - 1) / prime);
        exponents := List([0 .. Minimum(prime - 1, RootInt(prime))], IdFunc);
        powers := List(exponents, i -> root ^ i);
        SortParallel(powers, exponents);
        return rec(prime := prime, powers := powers, exponents := exponents,
                   giant := root ^ (-Length(powers) mod prime));
      end);
    fi;
  fi;
  return R!.logarithmSteps;
end;

# Throughout, `known` is the logarithm of the unit c modulo `modulus`.
SKEWCODES.Logarithm := function(R, c)
  local known, modulus, steps, rest, position;
  known := 0;
  modulus := 1;
  for steps in SKEWCODES.LogarithmSteps(R) do
    rest := c * (R!.one * Z(R!.prime, R!.degree)) ^ (R!.size - 1 - known);
    rest := rest ^ ((R!.size - 1) / modulus / steps.prime);
    position := PositionSet(steps.powers, rest);
    while position = fail do
      rest := rest * steps.giant;
      known := known + modulus * Length(steps.powers);
      position := PositionSet(steps.powers, rest);
    od;
    known := (known + modulus * steps.exponents[position]) mod (modulus * steps.prime);
    modulus := modulus * steps.prime;
  od;
  return known;
end;

SKEWCODES.EntryText := function(R, c)
  local logarithm;
  if IsZero(c) or IsOne(c) then
    return String(IntFFE(c));
  elif SKEWCODES.LogarithmSteps(R) = fail then
    return StripLineBreakCharacters(ViewString(c));
  fi;
  logarithm := SKEWCODES.Logarithm(R, c);
  if logarithm = 1 then
    return "a";
  fi;
  return SKEWCODES.Text(["a^", logarithm]);
end;

SKEWCODES.TermText := function(entry, power)
  if not entry in ["1", "a"] then
    entry := Concatenation("(", entry, ")");
  elif entry = "1" and power > 0 then
    entry := "";
  fi;
  return Concatenation(entry, ["", "x", SKEWCODES.Text(["x^", power])][Minimum(power, 2) + 1]);
end;

Perform([PrintObj, ViewObj], function(operation)
  InstallMethod(operation, "for a codeword over a large field", [IsCodeword], 1, function(word)
    local vector, R, entries;
    vector := VectorCodeword(word);
    if not ForAny(vector, IsCoeffsModConwayPolRep) or Size(Field(vector)) <= 65536
       or IsPrimeField(Field(vector)) then
      TryNextMethod();
    fi;
    R := SkewPolynomialRing(GF(Characteristic(vector), DegreeFFE(vector)), 0);
    entries := List(vector, c -> SKEWCODES.EntryText(R, c));
    if word!.treatAsPoly then
      Print(JoinStringsWithSeparator(List(Reversed(Support(word)),
                                          i -> SKEWCODES.TermText(entries[i], i - 1)), " + "));
    else
      Print("[ ", JoinStringsWithSeparator(entries, " "), " ]");
    fi;
  end);
end);
