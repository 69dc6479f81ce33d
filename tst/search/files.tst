gap> R := SkewPolynomialRing(GF(9), "t");;  folder := DirectoryTemporary();;
gap> path := name -> Filename(folder, String(name));;
gap> run := {i, name} -> BestSkewConstacyclicCodes(R, 12, rec(shard := [i, 3], file := path(name)));;
gap> refusal := {operation, arguments} -> Chomp(ReplacedString(Slow.ErrorOf(operation, arguments), path(""), ""));;
gap> merge := names -> MergeSkewCodeSearches(List(names, path));;
gap> parts := List([1 .. 3], i -> run(i, i));;  whole := BestSkewConstacyclicCodes(R, 12);;
gap> merge([3, 1, 2]) = whole;  SkewGeneratorPol(merge([1, 2, 3])[1].code) in R;  parts[1][1].exhaustive;
true
true
false

# A finished file answers again, an empty one starts afresh, and Windows does no harm.
gap> run(2, 2) = parts[2];  FileString(path("empty"), "");;  run(2, "empty") = parts[2];
true
true
gap> text := StringFile(path(1));;
gap> FileString(path("windows"), Concatenation("\357\273\277", ReplacedString(text, "\n", "\r\n")));;
gap> merge(["windows", 2, 3]) = whole;
true

# Each fault is named, and the file stays as it was.
gap> spoilt := function(contents)
>      local message;
>      FileString(path("bad"), contents);
>      message := refusal(run, [1, "bad"]);
>      Print(message, "\n", message = refusal(merge, [["bad", 2, 3]]) and StringFile(path("bad")) = contents, "\n");
>    end;;
gap> spoilt(text{[1 .. 300]});
Error, the file "bad" is cut off: its last line is not "end"
true
gap> spoilt("Exec(\"false\");\n");
Error, the file "bad" is not a SkewCodes search file
true
gap> spoilt(ReplacedString(text, "format 1", "format 2"));
Error, the file "bad" is newer than this version of SkewCodes: it has format 2, and the latest one known here is 1
true
gap> spoilt(ReplacedString(text, "best 6 6", "best 6 7"));
Error, the file "bad" is damaged: its checksum does not match its contents
true
gap> Print(refusal(run, [2, 1]), "\n", StringFile(path(1)) = text, "\n");
Error, the file "1" belongs to another search: it has "shard 1" where this call has "shard 2"
true
gap> BestSkewConstacyclicCodes(R, 10, rec(shard := [3, 3], file := path("other")));;
gap> for names in [[1, 2, "other"], [1, 3], [1, 2, 3, "windows"], [1, 2, "absent"]] do
>      Print(refusal(merge, [names]), "\n");
>    od;
Error, the file "other" belongs to another search: it has "length 10" where the file "1" has "length 12"
Error, of the 3 shards, these are missing: 2
Error, shard 1 is repeated: it is in "1" and in "windows"
Error, cannot read the file "absent": No such file or directory
gap> Print(refusal(run, [1, "no/folder"]), "\n", refusal(run, [1, "."]), "\n");
Error, cannot write the file "no/folder": No such file or directory
Error, the file "." must be a regular file (not a folder, device or pipe)

# Files of format 1, as they were first written, must open in every later version.
gap> stored := name -> Filename(DirectoriesPackageLibrary("SkewCodes", "tst/files"), name);;
gap> Slow.Table(MergeSkewCodeSearches([stored("format1-finished.txt")])) = Known.best[1].rows;
true
gap> FileString(path("old"), StringFile(stored("format1-unfinished.txt")));;
gap> Print(refusal(merge, [["old"]]){[1 .. 38]}, "\n");
Error, shard 1 in "old" is unfinished
gap> R4 := SkewPolynomialRing(GF(4));;
gap> BestSkewConstacyclicCodes(R4, 36, 1, rec(file := path("old"))) = BestSkewConstacyclicCodes(R4, 36, 1);
true
