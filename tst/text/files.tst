# One text in each encoding and with each line end.
gap> points := [120, 178, 43, 945, 120572, 10, 10, 49, 10];;  lines := ["x²+α𝛼", "", "1"];;
gap> units := Concatenation(points{[1 .. 4]}, [55349, 57084], points{[6 .. 9]});;
gap> bytes := {list, places} -> Concatenation(List(list, unit -> List(places, i -> CharInt(QuoInt(unit, 256 ^ i) mod 256))));;
gap> utf8 := "x²+α𝛼\n\n1\n";;
gap> Filtered([utf8, Chomp(utf8), Concatenation("\357\273\277", utf8), ReplacedString(utf8, "\n", "\r\n"), ReplacedString(utf8, "\n", "\r"),
>      bytes(units, [0, 1]), bytes(units, [1, 0]), bytes(Concatenation([65279], units), [0, 1]), bytes(Concatenation([65279], units), [1, 0]),
>      bytes(Concatenation([65279], points), [0 .. 3]), bytes(points, [3, 2 .. 0])], text -> SKEWCODES.DecodeLines(text) <> lines);
[  ]
gap> SKEWCODES.DecodeLines("x\262 \226 1") = ["x² – 1"];  SKEWCODES.DecodeLines("");
true
[  ]
gap> SKEWCODES.SplitCells(" 4 ;\"a;\"\"b\"\"\";;\302\240c", ';');
[ "4", "a;\"b\"", "", "c" ]
gap> file := Filename(DirectoryTemporary(), "file");;  FileString(file, bytes(units, [0, 1]));;  SKEWCODES.ReadLines("file", file) = lines;
true
gap> FileString(file, "PK\003\004\000\000\010");;  EndsWith(Chomp(Slow.ErrorOf(SKEWCODES.ReadLines, ["file", file])), "it is no text; save it as text or CSV");
true
gap> SKEWCODES.ReadLines("file", "/");
Error, cannot read the file "/": it is a folder
gap> SKEWCODES.ReadLines("file", "/absent/file");
Error, cannot read the file "/absent/file": No such file or directory
