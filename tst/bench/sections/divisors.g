Bench.sections.divisors := function()
  local x, divisors, lists, family, bytes, R, f, M;
  x := SkewPolynomialRing(GF(9)).1;
  Bench.Compare("all 5,776 divisors of x^12 - 1, GF(9)", Bench.Afresh({} -> RightDivisors(x ^ 12 - 1)),
                "Sage", Bench.Sage("divisors", 9, 12), 2000);
  x := SkewPolynomialRing(GF(4)).1;
  divisors := RightDivisors(x ^ 30 - 1);
  lists := List(divisors, CoefficientsOfSkewPolynomial);
  family := FamilyObj(Z(4));
  Bench.Compare("all 240,065 divisors of x^30 - 1, GF(4)",
    Bench.Afresh({} -> RightDivisors(x ^ 30 - 1)), "GAP's polynomials",
    Bench.Seconds({} -> List(lists, list -> UnivariatePolynomialByCoefficients(family, list, 1))), 3);
  bytes := QuoInt(MemoryUsage(divisors), Length(divisors));
  Bench.Line(["memory for each of them", Bench.Name(bytes, " bytes"), "", "",
              "under 150 bytes"], bytes < 150);
  Bench.Within("number of divisors of x^10000 - 1, GF(4)",
               Bench.Afresh({} -> NrRightDivisors(x ^ 10000 - 1)), 1);
  Bench.Within("lattice of the 46,895 divisors of x^24 - 1, GF(4)",
               Bench.Afresh({} -> RightDivisorLattice(x ^ 24 - 1)), 3);
  R := SkewPolynomialRing(GF(256));
  Bench.Compare("factors, degree 100, GF(256)", Bench.Seconds({} -> Factors(Bench.Random(R, 100))),
                "Sage", Bench.Sage("factor", 256, 100), 100);
  Bench.Within("factors, degree 1000, GF(256)",
               Bench.Seconds({} -> Factors(Bench.Random(R, 1000))), 3);
  f := Bench.Random(SkewPolynomialRing(GF(16)), 999);
  M := SkewCirculantMat(f, 1000, Z(16));
  Bench.Compare("1000 by 1000 circulant, GF(16)",
    Bench.Seconds({} -> SkewCirculantMat(f, 1000, Z(16))),
    "MutableCopyMat", Bench.Seconds({} -> MutableCopyMat(M)), 1 / 3);
end;
