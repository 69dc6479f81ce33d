# Small rings over alphabets, and their polynomials and codes by the definitions.

Slow.Variables := F -> List(["u", "v"], name -> Indeterminate(F, name));

# `relations` and `images` are functions of the two variables.
Slow.Over := function(F, relations, s, images)
  local variables;
  variables := Slow.Variables(F);
  return SkewPolynomialRing(CodeAlphabet(F, CallFuncList(relations, variables)), s,
                            CallFuncList(images, variables));
end;

Slow.AlphabetRings := {} -> [
  Slow.Over(GF(4), {u, v} -> [v ^ 2 - v], 1, {u, v} -> [v]),
  Slow.Over(GF(3), {u, v} -> [v ^ 2 - v], 0, {u, v} -> [1 - v]),
  Slow.Over(GF(4), {u, v} -> [u ^ 2], 1, {u, v} -> [Z(4) * u]),
  Slow.Over(GF(2), {u, v} -> [u ^ 3], 0, {u, v} -> [u + u ^ 2]),
  Slow.Over(GF(2), {u, v} -> [u ^ 2, u * v, v ^ 2], 0, {u, v} -> [v, u + v]),
  Slow.Over(GF(2), {u, v} -> [u ^ 2 - u, v ^ 2 - v], 0, {u, v} -> [v, u]),
  Slow.Over(GF(2), {u, v} -> [u ^ 4 - u], 0, {u, v} -> [u ^ 2])];

Slow.Elements := {R, n} -> List([1 .. n], i -> Random(Slow.source, CoefficientsRing(R)));
Slow.AlphabetUnit := R -> Random(Slow.source, Filtered(AsSet(CoefficientsRing(R)), IsUnit));

# From the images of the variables and the Frobenius map alone.
Slow.AlphabetTheta := function(R, c, times)
  local A, i;
  A := CoefficientsRing(R);
  for i in [1 .. times] do
    c := Sum(ListN(Coefficients(Basis(A), c), A!.monomials, {scalar, exponents} ->
      scalar ^ (Characteristic(A) ^ R!.plain!.step) * Product(ListN(R!.images, exponents, \^))));
  od;
  return c;
end;

Slow.AlphabetProduct := function(R, f, g)
  local product, i, j;
  product := List([1 .. Length(f) + Length(g)], i -> Zero(CoefficientsRing(R)));
  for i in [1 .. Length(f)] do
    for j in [1 .. Length(g)] do
      product[i + j - 1] := product[i + j - 1] + f[i] * Slow.AlphabetTheta(R, g[j], i - 1);
    od;
  od;
  return SkewPolynomial(R, product);
end;

Slow.AlphabetShift := function(R, word, a)
  word := List(word, c -> Slow.AlphabetTheta(R, c, 1));
  return Concatenation([a * Last(word)], word{[1 .. Length(word) - 1]});
end;

# The least set with the words that is closed under sums, multiples and the shift.
Slow.Closure := function(R, words, a)
  local code, word;
  code := [0 * words[1]];
  words := ShallowCopy(words);
  for word in words do
    if not word in code then
      code := SetX(code, Set(CoefficientsRing(R), c -> c * word), \+);
      Add(words, Slow.AlphabetShift(R, word, a));
    fi;
  od;
  return code;
end;

Slow.GrayWord := {A, word, images} ->
  Concatenation(List(word, c -> Coefficients(Basis(A), c) * images));
