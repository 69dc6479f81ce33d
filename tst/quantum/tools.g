# Quantum codes by their definitions.

# The inner products of the rows, where the second factor is raised to the power r.
Slow.Gram := {M, N, r} -> List(M, u -> List(N, v -> Sum([1 .. Length(u)], i -> u[i] * v[i] ^ r)));

Slow.WeightOutside := function(C, subcode)
  local outside;
  outside := Difference(Slow.Words(C), Slow.Words(subcode));
  if not IsEmpty(outside) then
    return Minimum(List(outside, Slow.Weight));
  elif Dimension(C) = 0 then
    return WordLength(C);
  fi;
  return Slow.Distance(C);
end;

Slow.SymplecticPartner := v -> Concatenation(List([1 .. Length(v) / 2], i -> [-v[2 * i], v[2 * i - 1]]));

# [n, k, d] from a stabilizer matrix over GF(q), or `fail` if its rows do not commute.
Slow.StabilizerParameters := function(S, q)
  local n, checks, errors;
  n := Length(S[1]) / 2;
  checks := TransposedMat(List(S, Slow.SymplecticPartner));
  if not IsZero(S * checks) or not IsSubset(GF(q), Flat(S)) then
    return fail;
  fi;
  errors := AsList(VectorSpace(GF(q), NullspaceMat(checks)));
  if RankMat(S) < n then
    errors := Difference(errors, AsList(VectorSpace(GF(q), S)));
  fi;
  return [n, n - RankMat(S), Minimum(Difference(
    Set(errors, v -> Number([1 .. n], i -> not IsZero(v{[2 * i - 1, 2 * i]}))), [0]))];
end;
