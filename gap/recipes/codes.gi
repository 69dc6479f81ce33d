# The code of a parsed recipe.

# Why the polynomials make no code, or `fail` if they do.
SKEWCODES.FaultOfRecipe := function(name, r)
  local R, binomial, fault, key;
  R := r.ring;
  binomial := SKEWCODES.Binomial(R, r.n, r.a);
  fault := {key, expected, found} ->
    SKEWCODES.Text(Concatenation(["<", key, " in ", name, "> must "], expected,
                                 [" (not ", found, ")"]));
  for key in Intersection(["g", "sub"], RecNames(r)) do
    if IsZero(r.(key)) or not IsRightDivisibleBy(binomial, r.(key)) then
      return fault(key, ["be a right divisor of ", FormatSkewPolynomial(binomial)],
                   FormatSkewPolynomial(r.(key)));
    fi;
  od;
  # Only then does the cofactor of g annihilate every block.
  if not IsEmpty(r.f) and (R!.step * r.n mod R!.degree <> 0
                           or r.a ^ (R!.prime ^ R!.step) <> r.a) then
    return fault("x^n - a", ["be central where there is an f"], FormatSkewPolynomial(binomial));
  elif not IsBound(r.sub) then
    return fail;
  elif Degree(r.sub) <= Degree(r.g) or not IsRightDivisibleBy(r.sub, r.g) then
    return fault("sub", ["be a left multiple of g of higher degree"], FormatSkewPolynomial(r.sub));
  elif Length(r.aux) <> Degree(r.sub) - Degree(r.g) then
    return fault("aux", ["have deg sub - deg g = ", Degree(r.sub) - Degree(r.g), " entries"],
                 Length(r.aux));
  elif ForAny(r.aux, row -> Degree(row) >= r.tail) then
    return fault("aux", ["have degrees below tail = ", r.tail], Maximum(List(r.aux, Degree)));
  fi;
  return fail;
end;

# The words of x^i (g, g f_1, g f_2, ...) for i below n - deg g, which are a basis of the module.
SKEWCODES.RecipeRows := function(r, g)
  local binomial, blocks, rows;
  binomial := SKEWCODES.Binomial(r.ring, r.n, r.a);
  blocks := Concatenation([g], List(r.f, f -> g * f));
  rows := [];
  while Length(rows) < r.n - Degree(g) do
    blocks := List(blocks, block -> SKEWCODES.Remainder(block, binomial));
    Add(rows, Sum([1 .. Length(blocks)], j -> SKEWCODES_KERNEL.Shift(blocks[j], (j - 1) * r.n)));
    blocks := List(blocks, block -> r.ring!.x * block);
  od;
  return rows;
end;

SKEWCODES.RecipeModule := function(r, g)
  local C;
  if IsEmpty(r.f) then
    return SKEWCODES.ConstacyclicCode(g, r.n, r.a);
  fi;
  C := SKEWCODES.CodeOfBasis(r.ring, SKEWCODES.RecipeRows(r, g), r.n * (Length(r.f) + 1),
                             "skew quasi-twisted code");
  C!.period := r.n;
  return C;
end;

SKEWCODES.CodeOfRecipe := function(name, r)
  local fault, base, length, rows, C;
  fault := SKEWCODES.FaultOfRecipe(name, r);
  if fault <> fail then
    SKEWCODES.Error(fault);
  elif IsEmpty(r.f) and not IsBound(r.sub) then
    return SKEWCODES.RecipeModule(r, r.g);
  fi;
  base := r.n * (Length(r.f) + 1);
  length := base + Sum(Filtered([SKEWCODES.ValueIn(r, "tail")], IsInt));
  SKEWCODES.RequireLength(length);
  SKEWCODES.RequireMatrixRoom(r.ring, r.n, length);
  if not IsBound(r.sub) then
    return SKEWCODES.RecipeModule(r, r.g);
  fi;
  rows := ListN(SKEWCODES.RecipeRows(r, r.g){[1 .. Length(r.aux)]}, r.aux,
                {row, tail} -> row + SKEWCODES_KERNEL.Shift(tail, base));
  C := SKEWCODES.CodeOfBasis(r.ring, Concatenation(rows, SKEWCODES.RecipeRows(r, r.sub)), length,
                             "Construction X code");
  C!.nested := rec(code := SKEWCODES.RecipeModule(r, r.g),
                   subcode := SKEWCODES.RecipeModule(r, r.sub),
                   auxiliary := SKEWCODES.CodeOfRows(r.ring, r.aux, r.tail, "auxiliary code"));
  return C;
end;

SKEWCODES.Install(SkewCodeByRecipe, "for a recipe", [IsString],
recipe -> SKEWCODES.CodeOfRecipe("recipe", SKEWCODES.ParseRecipe("recipe", recipe)));
