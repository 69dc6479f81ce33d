#! @Chapter Text in and out
#!
#! This chapter is for taking a polynomial from a paper, a table or another system into &GAP;, and
#! for writing one into a paper. Text is parsed and never run as a program. Whatever is malformed,
#! or could mean two things, gets an error that points at the place. To verify a published code
#! without starting &GAP;, use `scripts/skewcodes check`, which reads the same notations.
#!
#! @Section Reading polynomials

#! @Description
#! This returns the polynomial of <A>R</A> that <A>text</A> shows, as papers, LaTeX, Magma, Sage and
#! &GAP; print it. In a &GAP; string each backslash must be doubled, unless the string stands
#! between triple quotes.
#! * Terms come in any order. Factors are multiplied as they stand, with or without `*`, so `x w`
#!   is <M>\theta(w) x</M>. Brackets are round, square or curly, and `/` divides by a constant.
#! * A power is `x^12`, `x^{12}`, <C>x&#42;&#42;12</C> or has raised digits. `x12` is refused.
#! * A letter is Latin or Greek, and may have digits as a subscript. Over <M>GF(4)</M> a bar over
#!   an element squares it. &GAP;'s `Z(8)` always means itself.
#! * Unicode signs, LaTeX's spacing, a label such as `g(x) =` and a final full stop do no harm.
#! * Over a field that is not prime, an integer must be less than the characteristic, since a 2
#!   over <M>GF(4)</M> may mean 0 or <M>w</M>.
#!
#! The text may have one letter for the variable and one for the root of the field. The name of the
#! ring's indeterminate is always the variable. Without it, custom decides: `x`, `y`, `t`, `z` and
#! `D` are variables, and `w`, `a` and Greek letters are roots. Where custom is not enough, the
#! letter that ends the terms is the variable.
#!
#! The letter of the root stands for <A>root</A>, by default `Z(q)`, which is a zero of the Conway
#! polynomial as in Magma and Sage. If a paper defines its root by another polynomial over the prime
#! field, give that polynomial as <A>root</A>, also as text. Its least zero is taken, and any other
#! would give an equivalent code.
#! @Arguments R, text[, root]
DeclareOperation("SkewPolynomialByString", [IsSkewPolynomialRing, IsString, IsObject]);
#! @BeginExampleSession
#! gap> R := SkewPolynomialRing(GF(8));;
#! gap> SkewPolynomialByString(R, """g(X) = 1 + \alpha^{6} X + X^3""");
#! x^3+Z(2^3)^6*x+Z(2)^0
#! gap> SkewPolynomialByString(R, "(a + 1)*t**2 + t a");
#! Z(2^3)^3*x^2+Z(2^3)^2*x
#! gap> SkewPolynomialByString(R, "x + b", Z(8)^5);
#! x+Z(2^3)^5
#! gap> SkewPolynomialByString(R, "x + b", "b^3 + b^2 + 1");
#! x+Z(2^3)^3
#! @EndExampleSession

DeclareOperation("SkewPolynomialByString", [IsSkewPolynomialRing, IsString]);

#! @Description
#! This returns the polynomial of <A>R</A> whose coefficients are the <A>digits</A>, with the
#! constant term first. For a table that starts with the highest term, pass `Reversed(digits)`. The
#! digit <M>i</M> stands for `alphabet[i+1]`. Over a prime field it is <M>i</M> by default, and over
#! <M>GF(4)</M> the default is <M>0, 1, w, w^2</M>, where `w` or `a` may stand for 2 and `W` or `b`
#! for 3. Authors number the elements of other fields in several ways, so these need an
#! <A>alphabet</A>.
#!
#! <A>digits</A> is a list of integers or a string. In a string each character is a digit, with `A`
#! for 10 and so on, unless commas or spaces separate the entries. With at most ten digits in the
#! alphabet, spaces may also cut the string into blocks.
#!
#! `SkewPolynomial(R, [1, 2, 3])` is something else: it takes integers as multiples of one, so that
#! 2 is zero over <M>GF(4)</M>. It warns once in a session when a list looks like digits.
#! @Arguments R, digits[, alphabet]
DeclareOperation("SkewPolynomialByDigits", [IsSkewPolynomialRing, IsList, IsList]);
#! @BeginExampleSession
#! gap> SkewPolynomialByDigits(SkewPolynomialRing(GF(4)), "1231");
#! x^3+Z(2^2)^2*x^2+Z(2^2)*x+Z(2)^0
#! gap> powers := Concatenation([0], List([0 .. 7], i -> Z(9)^i));;
#! gap> SkewPolynomialByDigits(SkewPolynomialRing(GF(9)), [8, 0, 1], powers);
#! x^2+Z(3^2)^7
#! @EndExampleSession

DeclareOperation("SkewPolynomialByDigits", [IsSkewPolynomialRing, IsList]);

#! @Section Writing polynomials

#! @Description
#! This returns the polynomial <A>f</A> as a string in the <A>format</A> `"text"` (the default) or
#! `"latex"`, which is for math mode. `SkewPolynomialByString` reads both back. The letter `w`
#! stands for `Z(q)`, or `a` if the indeterminate is called `w`. A coefficient is an integer over a
#! prime field, a power of `w` up to 65536 elements, and beyond that a sum of powers.
#! @Arguments f[, format]
DeclareOperation("FormatSkewPolynomial", [IsSkewPolynomial, IsString]);
#! @BeginExampleSession
#! gap> x := SkewPolynomialRing(GF(4)).1;;  f := x^3 + Z(4)^2 * x + 1;;
#! gap> FormatSkewPolynomial(f);  FormatSkewPolynomial(f, "latex");
#! "x^3+w^2*x+1"
#! "x^{3}+w^{2} x+1"
#! @EndExampleSession

DeclareOperation("FormatSkewPolynomial", [IsSkewPolynomial]);
