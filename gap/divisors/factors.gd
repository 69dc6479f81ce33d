#! @Chapter Divisors and factors
#! @Section Factorisation
#!
#! `Factors(f)` is a list of irreducible polynomials with the product <M>f</M>, the same on every
#! run. All are monic but the first, which takes the leading coefficient; for a constant the list
#! is `[f]`. `IsIrreducible(f)` tells whether <M>f</M> has positive degree and no proper divisor
#! but 1.

#! @BeginGroup factorizations
#! @Description
#! These return the number of all such lists for a nonzero <A>f</A>, from a formula, and an iterator
#! over them.
#! @Arguments f
DeclareOperation("NrFactorizations", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("IteratorOfFactorizations", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> Product(Factors(x^14 - 1)) = x^14 - 1;  NrFactorizations(x^14 - 1);
#! true
#! 21870
#! gap> Set(List(IteratorOfFactorizations(x^2 + 1)));
#! [ [ x+Z(2)^0, x+Z(2)^0 ], [ x+Z(2^2), x+Z(2^2)^2 ], [ x+Z(2^2)^2, x+Z(2^2) ] ]
#! @EndExampleSession

#! @Description
#! This tells whether the modules <M>R/Rf</M> and <M>R/Rg</M> of two nonzero polynomials are
#! isomorphic. Two factorisations of one polynomial have similar factors, up to their order.
#! @Arguments f, g
DeclareOperation("AreSimilarSkewPolynomials", [IsSkewPolynomial, IsSkewPolynomial]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(9)).1;;
#! gap> AreSimilarSkewPolynomials(x - 1, x - Z(9)^2);
#! true
#! gap> AreSimilarSkewPolynomials(x - 1, x - Z(9));
#! false
#! @EndExampleSession
