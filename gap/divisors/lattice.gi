SKEWCODES.Lattice := function(f, side)
  SKEWCODES.RequireRoomForDivisors(f, SKEWCODES.NrDivisors(f, fail, side), 1000, side);
  return SKEWCODES_KERNEL.HasseDiagram(f, side.isLeft);
end;

SKEWCODES.NodeLabeller := function(f, labels, side)
  local n, a;
  if SKEWCODES.RequireChoice("labels", labels, ["polynomial", "parameters"]) = "polynomial" then
    return g -> SKEWCODES.ShortPolynomial(g, SKEWCODES.notations.plain);
  elif side.isLeft then
    SKEWCODES.Refuse("labels", ["\"polynomial\", since left divisors generate no codes"], labels);
  fi;
  n := Degree(f);
  a := -SKEWCODES.Coefficient(LeftMonicAssociate(f), 0);
  if IsZero(a) or SKEWCODES_KERNEL.Weight(f) <> 2 then
    SKEWCODES.Refuse("f", ["of the form x^n - a for the labels \"parameters\""], f);
  fi;
  return function(g)
    if Degree(g) = n then
      return SKEWCODES.Text(["[", n, ",0]"]);
    fi;
    return SKEWCODES.Text(["[", n, ",", n - Degree(g), ",",
                           MinimumDistance(SkewConstacyclicCode(g, n, a)), "]"]);
  end;
end;

SKEWCODES.Dot := function(f, labels, side)
  local label, lattice, lines, i, cover;
  label := SKEWCODES.NodeLabeller(f, labels, side);
  lattice := SKEWCODES.Lattice(f, side);
  lines := ["digraph divisors {", "  rankdir=BT;", "  node [shape=box, style=rounded];",
            "  edge [arrowhead=none];"];
  for i in [1 .. Length(lattice.divisors)] do
    Add(lines, SKEWCODES.Text(["  ", i, " [label=",
                               SKEWCODES.QuotedString(label(lattice.divisors[i])), "];"]));
  od;
  for cover in lattice.covers do
    Add(lines, SKEWCODES.Text(["  ", cover[1], " -> ", cover[2], ";"]));
  od;
  Add(lines, "}");
  return SKEWCODES.Lines(lines);
end;

SKEWCODES.InstallLattice := function(lattice, dot, side)
  SKEWCODES.Install(lattice, "for a skew polynomial", [IsSkewPolynomial],
                    f -> SKEWCODES.Lattice(f, side));
  SKEWCODES.Install(dot, "for a skew polynomial", [IsSkewPolynomial],
                    f -> SKEWCODES.Dot(f, "polynomial", side));
  SKEWCODES.Install(dot, "for a skew polynomial and a kind of label", [IsSkewPolynomial, IsString],
                    {f, labels} -> SKEWCODES.Dot(f, labels, side));
end;

SKEWCODES.InstallLattice(RightDivisorLattice, DotRightDivisorLattice, SKEWCODES.right);
SKEWCODES.InstallLattice(LeftDivisorLattice, DotLeftDivisorLattice, SKEWCODES.left);
