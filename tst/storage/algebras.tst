#@local again, F, R, f, C, A, objects
gap> LoadPackage("IO", false);;  again := object -> IO_Unpickle(IO_Pickle(object));;

# A derivation is not lost on the way.
gap> for R in Slow.DerivationRings() do
>      f := Slow.Polynomial(R, 3);  C := again(SkewModuleCode(f, 5));
>      Assert(0, again(R) = R and again(f) = f and again(SkewFraction(1, f)) = SkewFraction(1, f));
>      Assert(0, IsSkewCodeWithDerivation(C) and GeneratorMat(C) = Slow.DerivationRows(SkewGeneratorPol(C), 5) and C = SkewModuleCode(f, 5));
>    od;

# Alphabets and all that lies over them, also where the alphabet has to be made again.
gap> for R in Concatenation(Slow.AlphabetRings(), [Slow.Over(GF(2 ^ 64), {u, v} -> [u ^ 2], 1, {u, v} -> [u])]) do
>      A := CoefficientsRing(R);  f := Slow.Polynomial(R, 2);
>      objects := [A, R, LeadingCoefficient(f), f, SkewConstacyclicCodeByGenerators([A.1 * f], 2, 1)];
>      Assert(0, again(objects) = objects);
>    od;
gap> R := Slow.Over(GF(25), {u, v} -> [u ^ 3, v ^ 2 - 1], 1, {u, v} -> [2 * u, -v]);;  f := Slow.Polynomial(R, 2);;
gap> objects := IO_Pickle(f);;  Remove(SKEWCODES.alphabets);;  Remove(SKEWCODES.alphabetRings);;
gap> IO_Unpickle(objects) = f;  String(IO_Unpickle(objects) ^ 2) = String(f ^ 2);
false
true
