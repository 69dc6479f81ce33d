# New columns x make the rows G self-orthogonal if -G G* is the sum of the matrices x x*, where the
# star transposes and conjugates. So the task is to write a form as a sum of few squares.
# A `form` here is rec(ring, root, Conjugate, Outer): root is Z(q), and Outer(x, y) is x y*.

# The least root, or `fail`. GAP's own roots need logarithms, which large fields do not have.
SKEWCODES.SquareRoot := function(R, c)
  local roots;
  roots := RightDivisors(SkewPolynomialRing(CoefficientsRing(R), 0).1 ^ 2 - c, 1);
  if IsEmpty(roots) then
    return fail;
  fi;
  return -SKEWCODES.Coefficient(roots[1], 0);
end;

# Terms rec(factor, column) whose factor * x x* add up to M, one for each unit of its rank. Only
# an alternating form in characteristic 2 has no such terms; what is left of M is `alternating`.
SKEWCODES.Diagonalized := function(form, M)
  local terms, i, j, c, column, value;
  terms := [];
  while not IsZero(M) do
    i := First([1 .. Length(M)], i -> not IsZero(M[i][i]));
    if i <> fail then
      column := List(M, row -> row[i]);
      value := column[i];
    else
      # The form does not vanish on e_i + c e_j for both c = 1 and c = Z(q), unless it alternates.
      i := PositionProperty(M, row -> not IsZero(row));
      j := PositionNonZero(M[i]);
      c := First([form.root ^ 0, form.root],
                 c -> not IsZero(c * M[i][j] + form.Conjugate(c * M[i][j])));
      if c = fail then
        break;
      fi;
      column := List(M, row -> row[i] + c * row[j]);
      value := column[i] + form.Conjugate(c) * column[j];
    fi;
    Add(terms, rec(factor := 1 / value, column := column));
    M := M - form.Outer(column / value, column);
  od;
  return rec(terms := terms, alternating := M);
end;

# Every factor is a norm. It has a square root in the subfield, or else its quotient by the norm of
# Z(q) has.
SKEWCODES.HermitianColumns := {form, terms} -> List(terms, function(term)
  local root;
  root := SKEWCODES.SquareRoot(form.ring, term.factor);
  if form.Conjugate(root) <> root then
    root := form.root *
      SKEWCODES.SquareRoot(form.ring, term.factor / (form.root * form.Conjugate(form.root)));
  fi;
  return root * term.column;
end);

# With a non-square 1 + t^2, two terms that are no squares become the squares of x + t y and
# t x - y. A last one without a partner costs one more column, as the determinant shows it must.
SKEWCODES.EuclideanColumns := function(form, terms)
  local columns, others, t, term, root, i;
  columns := [];
  others := [];
  t := form.root;
  for term in terms do
    root := SKEWCODES.SquareRoot(form.ring, term.factor);
    if root <> fail then
      Add(columns, root * term.column);
    else
      while IsEmpty(others) and SKEWCODES.SquareRoot(form.ring, 1 + t ^ 2) <> fail do
        t := t * form.root;
      od;
      Add(others, SKEWCODES.SquareRoot(form.ring, term.factor / (1 + t ^ 2)) * term.column);
    fi;
  od;
  if IsOddInt(Length(others)) then
    Add(others, 0 * others[1]);
  fi;
  for i in [1, 3 .. Length(others) - 1] do
    Append(columns, [others[i] + t * others[i + 1], t * others[i] - others[i + 1]]);
  od;
  return columns;
end;

# In characteristic 2, z z* + x y* + y x* is the sum of the squares of z + x, z + y and z + x + y.
# So each plane of an alternating form costs two columns, and one more if there is no z yet.
SKEWCODES.AddAlternatingColumns := function(form, columns, M)
  local i, j, x, y, z;
  while not IsZero(M) do
    i := PositionProperty(M, row -> not IsZero(row));
    j := PositionNonZero(M[i]);
    x := M[i] / M[i][j];
    y := M[j];
    if IsEmpty(columns) then
      Add(columns, 0 * x);
    fi;
    z := Remove(columns);
    Append(columns, [z + x, z + y, z + x + y]);
    M := M - form.Outer(x, y) - form.Outer(y, x);
  od;
end;

SKEWCODES.Install(SelfOrthogonalExtension, "for a linear code and a form", [IsCode, IsString],
function(C, form)
  local R, n, rows, exponent, conjugates, gram, split, columns;
  C := SKEWCODES.AsKernelCode(C, "C");
  R := C!.ring;
  n := WordLength(C);
  exponent := SKEWCODES.Conjugation(R, form);
  if Dimension(SKEWCODES.HullFor(C, form)) = Dimension(C) then
    return C;
  fi;
  rows := SKEWCODES_Rows(C);
  SKEWCODES.RequireMatrixRoom(R, 4 * Length(rows), Length(rows));
  conjugates := List(rows, row -> SKEWCODES_KERNEL.ApplyFrobenius(row, exponent));
  gram := List(rows, row -> SKEWCODES.Unpack(SKEWCODES.TryPack(R,
    List(conjugates, other -> SKEWCODES.Coefficient(SKEWCODES_KERNEL.Dot(row, other), 0))),
    Length(rows)));
  form := rec(ring := R, root := Z(R!.prime, R!.degree),
              Conjugate := c -> c ^ (R!.prime ^ exponent));
  form.Outer := function(x, y)
    y := SKEWCODES.Unpack(SKEWCODES_KERNEL.ApplyFrobenius(SKEWCODES.TryPack(R, y), exponent),
                          Length(y));
    return List(x, c -> c * y);
  end;
  split := SKEWCODES.Diagonalized(form, -gram);
  if exponent > 0 then
    columns := SKEWCODES.HermitianColumns(form, split.terms);
  else
    columns := SKEWCODES.EuclideanColumns(form, split.terms);
    SKEWCODES.AddAlternatingColumns(form, columns, split.alternating);
  fi;
  return SKEWCODES.CodeOfBasis(R, List([1 .. Length(rows)], i -> rows[i] +
      SKEWCODES_KERNEL.Shift(SKEWCODES.TryPack(R, List(columns, column -> column[i])), n)),
    n + Length(columns), "self-orthogonal extension");
end);

SKEWCODES.InstallEuclidean(SelfOrthogonalExtension);
