#! @Chapter Divisors and factors
#! @Section All divisors
#!
#! A divisor is monic, and 1 and the monic associate of <M>f</M> count. <M>f</M> is any nonzero
#! polynomial. An optional <A>d</A> keeps only the divisors of degree <A>d</A>.

#! @BeginGroup nrdivisors
#! @Description
#! These return the number of divisors, from a formula.
#! @Arguments f[, d]
DeclareOperation("NrRightDivisors", [IsSkewPolynomial, IsInt]);
#! @Arguments f[, d]
DeclareOperation("NrLeftDivisors", [IsSkewPolynomial, IsInt]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> NrRightDivisors(x^126 - 1);
#! 115219673168309100545
#! gap> List([0 .. 4], d -> NrLeftDivisors(x^4 + x^2, d));
#! [ 1, 4, 5, 4, 1 ]
#! @EndExampleSession

DeclareOperation("NrRightDivisors", [IsSkewPolynomial]);
DeclareOperation("NrLeftDivisors", [IsSkewPolynomial]);

#! @BeginGroup divisors
#! @Description
#! These return the set of the divisors. One that would not fit in memory is refused.
#! @Arguments f[, d]
DeclareOperation("RightDivisors", [IsSkewPolynomial, IsInt]);
#! @Arguments f[, d]
DeclareOperation("LeftDivisors", [IsSkewPolynomial, IsInt]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> RightDivisors(x^2 + 1);  LeftDivisors(x * (x + Z(4)), 1);
#! [ Z(2)^0, x+Z(2)^0, x+Z(2^2), x+Z(2^2)^2, x^2+Z(2)^0 ]
#! [ x, x+Z(2^2)^2 ]
#! @EndExampleSession

DeclareOperation("RightDivisors", [IsSkewPolynomial]);
DeclareOperation("LeftDivisors", [IsSkewPolynomial]);

#! @BeginGroup enumerator
#! @Description
#! These return the divisors as a list whose entries are computed on demand. `Length`, `[i]`,
#! `Position`, `in`, `for` and a uniform `Random` take little time however long it is. The order is
#! the same on every run, but it is not that of `&lt;`.
#! @Arguments f[, d]
DeclareOperation("EnumeratorOfRightDivisors", [IsSkewPolynomial, IsInt]);
#! @Arguments f[, d]
DeclareOperation("EnumeratorOfLeftDivisors", [IsSkewPolynomial, IsInt]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(256)).1;;
#! gap> divisors := EnumeratorOfRightDivisors(x^64 - 1);
#! <enumerator of 10737184454449411338209550640107557748951 right divisors>
#! gap> Position(divisors, divisors[10^39]) = 10^39;
#! true
#! gap> x + 1 in EnumeratorOfLeftDivisors(x^64 - 1, 1);
#! true
#! @EndExampleSession

DeclareOperation("EnumeratorOfRightDivisors", [IsSkewPolynomial]);
DeclareOperation("EnumeratorOfLeftDivisors", [IsSkewPolynomial]);

#! @BeginGroup irreducibledivisors
#! @Description
#! These return the irreducible divisors as a set, their number, and a lazy list of them.
#! @Arguments f
DeclareOperation("IrreducibleRightDivisors", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("NrIrreducibleRightDivisors", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("EnumeratorOfIrreducibleRightDivisors", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("IrreducibleLeftDivisors", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("NrIrreducibleLeftDivisors", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("EnumeratorOfIrreducibleLeftDivisors", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(8)).1;;  f := x^7 + Z(8);;
#! gap> IrreducibleRightDivisors(f);
#! [ x+Z(2^3), x^3+Z(2^3)^6*x+Z(2)^0, x^3+Z(2^3)^4*x^2+Z(2)^0 ]
#! gap> IrreducibleLeftDivisors(f);
#! [ x+Z(2^3), x^3+Z(2^3)^5*x+Z(2)^0, x^3+Z(2^3)*x^2+Z(2)^0 ]
#! gap> NrIrreducibleRightDivisors(x^93 - 1);
#! 6349
#! gap> NrIrreducibleLeftDivisors(x^93 - 1);
#! 6349
#! gap> x + 1 in EnumeratorOfIrreducibleRightDivisors(x^93 - 1);
#! true
#! gap> EnumeratorOfIrreducibleLeftDivisors(x^93 - 1);
#! <enumerator of 6349 irreducible left divisors>
#! @EndExampleSession
