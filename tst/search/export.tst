gap> R := SkewPolynomialRing(GF(4));;  best := BestSkewConstacyclicCodes(R, 14, 1, rec(dimensions := [11, 12]));;
gap> for format in ["text", "csv", "json", "latex"] do Print(FormatSkewCodeSearch(best, format)); od;
Length 14 over GF(2^2)[x; c -> c^2], w = Z(4)
 k  codes  d  bound  best  a  generator
11     18  3      3    12  1  x^3+x^2+x+w
12      1  2      2     1  1  x^2+1
Bound: GUAVA's table from 2006; beating its codes is no record.
q,twist,n,dimension,nrCodes,distance,upperBound,nrBest,exhaustive,constant,generator,boundSource
4,1,14,11,18,3,3,12,true,1,x^3+x^2+x+w,GUAVA 2006
4,1,14,12,1,2,2,1,true,1,x^2+1,GUAVA 2006
[
  {"q": 4, "twist": 1, "n": 14, "dimension": 11, "nrCodes": 18, "distance": 3, "upperBound": 3, "nrBest": 12, "exhaustive": true, "constant": "1", "generator": "x^3+x^2+x+w", "boundSource": "GUAVA 2006"},
  {"q": 4, "twist": 1, "n": 14, "dimension": 12, "nrCodes": 1, "distance": 2, "upperBound": 2, "nrBest": 1, "exhaustive": true, "constant": "1", "generator": "x^2+1", "boundSource": "GUAVA 2006"}
]
\begin{tabular}{rrrrrll}
$k$ & codes & $d$ & bound & best & $a$ & generator \\
\hline
$11$ & $18$ & $3$ & $3$ & $12$ & $1$ & $x^{3}+x^{2}+x+w$ \\
$12$ & $1$ & $2$ & $2$ & $1$ & $1$ & $x^{2}+1$ \\
\hline
\multicolumn{7}{l}{Bound: GUAVA's table from 2006; beating its codes is no record.} \\
\end{tabular}
gap> Print(FormatSkewCodeSearch(BestSkewConstacyclicCodes(R, 2, 1), "sage"));
F = GF(4, name="w", modulus=[ 1, 1, 1 ]); w = F.gen()
# minimum distance 2
# [2,1] skew-cyclic code of x+1
C1 = LinearCode(matrix(F, 1, 2, [
  1, 1
]))
codes = [C1]
gap> Print(FormatSkewCodeSearch([]), FormatSkewCodeSearch([], "json"));
No code was found.
[
]

# The short notation reads back over every field.
gap> x := fail;;  w := fail;;
gap> Filtered(Slow.rings, function(R)
>      local f;
>      x := R.1;  w := Z(Characteristic(R), DegreeOverPrimeField(CoefficientsRing(R)));
>      f := Slow.Polynomial(R, 5) - x ^ 7;
>      return EvalString(SKEWCODES.ShortPolynomial(f, SKEWCODES.notations.plain)) <> f;
>    end);
[  ]

# The elementary bound is met by Hamming, Golay, simplex and MDS codes.
gap> List([[7, 4, 2], [24, 12, 2], [13, 3, 3], [10, 8, 9], [11, 9, 9]], p -> SKEWCODES.ElementaryBound(p[1], p[2], p[3]));
[ 3, 8, 9, 3, 2 ]
gap> FormatSkewCodeSearch(best, "xml");
Error, <format> must be one of "text", "csv", "json", "latex", "magma", "sage" (not "xml")
gap> FormatSkewCodeSearch([1]);
Error, <results> must be the records of one search (not a list of length 1)
