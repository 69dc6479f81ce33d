# GUAVA's functions of a word against their definitions. cases.g describes the record t.

# Whether `isRight` holds for the word in each way to write it.
Slow.InEveryForm := {C, t, v, isRight} -> ForAll(
  [v, Codeword(v, t.F), SkewPolynomial(t.R, v), UnivariatePolynomial(t.F, v),
   Concatenation(List(v, c -> String(Position(AsSSortedList(t.F), c) - 1)))], isRight);

Slow.ExpectForWords := function(names, isRight)
  Perform(names, function(name)
    Slow.guava.(name) := {C, t} -> ForAll([t.v, t.c], v ->
      Slow.InEveryForm(C, t, v, word -> isRight(ValueGlobal(name)(C, word), C, t, v)));
  end);
end;

Slow.IsNearest := {word, C, t, v} ->
  Slow.Plain(word) in t.words and Slow.Apart(Slow.Plain(word), v) = Slow.Depth(t.words, v);

Slow.ExpectForWords(["Decodeword", "PermutationDecode", "BitFlipDecoder", "CyclicDecoder",
                     "BCHDecoder", "HammingDecoder"], Slow.IsNearest);
Slow.ExpectForWords(["Decode"], {message, C, t, v} -> Slow.IsNearest(message * C, C, t, v));
Slow.ExpectForWords(["MinimumDistance"], {distance, C, t, v} ->
  distance = Slow.Depth(t.words, v) and MinimumDistance(C) = t.d);
Slow.ExpectForWords(["DistancesDistribution"], {counts, C, t, v} -> counts = Slow.Distances(t, v));
Slow.ExpectForWords(["CodeDistanceEnumerator"],
                    {f, C, t, v} -> f = Slow.Enumerator(Slow.Distances(t, v)));
Slow.ExpectForWords(["Syndrome"], {syndrome, C, t, v} ->
  t.k = t.n and syndrome = [Zero(t.F)] or syndrome = List(CheckMat(C), row -> Slow.Plain(row) * v));

Slow.guava.PermutationDecodeNC := {C, t} ->
  Slow.IsNearest(PermutationDecodeNC(C, Codeword(t.v, C), Group(())), C, t, t.v);

Slow.Looped := function(C)
  local words, word;
  words := [];
  for word in C do
    Add(words, word);
  od;
  return words;
end;
Slow.guava.AsSSortedList := {C, t} -> AsSSortedList(C) = t.words
  and ForAll([Slow.Looped(C), Enumerator(C), AsList(C)], words -> Slow.WordSet(words) = t.words)
  and Length(Basis(C)) = t.k and Slow.Plain(Random(Slow.source, C)) in t.words;
Slow.guava.NearestNeighborDecodewords := {C, t} -> ForAll([-1 .. t.n + 1], distance ->
  NearestNeighborDecodewords(C, t.v, distance)
  = Filtered(Slow.Looped(C), u -> Slow.Apart(Slow.Plain(u), t.v) <= distance));
Slow.guava.InformationWord := {C, t} ->
  Slow.InEveryForm(C, t, t.c, word -> InformationWord(C, word) * C = t.c);
Slow.guava.CodewordVector := {C, t} ->
  t.k = 0 or CodewordVector(t.v{[1 .. t.k]}, C) = t.v{[1 .. t.k]} * t.G;
Slow.guava.Codeword := {C, t} -> ForAll([t.v, t.c], v -> Slow.InEveryForm(C, t, v,
  word -> Codeword(word, C) = v and (word in C) = (v in t.words)));
Slow.guava.CodewordNr := {C, t} -> CodewordNr(C, [1 .. Size(C)]) = t.words
  and CodewordNr(C, Position(t.words, t.c)) = t.c and Slow.Refuses(CodewordNr, [C, Size(C) + 1]);
Slow.guava.ErrorVector := {C, t} -> ErrorVector([1], C) = t.zero + [1];

Perform([["GeneralizedReedSolomonDecoder"], ["GeneralizedReedSolomonDecoderGao"],
         ["GeneralizedReedSolomonListDecoder", 1], ["NearestNeighborGRSDecodewords", 1]],
function(call)
  Slow.guava.(call[1]) := {C, t} -> Slow.Refuses(ValueGlobal(call[1]),
    Concatenation([C, Codeword(t.v, C)], call{[2 .. Length(call)]}));
end);

# For a codeword that one of our codes has made.
Slow.ExpectOfWord := function(name, value)
  Slow.guava.(name) := {C, t} -> ValueGlobal(name)(Decodeword(C, t.c)) = value(t);
end;
Slow.ExpectOfWord("Weight", t -> Slow.Weight(t.c));
Slow.ExpectOfWord("WeightCodeword", t -> Slow.Weight(t.c));
Slow.ExpectOfWord("Support", t -> Slow.SupportOf(t.c));
Slow.ExpectOfWord("VectorCodeword", t -> t.c);
Slow.ExpectOfWord("PolyCodeword", t -> UnivariatePolynomial(t.F, t.c));
Slow.guava.DistanceCodeword := {C, t} -> ForAll([Codeword(t.v, C), SkewPolynomial(t.R, t.v)],
  word -> DistanceCodeword(Decodeword(C, t.c), word) = Slow.Apart(t.c, t.v));
Perform(["TreatAsPoly", "TreatAsVector"], function(name)
  Slow.guava.(name) := function(C, t)
    local word;
    word := SyndromeTable(t.make())[1][1];
    ValueGlobal(name)(word);
    return word = t.zero and ('[' in Slow.Printed(Print, [word])) = (name = "TreatAsVector");
  end;
end);
