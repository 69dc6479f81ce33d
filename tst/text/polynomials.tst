gap> R := SkewPolynomialRing(GF(4));;  x := R.1;;  w := Z(4);;  read := text -> SkewPolynomialByString(R, text);;

# One polynomial as many print it.
gap> Filtered(["x^3+w*x^2+w^2*x+1", "1 + w^2x + wx^2 + x^3", "X^3 + aX^2 + a^2X + 1", "t**3 + a*t**2 + (a + 1)*t + 1",
>      """$g(x) = x^{3} + \alpha x^{2} + \alpha^{2}\,x + 1$.""", "x³ + ωx² + ω²x − 1", "𝑥³ + 𝛼𝑥² + 𝛼² · 𝑥 + 1",
>      """x^3 + \omega x^2 + \bar{\omega} x + 1""", "x^3 + ω x^2 + ω̄ x + 1", "x^3 + z2*x^2 + (z2 + 1)*x + 1",
>      "$.1^3 + F.1*$.1^2 + F.1^2*$.1 + 1", "g := x^3+Z(2^2)*x^2+Z(2^2)^2*x+Z(2)^0;", "u^3+Z(4)*u^2+Z(2,2)^-1*u+1",
>      "x^3 + x^2 w + x w + 1", "u^3 + b u^2 + b^2 u + 1", "z^3 + alpha z^2 + alpha^(-1) z + 1", "x(x[x + w] + 1/w^2) + 1",
>      """g_1(Y) &= Y^3 + \xi_1 Y^2 \\ &\quad + \left(\xi_{1} + 1\right) \cdot Y + \frac{\xi_1}{ξ₁},""",
>      "x^3+w.x^2+w^\\\n2.x\r\n+ -1", "\tx^3\302\240+ w x^2 + w^2 x + 1 + 0*x^9", "x\263 + w\267x\262 + w\262x \226 1"],
>      text -> read(text) <> x ^ 3 + w * x ^ 2 + w ^ 2 * x + 1);
[  ]
gap> List(["0", "w", "a^2", "t", "x w", "x^0", "w^100000000000000000000"], read) = [0, w, w ^ 2, x, w ^ 2 * x, 1, w];
true
gap> S := SkewPolynomialRing(GF(7));;  SkewPolynomialByString(S, "-u^2 + 12u - 1/2") = -S.1 ^ 2 + 5 * S.1 + 3;
true
gap> S := SkewPolynomialRing(GF(5 ^ 20));;  z := Z(5, 20);;
gap> SkewPolynomialByString(S, "(z+4z3)*x+z19") = (z + 4 * z ^ 3) * S.1 + z ^ 19;
true

# Another root, as an element or by its polynomial.
gap> S := SkewPolynomialRing(GF(9));;  y := Indeterminate(GF(3));;
gap> List([Z(9) ^ 2, y ^ 2 + 1, "i^2 + 1", "i² = −1"], root -> SkewPolynomialByString(S, "x + i + Z(9)", root) - S.1 - Z(9));
[ Z(3^2)^2, Z(3^2)^2, Z(3^2)^2, Z(3^2)^2 ]
gap> SkewPolynomialByString(S, "x + y", Z(9) ^ 5);
x+Z(3^2)^5
gap> SkewPolynomialByString(S, "x + i", "i^2 - 1");
Error, <root> must be an irreducible polynomial over GF(3) with a nonzero root in GF(3^2) (not "i^2 - 1")
gap> SkewPolynomialByString(S, "x + i", Z(4));
Error, <root> must be an integer or an element of GF(3^2) (not Z(2^2))

# What is written reads back, over every field and with any name.
gap> Filtered(Slow.rings, S -> not ForAll([Slow.Polynomial(S, 6), -S.1 ^ 3 - 1, Zero(S), Slow.Polynomial(S, 0)], f ->
>      ForAll([FormatSkewPolynomial(f), FormatSkewPolynomial(f, "latex"), String(f)],
>             text -> SkewPolynomialByString(S, text) = f)));
[  ]
gap> Filtered(["w", "a", "Z", "z2", "x_1", "var", "ww", "α", "∂", "x'", "\\input{x}", "5%&#$~^"], function(name)
>      local S, f;
>      S := SkewPolynomialRing(GF(4), name);  f := S.1 ^ 3 + w * S.1 ^ 2 + w ^ 2 * S.1 + w;
>      return ForAny([FormatSkewPolynomial(f), FormatSkewPolynomial(f, "latex"), String(f)],
>                    text -> SkewPolynomialByString(S, text) <> f);
>    end);
[  ]
gap> for name in ["x_1", "\\input{x}", "%&#$~^", "λ", "w"] do
>      Print(FormatSkewPolynomial(SkewPolynomialRing(GF(4), name).1 ^ 2 + w, "latex"), "\n");
>    od;
x\_1^{2}+w
\backslash{}input\{x\}^{2}+w
\%\&\#\$\sim{}\hat{}^{2}+w
\lambda ^{2}+w
w^{2}+a

