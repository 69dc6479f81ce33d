#! @Chapter Divisors and factors
#! @Section The lattice of divisors

#! @BeginGroup lattice
#! @Description
#! These return a record with the set `divisors` and the set `covers`, which holds `[i, j]` when
#! divisor <M>i</M> is a maximal proper right (or left) divisor of divisor <M>j</M>.
#! @Arguments f
DeclareOperation("RightDivisorLattice", [IsSkewPolynomial]);
#! @Arguments f
DeclareOperation("LeftDivisorLattice", [IsSkewPolynomial]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> RightDivisorLattice(x^2 + 1).covers;
#! [ [ 1, 2 ], [ 1, 3 ], [ 1, 4 ], [ 2, 5 ], [ 3, 5 ], [ 4, 5 ] ]
#! gap> Length(LeftDivisorLattice(x^12 - 1).divisors);
#! 495
#! @EndExampleSession

#! @BeginGroup dot
#! @Description
#! These return the Hasse diagram as text for Graphviz, with 1 at the bottom. <A>labels</A> is
#! `"polynomial"`, the default, which writes `w` for `Z(q)`. For the right divisors of
#! <M>x^n - a</M> it may be `"parameters"`, which gives each node the <M>[n,k,d]</M> of its code.
#! @Arguments f[, labels]
DeclareOperation("DotRightDivisorLattice", [IsSkewPolynomial, IsString]);
#! @Arguments f[, labels]
DeclareOperation("DotLeftDivisorLattice", [IsSkewPolynomial, IsString]);
#! @EndGroup
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;
#! gap> Print(DotRightDivisorLattice(x^2 + Z(4), "parameters"));
#! digraph divisors {
#!   rankdir=BT;
#!   node [shape=box, style=rounded];
#!   edge [arrowhead=none];
#!   1 [label="[2,2,1]"];
#!   2 [label="[2,0]"];
#!   1 -> 2;
#! }
#! gap> Number(DotLeftDivisorLattice(x^2 + 1), character -> character = '>');
#! 6
#! @EndExampleSession

DeclareOperation("DotRightDivisorLattice", [IsSkewPolynomial]);
DeclareOperation("DotLeftDivisorLattice", [IsSkewPolynomial]);
