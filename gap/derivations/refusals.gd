#! @Chapter Derivations
#! @Section What a derivation rules out
#!
#! With a derivation, <M>\theta</M> does not extend to the ring, and the dual of a code need not be
#! a module code. So `ApplyTwist`, the reciprocals, `DualRightDivisor`, `SkewCheckPol`, scalings and
#! the lists of self-dual codes are errors that name the derivation. `DualCode` still gives the
#! dual, as a linear code.
#!
#! Quotient modules, quasi-twisted, Reed-Solomon and BCH codes, hunts, the tables of
#! `FormatSkewCodeSearch`, and the files and shards of a search are not available with a derivation,
#! and are errors too. `FormatSkewCode` writes a code as usual.
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4), 1, rec(derivation := 1)).1;;
#! gap> LeftReciprocal(x + 1);
#! Error, <f> must have no derivation for LeftReciprocal (not be x+Z(2)^0)
#! @EndExampleSession
