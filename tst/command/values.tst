gap> List(["1000000", "1e6", "1E+6", "0.1e7", "10^6", "10^{6}", "1,000,000", "1_000_000", " 1000000.0"], text -> SKEWCODES.ParseInteger("n", text)) = ListWithIdenticalEntries(9, 10 ^ 6);
true
gap> SKEWCODES.ParseInteger("n", "−4");
-4
gap> accepted := {parse, texts} -> Filtered(texts, text -> PositionSublist(String(Slow.ErrorOf(parse, ["it", text])), "<it> must") = fail);;
gap> accepted(SKEWCODES.ParseInteger, ["", "-", "1.5", "1.000", "1e", "e1", "1.25e1", "1e9999", "1,00", "1 0", "2^", "--1", "1/2", "0x10"]);
[  ]
gap> Set(["9", "3^2", "3**2", "GF(9)", "gf(3^2)", "GF(3, 2)", "F9", "F_9", "F_{9}", "𝔽₉", "\\mathbb{F}_{3^2}"], text -> Size(SKEWCODES.ParseField("q", text)));
[ 9 ]
gap> accepted(SKEWCODES.ParseField, ["", "1", "6", "-4", "6^2", "2^0", "2^2^2", "GF()", "3,2", "Z(9)", "2^100000"]);
[  ]
gap> Set(["2,3,4", "2, 3, 4", "2 3 4", "2-4", "2..4", "[2 .. 4]", "2–4", "2 - 3, 4", "2-4,"], text -> SKEWCODES.ParseRanges("k", text)) = [[2, 3, 4]];
true
gap> accepted(SKEWCODES.ParseRanges, ["4-2", "2-", "-2", "2-3-4", "k", "2.5", "1-99999999"]);
[  ]
gap> R := SkewPolynomialRing(GF(9));;
gap> List(["-w", "Z(9)^2", "w^-1", "α²", "w + 1", "-1"], text -> SKEWCODES.ParseConstant(R, "a", text, fail) * Z(3) ^ 0);
[ Z(3^2)^5, Z(3^2)^2, Z(3^2)^7, Z(3^2)^2, Z(3^2)^2, Z(3) ]
gap> accepted({name, text} -> SKEWCODES.ParseConstant(R, name, text, fail), ["", "-", "x", "Z(4)", "w^", "al"]);
[  ]

# The codes of a search are printed even if their table cannot be made.
gap> best := BestSkewConstacyclicCodes(SkewPolynomialRing(GF(4)), 2, 1);;  note := SKEWCODES.Note;;  SKEWCODES.Note := Ignore;;
gap> Slow.ErrorOf(SKEWCODES.PrintSearch, [best, "no format"]);;  SKEWCODES.Note := note;;
1 2 x+1
