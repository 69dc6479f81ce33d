Bench.sections.arithmetic := function()
  local q, R, f, g, long, compare, ntl;
  for q in [4, 9, 256, 8, 16, 25, 27, 49, 64, 81] do
    R := SkewPolynomialRing(GF(q));
    f := Bench.Random(R, 1000);
    g := Bench.Random(R, 1000);
    long := Bench.Random(R, 2000);
    compare := function(name, work, target)
      Bench.Compare(Bench.Name(name, ", GF(", q, ")"), Bench.Seconds(work), "NTL", ntl, target);
    end;
    ntl := Bench.Commutative("product", R, 1000);
    compare("product, degree 1000", {} -> f * g, 1);
    ntl := Bench.Commutative("division", R, 1000);
    compare("right division, 2000 by 1000", {} -> RightQuotientRemainder(long, g), 3);
    compare("left division, 2000 by 1000", {} -> LeftQuotientRemainder(long, g), 3);
    ntl := Bench.Commutative("gcd", R, 1000);
    compare("gcrd, degree 1000", {} -> RightGcd(f, g), 30);
    compare("gcld, degree 1000", {} -> LeftGcd(f, g), 30);
  od;
end;
