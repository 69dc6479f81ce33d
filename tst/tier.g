# Runs the .tst files of a folder, and leaves GAP with their status.

ReadPackage("SkewCodes", "tst/tools.g");

Slow.RunTier := function(folder)
  local directory, names, failed;
  directory := DirectoriesPackageLibrary("SkewCodes", folder)[1];
  names := Set(Filtered(DirectoryContents(directory), name -> EndsWith(name, ".tst")));
  SetInfoLevel(InfoSkewCodes, 0);
  failed := Number(names, function(name)
    local start, passed;
    Slow.Start();
    start := NanosecondsSinceEpoch();
    passed := Test(Filename(directory, name), rec(compareFunction := "uptowhitespace", width := 400));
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
