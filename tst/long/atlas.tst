# Every entry of the atlas is proved afresh, or at least not refuted within a minute.
gap> entries := Slow.AtlasEntries();;  answers := List(entries, entry -> Slow.ProvesEntry(entry, 60));;
gap> entries{Positions(answers, false)};  Number(answers, answer -> answer = true) > Length(entries) / 2;
[  ]
true
