# Each function of GUAVA is in the table, or is known to take no code.
gap> functions := Slow.GuavaFunctions();;  Length(functions) > 300;
true
gap> covered := Union(RecNames(Slow.guava), Slow.guavaInternals);;
gap> Set(Filtered(functions, f -> not f.name in covered and (f.takesCode or not f.name in Slow.guavaWithoutCodes)), f -> f.name);
[  ]

# Each is right, on a new code and after other calls, and leaves its arguments as they were.
gap> cases := Concatenation(List([[2, 7], [2, 4], [3, 4], [4, 4], [8, 3], [9, 3]], pair -> Slow.Cases(pair[1], pair[2])));;
gap> List([t -> t.k = 0, t -> t.k = t.n, t -> not t.isCyclic], kind -> Set(Filtered(cases, kind), t -> t.q));
[ [ 2, 3, 4, 8, 9 ], [ 2, 3, 4, 8, 9 ], [ 2, 3, 4, 8, 9 ] ]
gap> Filtered(List(cases, t -> [t.q, t.n, t.k, Slow.WrongFunctions(t)]), row -> not IsEmpty(row[4]));
[  ]
