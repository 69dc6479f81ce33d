# Random formulas in random spellings have the value that GAP's arithmetic gives them.
gap> pick := list -> Random(Slow.source, list);;
gap> formula := function(R, letters, depth)
>      local left, right, brackets, e;
>      if depth = 0 then
>        return pick([[pick(letters[1]), R.1], [pick(letters[2]), PrimitiveRoot(CoefficientsRing(R)) * One(R)], ["1", One(R)]]);
>      fi;
>      left := formula(R, letters, pick([0 .. depth - 1]));  right := formula(R, letters, depth - 1);  e := pick([0, 2, 3]);
>      brackets := pick([["(", ")"], ["[", "]"], ["{", "}"], ["\\left(", "\\right)"]]);
>      right[1] := Concatenation(brackets[1], right[1], brackets[2]);
>      return pick([
>        [Concatenation(left[1], pick(["+", " + ", "\n+"]), right[1]), left[2] + right[2]],
>        [Concatenation(left[1], pick(["-", " − ", "–"]), right[1]), left[2] - right[2]],
>        [Concatenation("(", left[1], ")", pick(["*", "", " ", "·", "\\cdot ", "×"]), right[1]), left[2] * right[2]],
>        [Concatenation(right[1], pick([SKEWCODES.Text(["^", e]), SKEWCODES.Text(["**", e]), SKEWCODES.Text([" ^{", e, "}"]),
>                                       ["⁰", , "²", "³"][e + 1]])), right[2] ^ e]]);
>    end;;
gap> rings := List([4, 5, 8, 9, 2 ^ 20], q -> SkewPolynomialRing(GF(q)));;
gap> cases := List([1 .. 400], function(i)
>      local R;
>      R := pick(rings);
>      return Concatenation(formula(R, [pick([["x", "𝑥"], ["X"], ["t"]]), pick([["w"], ["a"], ["α", "\\alpha ", "alpha"]])], 4), [R]);
>    end);;
gap> Filtered(cases, case -> SkewPolynomialByString(case[3], case[1]) <> case[2]);
[  ]

# Damaged text gives a polynomial that reads back, or an error of ours with an arrow.
gap> pieces := Concatenation(List("+-*/^_()[]{}\\$.,;= \n\"'xwzZ012", c -> [c]), ["\000", "\377", "\316", "²", "₁", "ω", "\\bar", "\\frac", "Z(4)", ".1"]);;
gap> damage := function(text)
>      local i;
>      i := pick([0 .. Length(text)]);
>      return Concatenation(text{[1 .. i]}, pick([pick(pieces), ""]), text{[i + pick([1 .. 3]) .. Length(text)]});
>    end;;
gap> soup := length -> Concatenation(List([1 .. length], i -> pick(pieces)));;
gap> accepted := 0;;  refused := 0;;  wrong := [];;
gap> try := function(read, R, text)
>      local message, f;
>      message := Slow.ErrorOf(function() f := read(R, text); end, []);
>      if message = fail and SkewPolynomialByString(R, FormatSkewPolynomial(f)) = f then
>        accepted := accepted + 1;
>      elif message <> fail and PositionSublist(message, " at position ") <> fail and EndsWith(Chomp(message), " ^") then
>        refused := refused + 1;
>      else
>        Add(wrong, [text, message]);
>      fi;
>    end;;
gap> for case in cases do
>      for text in [damage(case[1]), damage(damage(case[1])), soup(2), soup(3), soup(5), soup(8)] do
>        try(SkewPolynomialByString, case[3], text);
>      od;
>      try(SkewPolynomialByDigits, rings[1], damage(pick(["1230 1", "[1, 0, 2]"])));
>      try(SkewPolynomialByDigits, rings[2], soup(3));
>    od;
gap> wrong;  accepted > 200 and refused > 2000;
[  ]
true
