# The distance of a word from a code, and GUAVA's special decoders.

# A decoder of the family may use another metric, so its answer counts only if it is so near that
# no other word can be nearer.
SKEWCODES.HammingNearest := function(C, word)
  local decoded;
  if HasDesignedDistance(C) then
    decoded := SKEWCODES_Correct(C, word);
    if not IsBool(decoded) and 2 * SKEWCODES_KERNEL.Weight(word - decoded) < C!.bounds.lower then
      return decoded;
    fi;
  fi;
  return SKEWCODES.NearestWord(C, word);
end;

SKEWCODES.InstallForWords(MinimumDistance, "w",
  {C, word} -> SKEWCODES_KERNEL.Weight(word - SKEWCODES.HammingNearest(C, word)));

SKEWCODES.InstallForWords(MinimumDistanceCodeword, "w",
  {C, word} -> SKEWCODES.Unpack(SKEWCODES.HammingNearest(C, word), WordLength(C)));

Perform([PermutationDecode, BitFlipDecoder, CyclicDecoder, BCHDecoder, HammingDecoder],
function(decoder)
  SKEWCODES.InstallForWords(decoder, "r",
    {C, word} -> SKEWCODES.Codeword(SKEWCODES.HammingNearest(C, word), WordLength(C)));
end);

SKEWCODES.InstallForOurs(PermutationDecodeNC, [IsObject, IsGroup],
                         {C, word, group} -> PermutationDecode(C, word));

# The words come in the order in which a loop over the code meets them.
SKEWCODES.InstallForOurs(NearestNeighborDecodewords, [IsObject, IsInt], function(C, word, distance)
  local n, basis, words;
  n := WordLength(C);
  word := SKEWCODES.PackWord(C, word, n, "v");
  if distance < 0 then
    return [];
  fi;
  basis := SKEWCODES.ReducedRows(C!.ring, SKEWCODES_Rows(C), n);
  words := SKEWCODES_KERNEL.WordsAround(word, basis, n, 0, Minimum(n, distance));
  SortParallel(List(words, near -> SKEWCODES.Unpack(SKEWCODES_KERNEL.Solve(near, basis, n),
                                                    Dimension(C))), words);
  return List(words, near -> SKEWCODES.Codeword(near, n));
end);

# These read the points and the polynomial ring that GUAVA keeps in a code of its own.
Perform([[GeneralizedReedSolomonDecoder, 1], [GeneralizedReedSolomonDecoderGao, 1],
         [GeneralizedReedSolomonListDecoder, 2], [NearestNeighborGRSDecodewords, 2]], function(pair)
  SKEWCODES.InstallForOurs(pair[1], ListWithIdenticalEntries(pair[2], IsObject),
  function(C, rest...)
    SKEWCODES.Error("<C> must come from GeneralizedReedSolomonCode (not from SkewCodes); ",
                    "use Decodeword or NearestNeighborDecodewords");
  end);
end);
