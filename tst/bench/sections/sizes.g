Bench.sections.sizes := function()
  local R, f, g, long, q, product;
  R := SkewPolynomialRing(GF(4));
  f := Bench.Random(R, 30);
  g := Bench.Random(R, 30);
  Bench.Compare("product, degree 30, GF(4)", Bench.Seconds({} -> f * g),
                "Sage", Bench.Sage("product", 4, 30), 300);
  for q in [4, 9] do
    R := SkewPolynomialRing(GF(q));
    f := Bench.Random(R, 100000);
    g := Bench.Random(R, 100000);
    long := Bench.Random(R, 200000);
    product := Bench.Seconds({} -> f * g);
    Bench.Compare(Bench.Name("product, degree 100,000, GF(", q, ")"), product, "NTL or FLINT",
      Minimum(Bench.Commutative("product", R, 100000), Bench.Commutative("flint", R, 100000)), 1 / 3);
    Bench.Compare(Bench.Name("division, 200,000 by 100,000, GF(", q, ")"),
      Bench.Seconds({} -> RightQuotientRemainder(long, g)), "our product", product, 1 / 5);
  od;
  for R in [SkewPolynomialRing(GF(2 ^ 64)), SkewPolynomialRing(GF(5 ^ 20))] do
    f := Bench.Random(R, 200);
    g := Bench.Random(R, 200);
    long := Bench.Random(R, 400);
    Bench.Compare(Bench.Name("product, degree 200, ", R!.fieldName), Bench.Seconds({} -> f * g),
                  "Sage", Bench.Sage("product", R!.size, 200), 50);
    Bench.Compare(Bench.Name("division, 400 by 200, ", R!.fieldName),
      Bench.Seconds({} -> RightQuotientRemainder(long, g)),
      "Sage", Bench.Sage("division", R!.size, 200), 50);
    Bench.Compare(Bench.Name("gcrd, degree 200, ", R!.fieldName),
      Bench.Seconds({} -> RightGcd(f, g)), "Sage", Bench.Sage("gcd", R!.size, 200), 5);
  od;
end;
