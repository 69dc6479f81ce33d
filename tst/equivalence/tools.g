# Equivalence by its definition.

Slow.kinds := ["permutation", "monomial", "semilinear"];

Slow.Mapped := {v, map} -> Permuted(List([1 .. Length(v)],
  i -> map.scalars[i] * v[i] ^ (Characteristic(v) ^ map.frobenius)), map.permutation);

Slow.MappedCode := {C, map} -> FastLinearCode(
  List(Concatenation(GeneratorMat(C), [VectorCodeword(Zero(C))]), v -> Slow.Mapped(v, map)),
  LeftActingDomain(C));

Slow.Frobenii := function(F, kind)
  if kind = "semilinear" then
    return [0 .. DegreeOverPrimeField(F) - 1];
  fi;
  return [0];
end;

# The image under a random map of the kind.
Slow.Disguised := function(C, kind)
  local F, n, map;
  F := LeftActingDomain(C);
  n := WordLength(C);
  map := rec(scalars := ListWithIdenticalEntries(n, One(F)),
             frobenius := Random(Slow.source, Slow.Frobenii(F, kind)),
             permutation := Random(Slow.source, SymmetricGroup(n)));
  if kind <> "permutation" then
    map.scalars := List([1 .. n], i -> Slow.Unit(SkewPolynomialRing(F)));
  fi;
  return Slow.MappedCode(C, map);
end;

# Whether a disguised copy has the same canonical form, and a map of the kind leads to it.
Slow.SeesThrough := function(C, kind)
  local D, map;
  D := Slow.Disguised(C, kind);
  map := CodeEquivalence(C, D, kind);
  return map <> fail and Slow.MappedCode(C, map) = D
    and map.frobenius in Slow.Frobenii(LeftActingDomain(C), kind)
    and (kind <> "permutation" or ForAll(map.scalars, IsOne))
    and GeneratorMat(CanonicalCode(C, kind)) = GeneratorMat(CanonicalCode(D, kind));
end;

# The solutions without a zero entry of s * M = 0, by inclusion and exclusion.
Slow.NrUnitSolutions := function(M, q)
  local n;
  n := Length(M);
  if RankMat(M) = n or ForAny(TransposedMat(NullspaceMat(M)), IsZero) then
    return 0;
  fi;
  return Sum(Combinations([1 .. n]),
             free -> (-1) ^ (n - Length(free)) * q ^ (Length(free) - Length(Slow.Span(M{free}))));
end;

# The number of maps from C onto D, which have one field, length and dimension. For each
# permutation and field automorphism, the scalars solve a linear system.
Slow.NrMaps := function(C, D, kind)
  local F, n, padded, count, frobenius, rows, permutation, M;
  F := LeftActingDomain(C);
  n := WordLength(C);
  padded := M -> List(Concatenation(M, [VectorCodeword(Zero(C))]), row -> List(row, IdFunc));
  count := 0;
  for frobenius in Slow.Frobenii(F, kind) do
    rows := List(padded(GeneratorMat(C)),
                 row -> List(row, c -> c ^ (Characteristic(F) ^ frobenius)));
    for permutation in SymmetricGroup(n) do
      M := List([1 .. n], i -> ListX(rows, CheckMat(D), {g, h} -> g[i] * h[i ^ permutation]));
      M := List(M, row -> Concatenation(row, [Zero(F)]));
      if kind <> "permutation" then
        count := count + Slow.NrUnitSolutions(M, Size(F));
      elif IsZero(Sum(M)) then
        count := count + 1;
      fi;
    od;
  od;
  return count;
end;

# The entries come from a few values, so that zeros, repeats and symmetries are common.
Slow.SparseCode := function(F, n, k)
  local values;
  values := [Zero(F), Zero(F), One(F), One(F), -One(F), Slow.Unit(SkewPolynomialRing(F))];
  return FastLinearCode(List([1 .. k], i -> List([1 .. n], j -> Random(Slow.source, values))), F);
end;

Slow.GroupOrder := {C, kind} -> SKEWCODES.Classified([C], kind).groupOrders[1];

# Whether the generators keep the code and generate a group of the size that is claimed.
Slow.IsGroupOf := function(group, C)
  local q, imageOf;
  C := FastLinearCode(C);
  q := Size(LeftActingDomain(C));
  imageOf := function(v, generator)
    local image, i, point;
    image := ShallowCopy(0 * v);
    for i in PositionsProperty(v, c -> not IsZero(c)) do
      point := ((i - 1) * (q - 1) + LogFFE(v[i], Z(q)) + 1) ^ generator - 1;
      image[QuoInt(point, q - 1) + 1] := Z(q) ^ (point mod (q - 1));
    od;
    return image;
  end;
  return Size(Group(GeneratorsOfGroup(group), ())) = Size(group)
    and ForAll(GeneratorsOfGroup(group), generator -> ForAll(GeneratorMat(C),
          v -> imageOf(v, generator) in C and imageOf(Z(q) * v, generator) in C));
end;

# The extended Reed-Solomon code of length q + 1.
Slow.ConicCode := {q, k} -> FastLinearCode(List([0 .. k - 1], i -> Concatenation(
  List(AsList(GF(q)), c -> c ^ i), [QuoInt(i + 1, k) * Z(q) ^ 0])), GF(q));
