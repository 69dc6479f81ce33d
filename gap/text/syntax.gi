# Text to a syntax tree, which knows nothing of any ring. Each node has a `kind`, reaches from the
# position `at` to before `stop`, and has its operands in `parts`:
#   "number"    the integer `value`
#   "letter"    the name `value`
#   "Z"         GAP's Z(base^exponent)
#   "residue"   GAP's ZmodpZObj(value, base)
#   "sum", "product"   of the parts, in the order of the text
#   "negative", "bar"  of one part
#   "power"     of one part, with the integer `value` as exponent; a divisor has the exponent -1
#
# A reader is rec(source, tokens, next, depth, letters).

SKEWCODES.maxBracketDepth := 200;
SKEWCODES.closingBrackets := rec(("(") := ")", ("[") := "]", ("{") := "}");

SKEWCODES.Peek := reader -> reader.tokens[reader.next];

SKEWCODES.Accept := function(reader, kind)
  if SKEWCODES.Peek(reader).kind <> kind then
    return false;
  fi;
  reader.next := reader.next + 1;
  return true;
end;

SKEWCODES.Expect := function(reader, kind, expected)
  if not SKEWCODES.Accept(reader, kind) then
    SKEWCODES.RefuseAt(reader.source, SKEWCODES.Peek(reader), expected);
  fi;
  return reader.tokens[reader.next - 1];
end;

# The values of the next tokens if they have these kinds, which passes them, and else `fail`.
SKEWCODES.AcceptAll := function(reader, kinds)
  local ahead;
  ahead := reader.tokens{[reader.next .. Minimum(reader.next + Length(kinds) - 1,
                                                 Length(reader.tokens))]};
  if List(ahead, token -> token.kind) <> kinds then
    return fail;
  fi;
  reader.next := reader.next + Length(kinds);
  return List(Filtered(ahead, token -> IsBound(token.value)), token -> token.value);
end;

# The node from the token or node `first` up to the last token that was passed.
SKEWCODES.Node := {reader, kind, first, parts} ->
  rec(kind := kind, parts := parts, at := first.at, stop := reader.tokens[reader.next - 1].stop);

SKEWCODES.PowerNode := function(reader, first, base, exponent)
  local node;
  node := SKEWCODES.Node(reader, "power", first, [base]);
  node.value := exponent;
  return node;
end;

SKEWCODES.ParseExponent := function(reader)
  local closing, sign, exponent;
  closing := [];
  while SKEWCODES.Peek(reader).kind in ["(", "{"] do
    Add(closing, SKEWCODES.closingBrackets.(SKEWCODES.Peek(reader).kind));
    reader.next := reader.next + 1;
  od;
  sign := (-1) ^ Number([SKEWCODES.Accept(reader, "-")], IdFunc);
  exponent := sign * SKEWCODES.Expect(reader, "number", ["an integer as the exponent"]).value;
  while not IsEmpty(closing) do
    SKEWCODES.Expect(reader, Last(closing), ["\"", Last(closing), "\" to end the exponent"]);
    Remove(closing);
  od;
  return exponent;
end;

# A letter, or one of GAP's field elements if its brackets follow.
SKEWCODES.ParseLetter := function(reader)
  local token, numbers, node;
  token := SKEWCODES.Expect(reader, "letter", ["a term"]);
  numbers := fail;
  if token.value in ["Z", "ZmodpZObj"] then
    numbers := First(List([["number"], ["number", "^", "number"], ["number", ",", "number"]],
      inside -> SKEWCODES.AcceptAll(reader, Concatenation(["("], inside, [")"]))), IsList);
  fi;
  node := SKEWCODES.Node(reader, "letter", token, []);
  if numbers = fail then
    node.value := token.value;
    if ForAll(reader.letters, known -> known.value <> node.value) then
      Add(reader.letters, node);
    fi;
  elif token.value = "Z" then
    node.kind := "Z";
    node.base := numbers[1];
    node.exponent := Concatenation(numbers, [1])[2];
  else
    node.kind := "residue";
    node.value := numbers[1];
    node.base := Last(numbers);
  fi;
  return node;
end;

SKEWCODES.ParseAtom := function(reader)
  local token, node, closing;
  token := SKEWCODES.Peek(reader);
  reader.depth := reader.depth + 1;
  if reader.depth > SKEWCODES.maxBracketDepth then
    SKEWCODES.RefuseAt(reader.source, token, ["at most ", SKEWCODES.maxBracketDepth,
                                              " open brackets"]);
  elif SKEWCODES.Accept(reader, "number") then
    node := SKEWCODES.Node(reader, "number", token, []);
    node.value := token.value;
  elif SKEWCODES.Accept(reader, "bar") then
    node := SKEWCODES.Node(reader, "bar", token, [SKEWCODES.ParseAtom(reader)]);
  elif SKEWCODES.Accept(reader, "fraction") then
    node := [SKEWCODES.ParseAtom(reader), SKEWCODES.ParseAtom(reader)];
    node := SKEWCODES.Node(reader, "product", token,
                           [node[1], SKEWCODES.PowerNode(reader, node[2], node[2], -1)]);
  elif token.kind in ["(", "[", "{"] then
    reader.next := reader.next + 1;
    closing := SKEWCODES.closingBrackets.(token.kind);
    node := [SKEWCODES.ParseSum(reader)];
    SKEWCODES.Expect(reader, closing, ["a sign or \"", closing, "\""]);
    node := SKEWCODES.Node(reader, "sum", token, node);
  else
    node := SKEWCODES.ParseLetter(reader);
  fi;
  reader.depth := reader.depth - 1;
  return node;
