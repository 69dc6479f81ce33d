#! @Chapter Text in and out
#! @Section Pickling
#!
#! With the package IO, loaded before or after this one, `IO_Pickle` and `IO_Unpickle` take skew
#! polynomial rings, their polynomials, fractions, quotient modules and cosets, alphabets and their
#! elements, and all codes of this package. They come back equal, also in another session that has
#! loaded both packages. A code keeps its kind, its encoder and decoder, and what was proved about
#! its distance. So `ParListByFork` can return them from several processes. IO's unpickler can run
#! code, so read only pickles that you trust.
#! @BeginExampleSession
#! gap> LoadPackage("IO", false);
#! true
#! gap> R := SkewPolynomialRing(GF(4));;
#! gap> best := ParListByFork([10, 14], n -> BestSkewConstacyclicCodes(R, n, 1,
#! >      rec(dimensions := [n / 2]))[1].code, rec(NumberJobs := 2));;
#! gap> List(best, MinimumDistance);
#! [ 5, 6 ]
#! @EndExampleSession
