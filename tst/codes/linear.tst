# GUAVA's operations against linear algebra, for each dimension and over every back end
gap> isRight := function(C)
>      local R, n, k, G, H, m, c, outside;
>      R := SkewPolynomialRing(LeftActingDomain(C));  n := WordLength(C);  k := Dimension(C);
>      G := GeneratorMat(C);  H := CheckMat(C);  m := Slow.Vector(R, k);  c := m * C;
>      outside := First(IdentityMat(n, LeftActingDomain(C)), v -> Length(Slow.Span(Concatenation(G, [v]))) > k);
>      return Length(Slow.Span(G)) = k and Length(Slow.Span(H)) = n - k
>        and ForAll(G, u -> ForAll(H, v -> IsZero(u * v)))
>        and (k = 0 or VectorCodeword(c) = m * G) and Length(c) = n and c in C and VectorCodeword(c) in C
>        and VectorCodeword(InformationWord(C, c)) = m and Decodeword(C, c) = c
>        and IsZero(VectorCodeword(Syndrome(C, c))) and Random(Slow.source, C) in C
>        and (k = n or not outside in C and VectorCodeword(Syndrome(C, outside)) = H * outside)
>        and Slow.Span(GeneratorMat(DualCode(C))) = Slow.Span(H) and DualCode(DualCode(C)) = C
>        and IsSelfDualCode(C) = (Slow.Span(G) = Slow.Span(H)) and Size(C) = Size(LeftActingDomain(C)) ^ k
>        and Slow.Span(GeneratorMat(PuncturedCode(C, 2))) = Slow.Span(List(G, u -> u{Difference([1 .. n], [2])}))
>        and GeneratorMat(ExtendedCode(C)) = List(G, u -> Concatenation(u, [-Sum(u)]))
>        and ShortenedCode(C, [3, 1]) = DualCode(PuncturedCode(DualCode(C), [1, 3]))
>        and StartsWith(String(C), "a linear [");
>    end;;
gap> Filtered(Slow.rings, function(R)
>      local codes;
>      codes := List([R.1 ^ 0, R.1 - 1, R.1 ^ 3 - 1, R.1 ^ 6 - 1], g -> SkewCyclicCode(g, 6));
>      Add(codes, SkewModuleCode(Slow.Polynomial(R, 2), 6));
>      return not (ForAll(codes, isRight) and isRight(ExtendedCode(codes[3])) and isRight(PuncturedCode(codes[4]))
>        and List(codes{[1 .. 4]}, C -> Number(codes{[1 .. 4]}, D -> IsSubset(C, D))) = [4, 3, 2, 1]);
>    end);
[  ]

# Mixed with GUAVA's own codes, also once a code is known to be cyclic
gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;
gap> codes := List(SkewConstacyclicCodes(R, 4, 1));;  Number(codes, IsCyclicCode);
5
gap> ForAll(codes, isRight);
true
gap> plain := List(codes, function(C)
>      if Dimension(C) = 0 then return NullCode(4, GF(4)); fi;
>      return GeneratorMatCode(GeneratorMat(C), GF(4));
>    end);;
gap> words := List(codes, C -> Set(Slow.Words(C)));;
gap> ForAll(Cartesian([1 .. 15], [1 .. 15]), function(pair)
>      local C, D, u, v;
>      C := codes[pair[1]];  u := words[pair[1]];  v := words[pair[2]];
>      return ForAll([codes[pair[2]], plain[pair[2]]], D -> (C = D) = (u = v) and (D = C) = (u = v)
>        and (C < D) = (u < v) and IsSubset(C, D) = IsSubset(u, v) and IsSubset(D, C) = IsSubset(v, u)
>        and (C in D) = IsSubset(v, u) and Set(Slow.Words(IntersectionCode(C, D))) = Intersection(u, v));
>    end);
true
gap> List(codes, C -> Set(AsList(C), VectorCodeword)) = words;
true
gap> ForAll(codes{[2 .. 15]}, function(C)
>      local depth, table;
>      depth := v -> Minimum(List(Slow.Words(C), u -> Slow.Weight(u - v)));  table := SyndromeTable(C);
>      return CoveringRadius(C) = Maximum(List(Tuples(GF(4), 4), depth))
>        and Length(Set(table, Last)) = 4 ^ Redundancy(C) and Length(Union(StandardArray(C))) = 256
>        and ForAll(table, row -> Weight(row[1]) = depth(VectorCodeword(row[1])));
>    end);
true
gap> codes[2] = SkewCyclicCode(x + 1, 6);  codes[1] = WholeSpaceCode(4, GF(2));
false
false

# Decoding finds a nearest codeword.
gap> ForAll(Concatenation(codes, List([1 .. 10], i -> SkewModuleCode(Slow.Polynomial(R, 4), 7))),
>      C -> ForAll([1 .. 8], function(i)
>        local r, c;
>        r := Slow.Vector(R, WordLength(C));  c := Decodeword(C, r);
>        return c in C and Decode(C, r) * C = c and Slow.Weight(VectorCodeword(c) - r)
>          = Minimum(List(Slow.Words(C), u -> Slow.Weight(u - r)));
>      end));
true
gap> Filtered(Slow.rings, function(R)
>      local C, c;
>      C := SkewCyclicCode(Sum([0 .. 4], i -> R.1 ^ i), 5);  c := [Slow.Unit(R)] * C;
>      return Decodeword(C, VectorCodeword(c) + Slow.Error(5, [Slow.Unit(R), Slow.Unit(R)])) <> c;
>    end);
[  ]

# GUAVA's ways to write words
gap> C := SkewCyclicCode(x ^ 3 + w * x ^ 2 + w * x + 1, 6);;
gap> Set([[w, 1 * w ^ 0], "21", [2, 1, 0], Codeword("210", GF(4)), x + w, Indeterminate(GF(4)) + w], m -> m * C)
>      = [Codeword(Slow.Padded((x + w) * SkewGeneratorPol(C), 6), GF(4))];
true
gap> Decode(C, [[1, 0] * C, [0, 1] * C]);
[ [ 1 0 0 ], [ 0 1 0 ] ]

# No work on the dual's words is needed to make, print or dualise a long code.
gap> long := Slow.Code(R, 200, 1, 100);;
gap> List([long, DualCode(long), PuncturedCode(long), ExtendedCode(long), ShortenedCode(long)],
>         C -> SplitString(String(C), ","){[1, 2]});
[ [ "a linear [200", "100" ], [ "a linear [200", "100" ], [ "a linear [199", "100" ], [ "a linear [201", "100" ], [ "a linear [199", "99" ] ]

# Bad input
gap> [1, 1, 1, 1] * C;
Error, <m> must be a vector of length 3 (not a list of length 4)
gap> x ^ 3 * C;
Error, <m> must be a polynomial of degree below 3 (not x^3)
gap> Decodeword(C, [w, w]);
Error, <r> must be a vector of length 6 (not a list of length 2)
gap> Decode(C, Z(8) * [1, 0, 0, 0, 0, 0]);
Error, <r[1]> must be an integer or an element of GF(2^2) (not Z(2^3))
gap> InformationWord(C, w * [1, 0, 0, 0, 0, 0]);
Error, <c> must be a codeword of <C> (not a word outside it)
gap> PuncturedCode(C, 7);
Error, <position> must be an integer from 1 to 6 (not 7)
gap> Z(8) * [1, 0, 0, 0, 0, 0] in C;  [w] in C;
false
false
