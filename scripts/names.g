# For scripts/lint: prints what is wrong with the private names. GAP itself notices a misspelt
# component of a record only when the line runs. Needs tst/bench/tools.g.

Lint := rec();

Lint.Complain := function(parts...)
  Print(SKEWCODES.Text(parts), "\n");
end;

# The names that follow the prefix in a file, and whether a line starts by assigning to them.
Lint.Mentions := function(file, prefix)
  local text, letters, mentions, start, stop;
  text := Concatenation("\n", StringFile(Slow.Path(file)), "\n   ");
  letters := c -> IsAlphaChar(c) or IsDigitChar(c) or c = '_';
  mentions := [];
  start := PositionSublist(text, prefix);
  while start <> fail do
    stop := PositionProperty(text, c -> not letters(c), start + Length(prefix) - 1);
    if stop > start + Length(prefix) and not letters(text[start - 1]) then
      Add(mentions, rec(name := text{[start + Length(prefix) .. stop - 1]}, file := file,
                        defines := text[start - 1] = '\n' and text{[stop .. stop + 2]} = " :="));
    fi;
    start := PositionSublist(text, prefix, start);
  od;
  return mentions;
end;

Lint.AllMentions := {files, prefix} ->
  Concatenation(List(files, file -> Lint.Mentions(file, prefix)));

Lint.Below := function(folder)
  local inside;
  inside := Filtered(Slow.FilesIn(folder, ""), path -> not EndsWith(path, "."));
  return Concatenation(List(inside, function(path)
    if IsDirectoryPath(Slow.Path(path)) then
      return Lint.Below(path);
    fi;
    return [path];
  end));
end;

Lint.CheckContents := function(sources)
  local file, name, stem;
  for file in Difference(Lint.Below("gap"), sources) do
    if EndsWith(file, "/contents.g") then
      for name in ReadAsFunction(Slow.Path(file))() do
        stem := ReplacedString(file, "contents.g", name);
        if not ForAny([".gd", ".gi"], ending -> Concatenation(stem, ending) in sources) then
          Lint.Complain(file, " lists ", name, ", which is not read");
        fi;
      od;
    elif file <> "gap/rooms.g" then
      Lint.Complain(file, " is never read");
    fi;
  od;
end;

Lint.CheckRooms := function(sources, others)
  local rooms, roomOf, mentions, homes, used, mention;
  roomOf := file -> SplitString(file, "/")[2];
  rooms := DuplicateFreeList(List(SKEWCODES.SourceFiles(".gi"), roomOf));
  mentions := Lint.AllMentions(sources, "SKEWCODES.");
  homes := rec();
  for mention in Filtered(mentions, mention -> mention.defines) do
    if IsBound(homes.(mention.name)) then
      Lint.Complain(mention.file, " defines SKEWCODES.", mention.name, " a second time");
    fi;
    homes.(mention.name) := mention.file;
  od;
  for mention in Filtered(mentions, mention -> IsBound(homes.(mention.name))) do
    if Position(rooms, roomOf(homes.(mention.name))) > Position(rooms, roomOf(mention.file)) then
      Lint.Complain(mention.file, " uses SKEWCODES.", mention.name, " from a later room");
    fi;
  od;
  used := Set(Filtered(Concatenation(mentions, Lint.AllMentions(others, "SKEWCODES.")),
                       mention -> not mention.defines), mention -> mention.name);
  Perform(Difference(RecNames(homes), used), function(name)
    Lint.Complain(homes.(name), " defines SKEWCODES.", name, ", which nothing uses");
  end);
end;

Lint.CheckBound := function(files)
  local record, mention;
  for record in ["SKEWCODES", "SKEWCODES_KERNEL", "Slow", "Known", "Bench"] do
    for mention in Lint.AllMentions(files, Concatenation(record, ".")) do
      if not IsBound(ValueGlobal(record).(mention.name)) then
        Lint.Complain(mention.file, " uses ", record, ".", mention.name, ", which is not defined");
      fi;
    od;
  od;
end;

Lint.Main := function()
  local sources, others;
  sources := Concatenation(SKEWCODES.SourceFiles(".gd"), SKEWCODES.SourceFiles(".gi"));
  others := Concatenation(["init.g", "read.g"], Lint.Below("scripts"), Filtered(Lint.Below("tst"),
    file -> ForAny([".g", ".tst", ".bats"], ending -> EndsWith(file, ending))));
  Lint.CheckContents(sources);
  Lint.CheckRooms(sources, others);
  Lint.CheckBound(Concatenation(sources, others));
end;

SetPrintFormattingStatus("*stdout*", false);
Lint.Main();
