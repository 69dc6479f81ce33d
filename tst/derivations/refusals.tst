#@local R, x, w, C, D, samples, answered, bounds, file, known, form, arguments, text
gap> w := Z(4);;  R := Slow.WithDerivation(GF(4), 1, w);;  x := R.1;;  C := SkewCyclicCode(x + 1, 4);;

# Each operation is called with a derivation wherever its signature has a ring, a polynomial or a
# skew code. Those that do not name the derivation in an error are the ones that the other files test.
gap> samples := [[IsSkewPolynomialRing, R], [IsSkewPolynomial, x + 1], [IsSkewModuleCode, C], [IsSkewConstacyclicCode, C]];;
gap> answered := [];;  file := Filename(DirectoryTemporary(), "table");;  FileString(file, "4,2,2");;  bounds := ReadCodeBounds(file, 4);;
gap> for known in SKEWCODES.signatures do
>      for form in Filtered(known.forms, form -> ForAny(samples, pair -> ForAny(form.filters, filter -> IsIdenticalObj(filter, pair[1])))) do
>        arguments := List(form.filters, filter -> First(Concatenation(
>          List(Filtered(samples, pair -> IsIdenticalObj(filter, pair[1])), Last),
>          Filtered([1, [1], "x", rec(), Slow.source, C, Indeterminate(GF(2)), bounds], filter), [fail])));
>        text := Slow.ErrorOf(known.operation, arguments);
>        if text = fail or PositionSublist(text, "must have no derivation") = fail then
>          AddSet(answered, NameFunction(known.operation));
>        fi;
>      od;
>    od;
gap> Difference(answered, List(SKEWCODES.unchangedByDerivation, NameFunction));
[ "AsSkewConstacyclicCode", "BestSkewConstacyclicCodes", "CentralSkewPolynomial", "CoefficientsOfSkewPolynomial",
  "DerivationConstant", "FormatSkewPolynomial", "InterpolatedSkewPolynomial", "LeftRoots",
  "OperatorInterpolatedSkewPolynomial", "OperatorValue", "OperatorVanishingSkewPolynomial",
  "ReducedCharacteristicPolynomial", "ReducedNorm", "ReducedTrace", "RightCoefficientsOfSkewPolynomial", "RightRoots",
  "ShiftConstant", "SkewCirculantMat", "SkewConstacyclicCode", "SkewConstacyclicCodes", "SkewConstacyclicShift",
  "SkewGeneratorPol", "SkewModuleCode", "SkewPolynomial", "SkewPolynomialByDigits", "SkewPolynomialByString",
  "SumOfSkewCodes", "VanishingSkewPolynomial" ]

gap> DualRightDivisor(x + 1, 4, 1);
Error, <g> must have no derivation for DualRightDivisor (not be x+Z(2)^0)
gap> SkewCheckPol(C);
Error, <C> must have no derivation for SkewCheckPol (not be a code with a derivation)
gap> SkewQuasiTwistedCode([1, x], 4, 1);
Error, <polys> must have no derivation for SkewQuasiTwistedCode (not be a list that has one)
gap> SkewQuasiTwistedCode([[1, 1], [1, x]], 4, 1);
Error, <polys> must have no derivation for SkewQuasiTwistedCode (not be a list that has one)
gap> FormatSkewCodeSearch(BestSkewConstacyclicCodes(R, 4));
Error, <results> must have no derivation for FormatSkewCodeSearch (not be a list that has one)
gap> DotRightDivisorLattice(x ^ 2 - 1, "parameters");
Error, <labels> must be "polynomial" with a derivation (not "parameters")

# No operation takes the stored coefficients for a word of a code without a derivation.
gap> D := SkewCyclicCode(SkewPolynomialRing(GF(4)).1 + 1, 4);;
gap> Filtered([{f, C} -> f * C, {f, C} -> SkewCoset(SkewQuotientModule(C!.ring, 4, 1), f), {f, C} -> Decode(C, f),
>      {f, C} -> RightGcd(f, SkewGeneratorPol(C))], call -> Slow.ErrorOf(call, [x + w + 1, D]) = fail);
[  ]
gap> x + 1 in D;  x + w + 1 in D;
true
false