end;

SKEWCODES.ParseFactor := function(reader)
  local node;
  node := SKEWCODES.ParseAtom(reader);
  if SKEWCODES.Accept(reader, "barred") then
    node := SKEWCODES.Node(reader, "bar", node, [node]);
  fi;
  if SKEWCODES.Accept(reader, "^") then
    node := SKEWCODES.PowerNode(reader, node, node, SKEWCODES.ParseExponent(reader));
    if SKEWCODES.Peek(reader).kind = "^" then
      SKEWCODES.RefuseAt(reader.source, SKEWCODES.Peek(reader),
                         ["brackets for a power of a power"]);
    fi;
  fi;
  return node;
end;

SKEWCODES.StartsFactor := token -> token.kind in ["letter", "(", "[", "{", "bar", "fraction"];

# Whether a factor follows the last one with no "*" between them.
SKEWCODES.ContinuesProduct := function(reader, last, isDivisor)
  local token;
  token := SKEWCODES.Peek(reader);
  if token.kind = "number" then
    SKEWCODES.RefuseAt(reader.source, token, ["a sign before the number"],
                       "; write ^ for a power and * for a product");
  elif token.kind = "." and SKEWCODES.StartsFactor(reader.tokens[reader.next + 1]) then
    return SKEWCODES.Accept(reader, ".");
  elif not SKEWCODES.StartsFactor(token) then
    return false;
  elif isDivisor then
    SKEWCODES.RefuseAt(reader.source, token, ["brackets or a * that show where the divisor ends"]);
  elif token.kind = "letter" and last.kind = "letter" and token.value = last.value
       and token.at = last.stop then
    SKEWCODES.RefuseAt(reader.source, token, ["a sign between two equal letters"]);
  fi;
  return true;
end;

SKEWCODES.ParseProduct := function(reader)
  local factors, isDivisor, factor;
  factors := [];
  isDivisor := false;
  repeat
    factor := SKEWCODES.ParseFactor(reader);
    if isDivisor then
      factor := SKEWCODES.PowerNode(reader, factor, factor, -1);
    fi;
    Add(factors, factor);
    if SKEWCODES.Accept(reader, "/") then
      isDivisor := true;
    elif SKEWCODES.Accept(reader, "*") or SKEWCODES.ContinuesProduct(reader, factor, isDivisor) then
      isDivisor := false;
    else
      return SKEWCODES.Node(reader, "product", factors[1], factors);
    fi;
  until false;
end;

SKEWCODES.ParseSum := function(reader)
  local first, terms, token;
  first := SKEWCODES.Peek(reader);
  terms := [];
  repeat
    SKEWCODES.Accept(reader, "+");
    token := SKEWCODES.Peek(reader);
    if SKEWCODES.Accept(reader, "-") then
      Add(terms, SKEWCODES.Node(reader, "negative", token, [SKEWCODES.ParseProduct(reader)]));
    else
      Add(terms, SKEWCODES.ParseProduct(reader));
    fi;
  until not SKEWCODES.Peek(reader).kind in ["+", "-"];
  return SKEWCODES.Node(reader, "sum", first, terms);
end;

# Passes a label such as "g(x) =" or "g2 :=".
SKEWCODES.SkipLabel := function(reader, names)
  while SKEWCODES.Peek(reader).kind = "letter" and not SKEWCODES.Peek(reader).value in names do
    reader.next := reader.next + 1;
  od;
  if reader.next > 1 then
    SKEWCODES.Accept(reader, "number");
    SKEWCODES.AcceptAll(reader, ["(", "letter", ")"]);
    if not SKEWCODES.Accept(reader, "=") then
      reader.next := 1;
    fi;
  fi;
end;

# Returns rec(source, tree, letters), where `letters` has the first node of each letter. `name` is
# what errors call the text. Each of `names` is one letter, whatever characters it has.
SKEWCODES.ParseExpression := function(name, text, names)
  local reader, tree;
  reader := rec(source := SKEWCODES.Source(name, text), next := 1, depth := 0, letters := []);
  reader.tokens := SKEWCODES.Tokens(reader.source, names);
  SKEWCODES.SkipLabel(reader, names);
  tree := SKEWCODES.ParseSum(reader);
  if ForAll([[], ["."], [","], [";"], [";", ";"]],
            ending -> SKEWCODES.AcceptAll(reader, Concatenation(ending, ["end"])) = fail) then
    SKEWCODES.RefuseAt(reader.source, SKEWCODES.Peek(reader), ["a sign or its end"]);
  fi;
  return rec(source := reader.source, tree := tree, letters := reader.letters);
end;
