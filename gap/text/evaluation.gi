# The value of a syntax tree in any ring that holds a finite field. The caller's `meaning` has
#   field     that field;
#   one       the one of the ring, which field elements multiply from the left;
#   letters   a record with the value in the ring of each letter;
#   degree    a function that gives the degree of a nonzero value, to refuse huge powers;
#   powers    if it is there, a record with a fast function i -> letter^i for some letters.
# Factors are multiplied in the order of the text, and InverseOp must give `fail` for a non-unit.

SKEWCODES.RequireDegreeAt := function(source, node, degree)
  if degree > SKEWCODES_KERNEL.maxDegree then
    SKEWCODES.RefuseAt(source, node, ["a degree of at most ", SKEWCODES_KERNEL.maxDegree]);
  fi;
end;

SKEWCODES.RefuseElementAt := function(source, node, meaning)
  SKEWCODES.RefuseAt(source, node, ["an element of GF(", Size(meaning.field), ")"]);
end;

SKEWCODES.evaluators := rec(
  # Tables number the elements of GF(4) as 0, 1, 2, 3, and there 2 does not mean 1 + 1.
  number := function(source, node, meaning)
    local p;
    p := Characteristic(meaning.field);
    if node.value >= p and Size(meaning.field) > p then
      SKEWCODES.RefuseAt(source, node, ["an integer below ", p],
        "; write the other elements of the field with a letter, or use SkewPolynomialByDigits");
    fi;
    return (node.value * One(meaning.field)) * meaning.one;
  end,

  letter := {source, node, meaning} -> meaning.letters.(node.value),

  Z := function(source, node, meaning)
    local p, degree;
    p := Characteristic(meaning.field);
    degree := LogInt(Maximum(node.base, 1), p);
    if node.base <> p ^ degree or degree * node.exponent = 0
       or DegreeOverPrimeField(meaning.field) mod (degree * node.exponent) <> 0 then
      SKEWCODES.RefuseElementAt(source, node, meaning);
    fi;
    return Z(p, degree * node.exponent) * meaning.one;
  end,

  residue := function(source, node, meaning)
    if node.base <> Characteristic(meaning.field) then
      SKEWCODES.RefuseElementAt(source, node, meaning);
    fi;
    return (node.value * One(meaning.field)) * meaning.one;
  end,

  sum := {source, node, meaning} ->
    Sum(node.parts, part -> SKEWCODES.ValueOfNode(source, part, meaning)),

  negative := {source, node, meaning} -> -SKEWCODES.ValueOfNode(source, node.parts[1], meaning),

  product := function(source, node, meaning)
    return Iterated(List(node.parts, part -> SKEWCODES.ValueOfNode(source, part, meaning)),
      function(left, right)
        if not (IsZero(left) or IsZero(right)) then
          SKEWCODES.RequireDegreeAt(source, node, meaning.degree(left) + meaning.degree(right));
        fi;
        return left * right;
      end);
  end,

  # Only over GF(4) do all authors mean the same by a bar.
  bar := function(source, node, meaning)
    local value;
    value := SKEWCODES.ValueOfNode(source, node.parts[1], meaning);
    if Size(meaning.field) <> 4 or ForAll(meaning.field, c -> c * meaning.one <> value) then
      SKEWCODES.RefuseAt(source, node, ["a power in place of the bar"],
                         "; a bar is read only over an element of GF(4)");
    fi;
    return value ^ 2;
  end,

  power := function(source, node, meaning)
    local base, value;
    base := node.parts[1];
    value := SKEWCODES.ValueOfNode(source, base, meaning);
    if node.value < 0 then
      value := InverseOp(value);
      if value = fail then
        SKEWCODES.RefuseAt(source, node, ["an invertible constant to divide by"]);
      fi;
    elif not IsZero(value) then
      SKEWCODES.RequireDegreeAt(source, node, node.value * meaning.degree(value));
      if base.kind = "letter" and IsBound(meaning.powers)
         and IsBound(meaning.powers.(base.value)) then
        return meaning.powers.(base.value)(node.value);
      fi;
    fi;
    return value ^ AbsInt(node.value);
  end);

SKEWCODES.ValueOfNode := {source, node, meaning} ->
  SKEWCODES.evaluators.(node.kind)(source, node, meaning);

# `parsed` comes from SKEWCODES.ParseExpression.
SKEWCODES.ValueOfExpression := function(parsed, meaning)
  local known, letter;
  known := Set(RecNames(meaning.letters));
  for letter in parsed.letters do
    if not letter.value in known then
      SKEWCODES.RefuseAt(parsed.source, letter, ["one of the letters ", SKEWCODES.Quoted(known)]);
    fi;
  od;
  return SKEWCODES.ValueOfNode(parsed.source, parsed.tree, meaning);
end;
