#! @Chapter Text in and out
#! @Section Viewing powers of w
#!
#! After `SetUserPreference("SkewCodes", "Notation", "w")`, the prompt shows polynomials, and their
#! fractions and cosets, as `FormatSkewPolynomial` writes them. `"GAP"` restores the default.
#! `Print` and `String` do not change, so that &GAP; can still read what they write.
#! `WriteGapIniFile()` keeps the choice for later sessions.
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> SetUserPreference("SkewCodes", "Notation", "w");
#! gap> (x + Z(4)) * (x + 1);
#! x^2+w^2*x+w
#! gap> SetUserPreference("SkewCodes", "Notation", "GAP");
#! @EndExampleSession

DeclareUserPreference(rec(
  name := "Notation",
  description := ["How skew polynomials are viewed: \"GAP\" shows Z(2^2)^2*x, and \"w\" w^2*x."],
  default := "GAP",
  values := ["GAP", "w"],
  multi := false,
  package := "SkewCodes"));
