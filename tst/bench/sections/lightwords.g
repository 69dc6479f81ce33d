# The binary image of a self-dual [36,18,11] code over GF(4).
Bench.sections.lightwords := function()
  local w, tails, rows, M, count;
  w := Z(4);
  tails := [[1, w ^ 2], [1, w]];
  rows := GeneratorMat(SkewCyclicCode(
    SkewPolynomialByDigits(SkewPolynomialRing(GF(4)), "31331301030131131"), 34));
  M := GeneratorMat(SubfieldImageCode(
    FastLinearCode(List([1 .. 18], i -> Concatenation(rows[i], tails[2 - i mod 2])), GF(4)),
    [w, w ^ 2]));
  Bench.Within("the 918 words of weight 12 in a [72,36,12] code, GF(2)", Bench.Seconds(function()
    count := Length(MinimumWeightWords(FastLinearCode(M, GF(2))));
  end), 1);
  Assert(0, count = 918);
end;
