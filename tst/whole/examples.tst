# Every example of the manual and of the README.
gap> sources := List(Concatenation(["README.md"], SKEWCODES.SourceFiles(".gd"),
>      Slow.FilesIn("doc/chapters", ".autodoc")), Slow.Path);;
gap> examples := function(file)
>      local text, inside, line;
>      text := "";  inside := false;
>      for line in SplitString(StringFile(file), "\n") do
>        if StartsWith(line, "#! ") then line := line{[4 .. Length(line)]}; fi;
>        if line in ["@BeginExampleSession", "```gap", "@EndExampleSession", "```"] then
>          inside := line in ["@BeginExampleSession", "```gap"];
>        elif inside then
>          Append(text, Concatenation(line, "\n"));
>        fi;
>      od;
>      return text;
>    end;;
gap> texts := List(sources, examples);;  Number(texts, IsEmpty) < Length(texts) / 4 and not IsEmpty(texts[1]);
true
gap> SetInfoLevel(InfoSkewCodes, 1);
gap> sources{PositionsProperty(texts, text -> not IsEmpty(text) and not Test(InputTextString(text), rec(compareFunction := "uptowhitespace")))};
[  ]
gap> SetInfoLevel(InfoSkewCodes, 0);

# Every public name has an example.
gap> words := Set(SplitString(Concatenation(texts), "", " \n()[],;=>.-+*^"));;
gap> Length(Slow.PublicNames()) > 90;  Difference(Slow.PublicNames(), words);
true
[  ]
