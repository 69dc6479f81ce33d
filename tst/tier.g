# Runs the .tst files of a folder, and leaves GAP with a line that counts them.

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
    Print(String(name, -20), QuoInt(NanosecondsSinceEpoch() - start, 10 ^ 6), " ms\n");
    return not passed;
  end);
  # GAP's package tests look for these two sentences.
  if failed = 0 then
    Print("#I  No errors detected while testing\n");
  else
    Print("#I  Errors detected while testing\n");
  fi;
  Print("GAP: ", Length(names) - failed, " passed, ", failed, " failed\n");
  QuitGap(failed = 0 and not IsEmpty(names));
end;
