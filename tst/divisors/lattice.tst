gap> coversByPairs := {all, isDivisible} -> Filtered(Cartesian([1 .. Length(all)], [1 .. Length(all)]),
>      pair -> Number(all, h -> isDivisible(all[pair[2]], h) and isDivisible(h, all[pair[1]])) = 2);;
gap> x := SkewPolynomialRing(GF(4)).1;;  t := SkewPolynomialRing(GF(8)).1;;
gap> Filtered([x ^ 0, x ^ 3, x ^ 6 - 1, x ^ 4 + x ^ 2, Z(4) * x ^ 5 + x, t ^ 7 + Z(8), t ^ 4 + t],
>      f -> RightDivisorLattice(f) <> rec(divisors := RightDivisors(f),
>                                         covers := coversByPairs(RightDivisors(f), IsRightDivisibleBy))
>        or LeftDivisorLattice(f) <> rec(divisors := LeftDivisors(f),
>                                        covers := coversByPairs(LeftDivisors(f), IsLeftDivisibleBy)));
[  ]

# The maximal chains of a large lattice are the factorisations.
gap> lattice := RightDivisorLattice(x ^ 24 - 1);;  Length(lattice.divisors);
46895
gap> chains := Concatenation([1], 0 * [2 .. 46895]);;
gap> for cover in lattice.covers do chains[cover[2]] := chains[cover[2]] + chains[cover[1]]; od;
gap> Last(chains) = NrFactorizations(x ^ 24 - 1);
true
gap> Print(DotRightDivisorLattice(x ^ 2 + Z(4) * x));
digraph divisors {
  rankdir=BT;
  node [shape=box, style=rounded];
  edge [arrowhead=none];
  1 [label="1"];
  2 [label="x"];
  3 [label="x+w^2"];
  4 [label="x^2+w*x"];
  1 -> 2;
  1 -> 3;
  2 -> 4;
  3 -> 4;
}
gap> DotRightDivisorLattice(x ^ 2 + x + 1, "parameters");
Error, <f> must be of the form x^n - a for the labels "parameters" (not x^2+x+Z(2)^0)
gap> DotRightDivisorLattice(x, "colour");
Error, <labels> must be one of "polynomial", "parameters" (not "colour")
