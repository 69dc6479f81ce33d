# Runs the .tst files of some folders, and leaves GAP with their status.

ReadPackage("SkewCodes", "tst/tools.g");

# A folder for each room of gap/, and one for the tests of the whole package.
Slow.quickFolders := List(
  Concatenation(DuplicateFreeList(List(SKEWCODES.SourceFiles(".gi"),
                                       file -> SplitString(file, "/")[2])), ["whole"]),
  room -> Concatenation("tst/", room));
Slow.quickFolders := Filtered(Slow.quickFolders, folder -> IsDirectoryPath(Slow.Path(folder)));

# The .g files of a folder hold the tools of its tests.
Perform(Concatenation(List(Slow.quickFolders, folder -> Slow.FilesIn(folder, ".g"))),
        file -> ReadPackage("SkewCodes", file));

# SKEWCODES_TESTS, if set, keeps the files whose path contains it.
Slow.RunTier := function(folders)
  local names, failed;
  names := Concatenation(List(folders, folder -> Slow.FilesIn(folder, ".tst")));
  if IsBound(GAPInfo.SystemEnvironment.SKEWCODES_TESTS) then
    names := Filtered(names,
      name -> PositionSublist(name, GAPInfo.SystemEnvironment.SKEWCODES_TESTS) <> fail);
  fi;
  SetInfoLevel(InfoSkewCodes, 0);
  failed := Number(names, function(name)
    local start, passed;
    Slow.Start();
    start := NanosecondsSinceEpoch();
    passed := Test(Slow.Path(name), rec(compareFunction := "uptowhitespace", width := 400));
    Print(["passed ", "FAILED "][Position([true, false], passed)], name, " (",
          QuoInt(NanosecondsSinceEpoch() - start, 10 ^ 6), " ms)\n");
    return not passed;
  end);
  # GAP's package tests look for these two sentences.
  if failed = 0 then
    Print("#I  No errors detected while testing\n");
  else
    Print("#I  Errors detected while testing\n");
  fi;
  QuitGap(failed = 0 and not IsEmpty(names));
end;
