gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;

# Against all words, with the dimensions 0 and n
gap> agrees := function(C)
>      local n, words, lightest;
>      n := WordLength(C);
>      words := Filtered(Slow.Words(C), word -> not IsZero(word));
>      lightest := Filtered(words, word -> Slow.Weight(word) = MinimumDistance(C));
>      return ForAll([0 .. n], t -> LowWeightDistribution(C, t) = Slow.Weights(C){[1 .. t + 1]})
>        and NrMinimumWeightWords(C) = Length(lightest) and IsSSortedList(MinimumWeightWords(C))
>        and Set(MinimumWeightWords(C), VectorCodeword) = Set(lightest);
>    end;;
gap> ForAll([[2, 7], [3, 4], [4, 4], [8, 3], [9, 2]], pair -> ForAll(
>      SkewConstacyclicCodes(SkewPolynomialRing(GF(pair[1])), pair[2], 1),
>      C -> agrees(C) and agrees(ExtendedCode(C))));
true

# An MDS code has binomial(n, d) (q - 1) lightest words, over every back end.
gap> ForAll(Filtered(Slow.rings, S -> S!.size > 100), function(S)
>      local z, C;
>      z := [1 .. 6] * One(GF(S!.prime));
>      if S!.degree > 1 then z := List([1 .. 6], i -> Z(S!.prime, S!.degree) ^ i); fi;
>      C := SKEWCODES.CodeOfRows(S, List([0 .. 2], j -> SkewPolynomial(S, List(z, c -> c ^ j))), 6, "code");
>      return LowWeightDistribution(C, 4) = [1, 0, 0, 0, 15 * (S!.size - 1)];
>    end);
true

# GUAVA's own codes
gap> LowWeightDistribution(ExtendedBinaryGolayCode(), 8)[9];  NrMinimumWeightWords(TernaryGolayCode());
759
132

# Bad input
gap> LowWeightDistribution(SkewCyclicCode(x + 1, 6), 7);
Error, <t> must be an integer from 0 to 6 (not 7)
gap> NrMinimumWeightWords(ElementsCode(["100", "010"], GF(2)));
Error, <C> must be a linear code (not a nonlinear one)
gap> StartsWith(Slow.ErrorOf(MinimumWeightWords, [SkewCyclicCode(SkewPolynomialRing(GF(2 ^ 64), 0).1 + 1, 4)]),
>      "Error, a list of all 110680464442257309690 words of minimum weight");
true
