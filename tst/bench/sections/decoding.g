Bench.sections.decoding := function()
  local F, R, C, values, sent, received;
  F := GF(2 ^ 64);
  R := SkewPolynomialRing(F);
  C := LinearizedReedSolomonCode(R, [64], 32);
  values := CoefficientsOfSkewPolynomial(Bench.Random(R, 15));
  sent := Bench.Random(R, 31) * C;
  received := VectorCodeword(sent) + values * RandomMat(Bench.source, 16, 64, [0, 1]);
  Assert(0, RankWeight(R, received - VectorCodeword(sent)) = 16 and Decodeword(C, received) = sent);
  Bench.Compare("decoding Gabidulin [64,32] with rank 16, GF(2^64)",
    Bench.Seconds({} -> Decodeword(C, received)), "Sage", Bench.Sage("decode", 2 ^ 64, 32), 100);
end;
