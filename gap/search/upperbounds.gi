# Upper bounds on the distance of all linear [n, k] codes over GF(q), to print beside a search.

SKEWCODES.GriesmerLength := function(k, d, q)
  local length;
  length := 0;
  while k > 0 and d > 1 do
    length := length + d;
    d := QuoInt(d - 1, q) + 1;
    k := k - 1;
  od;
  return length + k;
end;

SKEWCODES.ElementaryBound := function(n, k, q)
  local cosets, radius, shell, volume, distance;
  cosets := q ^ (n - k);
  radius := 0;
  shell := n * (q - 1);
  volume := 1 + shell;
  # `volume` counts the words within radius + 1 of a word, and `shell` those at that very distance.
  while volume <= cosets and 2 * radius + 2 <= n - k do
    radius := radius + 1;
    shell := shell * (n - radius) * (q - 1) / (radius + 1);
    volume := volume + shell;
  od;
  distance := Minimum(n - k + 1, 2 * radius + 2);
  while SKEWCODES.GriesmerLength(k, distance, q) > n do
    distance := distance - 1;
  od;
  return distance;
end;

# An entry of GUAVA's table is a bound, or says from which other entry the bound follows. This
# gives `fail` where that leads out of the table, or is a rule that we do not know.
SKEWCODES.TabledBound := function(table, n, k, q)
  local entry, from, other;
  if k = 1 or k >= n - 1 then
    return n - k + 1;
  elif k = 2 and q = 2 then
    return QuoInt(2 * n, 3);
  elif n > Length(table) then
    return fail;
  elif not IsBound(table[n][k]) then
    return n - k + 1;
  fi;
  entry := Flat([table[n][k]]);
  if entry[1] in [0, 15, 16] then
    return entry[2];
  elif entry[1] = 14 then
    return SKEWCODES.TabledBound(table, n - entry[2], k - entry[2] + 1, q);
  elif not entry[1] in [11, 12, 13] then
    return fail;
  fi;
  # Shortening, puncturing and extending.
  from := [[n - 1, k - 1], [n - 1, k], [n + 1, k]][entry[1] - 10];
  other := SKEWCODES.TabledBound(table, from[1], from[2], q);
  if other <> fail and entry[1] = 12 then
    return other + 1;
  elif other <> fail and entry[1] = 13 and q = 2 then
    return other - other mod 2;
  fi;
  return other;
end;

# BoundsMinimumDistance reads its whole file again on each call, and fails at the table's edge. So
# it is called only to load the table.
SKEWCODES.UpperBound := function(n, k, q)
  local bound, tabled;
  bound := rec(value := SKEWCODES.ElementaryBound(n, k, q), source := "elementary");
  if q > 4 then
    return bound;
  elif not IsBound(GUAVA_BOUNDS_TABLE[2][q]) then
    BoundsMinimumDistance(1, 1, q, false);
  fi;
  if n <= Length(GUAVA_BOUNDS_TABLE[1][q]) then
    tabled := SKEWCODES.TabledBound(GUAVA_BOUNDS_TABLE[2][q], n, k, q);
    if tabled <> fail then
      bound := rec(value := Minimum(bound.value, tabled), source := "GUAVA 2006");
    fi;
  fi;
  return bound;
end;
