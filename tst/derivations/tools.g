# Rings with a derivation, and their arithmetic by the defining rule on lists of coefficients.

Slow.WithDerivation := {F, s, beta} -> SkewPolynomialRing(F, s, rec(derivation := beta));

# One for each back end that has an automorphism.
Slow.DerivationRings := {} -> List(Filtered(Slow.rings, R -> not IsCommutative(R)),
  R -> Slow.WithDerivation(CoefficientsRing(R), 1, Slow.Unit(R)));

Slow.Delta := {R, c} -> DerivationConstant(R) * (Slow.Theta(R, c, 1) - c);

Slow.TimesX := function(R, list)
  local zero;
  zero := [Zero(CoefficientsRing(R))];
  return Concatenation(zero, List(list, c -> Slow.Theta(R, c, 1)))
         + Concatenation(List(list, c -> Slow.Delta(R, c)), zero);
end;

Slow.DerivationProduct := function(R, f, g)
  local sum, c;
  sum := 0 * g;
  for c in f do
    sum := sum + c * g;
    g := Slow.TimesX(R, g);
  od;
  return sum;
end;

Slow.Listed := f -> List(CoefficientsOfSkewPolynomial(f), IdFunc);

# The rows g, x * g, ... of length n.
Slow.DerivationRows := function(g, n)
  local R, rows, row;
  R := RingOfSkewPolynomial(g);
  rows := [];
  row := Slow.Listed(g);
  while Length(row) <= n do
    Add(rows, row + ListWithIdenticalEntries(n, 0 * row[1]));
    row := Slow.TimesX(R, row);
  od;
  return rows;
end;

# The lines of a search, from all codes and their distances.
Slow.TableOf := function(codes, distance)
  return List(Set(codes, Dimension), function(k)
    local distances;
    distances := List(Filtered(codes, C -> Dimension(C) = k), distance);
    return [k, Length(distances), Maximum(distances), Length(Positions(distances, Maximum(distances)))];
  end);
end;
