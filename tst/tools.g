# Fields, seeded random input, and slow, obviously right algorithms for the tests.

ReadPackage("SkewCodes", "tst/known.g");

Slow := rec(source := RandomSource(IsMersenneTwister, 1));

# Every test file starts with this, so that it runs alone as it does among the others.
Slow.Start := function()
  Reset(Slow.source, 1);
end;

# One or more for each back end.
Slow.fields := List([[2, 1], [2, 2], [3, 2], [5, 3], [251, 1], [2, 8], [3, 10], [2, 16], [65521, 1],
                     [2, 20], [2, 64], [2, 72], [5, 20], [65537, 2], [2 ^ 61 - 1, 1],
                     [2 ^ 89 - 1, 1]], pair -> GF(pair[1], pair[2]));
Slow.rings := List(Slow.fields, SkewPolynomialRing);

Slow.Polynomial := {R, degree} -> RandomSkewPolynomial(Slow.source, R, degree);
Slow.Unit := R -> LeadingCoefficient(Slow.Polynomial(R, 0));
Slow.Vector := {R, n} -> List([1 .. n], i -> CoefficientsOfSkewPolynomial(Slow.Polynomial(R, 1))[1]);
Slow.Divisor := f -> Random(Slow.source, EnumeratorOfRightDivisors(f));
Slow.Code := {R, n, a, k} -> Random(Slow.source, SkewConstacyclicCodes(R, n, a, k));

Slow.Theta := {R, c, i} ->
  c ^ (TwistingAutomorphism(R) ^ (i mod DegreeOverPrimeField(CoefficientsRing(R))));

Slow.Padded := {f, n} -> Concatenation(List(CoefficientsOfSkewPolynomial(f), IdFunc),
  ListWithIdenticalEntries(n - Length(CoefficientsOfSkewPolynomial(f)), 0 * LeadingCoefficient(f)));

Slow.Product := function(R, f, g)
  local product, i, j;
  f := CoefficientsOfSkewPolynomial(f);
  g := CoefficientsOfSkewPolynomial(g);
  product := ListWithIdenticalEntries(Length(f) + Length(g), 0);
  for i in [1 .. Length(f)] do
    for j in [1 .. Length(g)] do
      product[i + j - 1] := product[i + j - 1] + f[i] * Slow.Theta(R, g[j], i - 1);
    od;
  od;
  return SkewPolynomial(R, product);
end;

Slow.Monics := {R, degree} -> List(Tuples(AsList(CoefficientsRing(R)), degree),
                                   lower -> SkewPolynomial(R, lower) + R.1 ^ degree);

Slow.Divisors := {f, isDivisible} -> Set(Filtered(
  Concatenation(List([0 .. Degree(f)], d -> Slow.Monics(RingOfSkewPolynomial(f), d))),
  g -> isDivisible(f, g)));

Slow.Weight := v -> Number(v, c -> not IsZero(c));

Slow.Words := function(C)
  if Dimension(C) = 0 then
    return [ListWithIdenticalEntries(WordLength(C), Zero(LeftActingDomain(C)))];
  fi;
  return List(Tuples(AsList(LeftActingDomain(C)), Dimension(C)), m -> m * GeneratorMat(C));
end;

Slow.Weights := function(C)
  local weights;
  weights := List(Slow.Words(C), Slow.Weight);
  return List([0 .. WordLength(C)], w -> Number(weights, weight -> weight = w));
end;

Slow.Distance := C -> Minimum(Difference(List(Slow.Words(C), Slow.Weight), [0]));

Slow.Span := function(M)
  if IsEmpty(M) then
    return [];
  fi;
  return Filtered(TriangulizedMat(List(M, row -> List(row, IdFunc))), row -> not IsZero(row));
end;

# A word with the given nonzero values in random places.
Slow.Error := function(n, values)
  local word;
  word := Concatenation(values, ListWithIdenticalEntries(n - Length(values), 0));
  return Permuted(word, Random(Slow.source, SymmetricGroup(n)));
end;

# The text of the error that the call raises, or `fail`.
Slow.ErrorOf := function(operation, arguments)
  local text, before, outcome;
  text := "";
  before := ERROR_OUTPUT;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ERROR_OUTPUT := OutputTextString(text, true);
  SetPrintFormattingStatus(ERROR_OUTPUT, false);
  outcome := CALL_WITH_CATCH(operation, arguments);
  CloseStream(ERROR_OUTPUT);
  ERROR_OUTPUT := before;
  MakeReadOnlyGlobal("ERROR_OUTPUT");
  if outcome[1] then
    return fail;
  fi;
  return text;
end;

Slow.Table := results -> List(results, row -> [row.dimension, row.nrCodes, row.distance, row.nrBest]);

Slow.Path := file -> Filename(DirectoriesPackageLibrary("SkewCodes", "")[1], file);

# The files with the ending in a folder of the package, as paths from the package's root.
Slow.FilesIn := {folder, ending} -> List(
  Filtered(Set(DirectoryContents(Slow.Path(folder))), name -> EndsWith(name, ending)),
  name -> Concatenation(folder, "/", name));

# What the .gd files declare, apart from names with the private prefix.
Slow.PublicNames := function()
  local names, file, line;
  names := [];
  for file in SKEWCODES.SourceFiles(".gd") do
    for line in SplitString(StringFile(Slow.Path(file)), "\n") do
      if StartsWith(line, "Declare") and '"' in line then
        AddSet(names, SplitString(line, "\"")[2]);
      fi;
    od;
  od;
  return Filtered(names, name -> not StartsWith(name, "SKEWCODES"));
end;
