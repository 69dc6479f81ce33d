# IO reads the files of this list when it is loaded, so then it reads this one again.
if IsBound(IO_Unpicklers) then
  Perform(SKEWCODES.picklers, SKEWCODES.InstallPickler);
else
  if not IsBound(IO_PkgThingsToRead) then
    IO_PkgThingsToRead := [];
  fi;
  Add(IO_PkgThingsToRead, ["SkewCodes", "gap/storage/io.gi"]);
fi;
