Bench.sections.derivations := function()
  local q, rings, lists, compare;
  for q in [4, 9, 256, 8, 25, 81] do
    rings := List([Z(q), 0], beta -> SkewPolynomialRing(GF(q), 1, rec(derivation := beta)));
    lists := List([1, 2], i -> CoefficientsOfSkewPolynomial(Bench.Random(rings[2], 1000)));
    compare := function(name, workIn, target)
      Bench.Compare(Bench.Name(name, ", GF(", q, ")"), Bench.Seconds(workIn(rings[1])),
                    "no derivation", Bench.Seconds(workIn(rings[2])), target);
    end;
    compare("product with a derivation, degree 1000", function(R)
      local f, g;
      f := SkewPolynomial(R, lists[1]);
      g := SkewPolynomial(R, lists[2]);
      return {} -> f * g;
    end, 1 / 5);
    # The variable is changed only here, where coefficients go in and out.
    compare("the same, from and to lists", R -> {} ->
      CoefficientsOfSkewPolynomial(SkewPolynomial(R, lists[1]) * SkewPolynomial(R, lists[2])),
      1 / 5);
  od;
end;
