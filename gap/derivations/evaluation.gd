#! @Chapter Derivations
#! @Section Evaluation with a derivation
#!
#! `Value(f, b)` is still the remainder of <M>f</M> on right division by <M>x - b</M>. In
#! `OperatorValue` the indeterminate acts as <M>\delta</M>, so the value is
#! <M>\sum_i f_i \delta^i(b)</M>, and that of a product is again that of the composed maps. Roots,
#! vanishing polynomials and interpolation follow these two definitions.
#! @BeginExampleSession
#! gap> w := Z(8);;  R := SkewPolynomialRing(GF(8), 1, rec(derivation := w));;
#! gap> x := R.1;;  Value(x^2, w) = w^2 * w + w * (w^2 - w);
#! true
#! gap> OperatorValue(x, w) = w * (w^2 - w);
#! true
#! gap> OperatorVanishingSkewPolynomial(R, [1]);
#! x
#! @EndExampleSession