# Errors point at the place.
gap> read("x² + + 1");
Error, <text> must have a term at position 6 (not "+")
  x² + + 1
       ^
gap> misses := {read, cases} -> Filtered(cases, case -> not ForAll([SKEWCODES.Text([" at position ", case[2], " "]), case[3]],
>      part -> PositionSublist(Slow.ErrorOf(read, [case[1]]), part) <> fail));;
gap> misses(read, [["", 1, "a term"], ["x^", 3, "exponent"], ["x^w", 3, "exponent"], ["x^2^3", 4, "power of a power"], ["x^{2", 5, "}"],
>      ["(x+1]", 5, "\")\""], ["x+1)", 4, "its end"], ["x3+1", 2, "write ^"], ["x^2 1", 5, "a sign"], ["1.5x", 2, "a sign"],
>      ["x^2+2x", 5, "ByDigits"], ["1101", 1, "ByDigits"], ["x+w+a", 5, "no letter but"], ["x+X", 3, "only the variable x"],
>      ["x*y", 3, "only the variable x"], ["b+1", 1, "role"], ["a+w", 3, "role"], ["u^2+t u+1", 5, "role"], ["z3+x", 1, "z2 for the root"],
>      ["1/x", 3, "invertible"], ["x^-1", 1, "invertible"], ["1/0", 3, "invertible"], ["1/w x", 5, "divisor ends"],
>      ["x+Z(8)", 3, "GF(4)"], ["x+Z(2^999999999999)", 3, "GF(4)"], ["x^100000001", 1, "degree"], ["x--1", 3, "a term"],
>      ["x = 1", 3, "its end"], ["\\bar{x}", 1, "bar"], ["x+\\foo", 3, "\\foo"], ["x+€", 3, "€"], ["x+\341", 3, "UTF-8"], ["Exec(\"ls\")", 6, "a number"],
>      ["QUIT;", 3, "no letter but"], ["xx", 2, "equal letters"], [ListWithIdenticalEntries(9999, '('), 201, "open brackets"]]);
[  ]

# Digits
gap> Filtered(["1231", "1 2 3 1", "[1, 2, 3, 1]", "12 31", " 1wW1\n", "1ab1", [1, 2, 3, 1], "12310"],
>      digits -> SkewPolynomialByDigits(R, digits) <> x ^ 3 + w ^ 2 * x ^ 2 + w * x + 1);
[  ]
gap> S := SkewPolynomialRing(GF(13));;
gap> Set(["1AC", "1 10 12", "1,10,12", "1 a c"], digits -> SkewPolynomialByDigits(S, digits)) = [12 * S.1 ^ 2 + 10 * S.1 + 1];
true
gap> SkewPolynomialByDigits(R, "012", [w, 1, 0]);  SkewPolynomialByDigits(R, []);
x+Z(2^2)
0*Z(2)
gap> misses(digits -> SkewPolynomialByDigits(R, digits), [["1241", 3, "0 to 3"], ["1,10,2", 3, "0 to 3"], ["1 10 2", 3, "0 to 3"],
>      ["1,,2", 3, "a digit"], ["1w2", 3, "a letter"], ["1-1", 2, "a digit"], ["", 1, "a digit"]]);
[  ]
gap> SkewPolynomialByDigits(R, [1, 4]);
Error, <digits[2]> must be an integer from 0 to 3 (not 4)
gap> SkewPolynomialByDigits(SkewPolynomialRing(GF(9)), "121");
Error, <alphabet> must be given over GF(3^2) (not be left out), since authors number its elements in several ways
gap> SkewPolynomialByDigits(R, "1", [0, 1, 2, 3]);
Error, <alphabet> must be a nonempty list of different elements of GF(2^2) (not a list of length 4)

# The preference changes the view alone.
gap> SetUserPreference("SkewCodes", "Notation", "w");
gap> [x + w, SkewFraction(1, x + w), SkewCoset(SkewQuotientModule(R, 2, 1), w * x)];  Print(x + w, "\n");
[ x+w, (x+w)^-1*(1), <w*x modulo x^2+1> ]
x+Z(2^2)
gap> SetUserPreference("SkewCodes", "Notation", "GAP");  x + w;
x+Z(2^2)

# The tree can be given any meaning: here in GAP's polynomials in two letters.
gap> v := Indeterminate(GF(3), 1);;  u := Indeterminate(GF(3), 2);;
gap> meaning := rec(field := GF(3), one := One(v), degree := f -> 1, letters := rec(v_1 := v, u2 := u));;
gap> SKEWCODES.ValueOfExpression(SKEWCODES.ParseExpression("text", "(v_{1} + 2u2)^2 v₁", ["v_1", "u2"]), meaning) = (v - u) ^ 2 * v;
true
gap> SKEWCODES.ValueOfExpression(SKEWCODES.ParseExpression("text", "v_1 + v_2", []), meaning);
Error, <text> must have one of the letters "u2", "v_1" at position 7 (not "v_2")
  v_1 + v_2
        ^
