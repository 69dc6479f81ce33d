if not LoadKernelExtension("skewcodes") then
  Error("cannot load the kernel module of SkewCodes");
fi;

# Everything that is private to the package. scripts/names.g checks each use of it.
BindGlobal("SKEWCODES", rec());

SKEWCODES.SourceFiles := function(ending)
  local folder;
  folder := DirectoriesPackageLibrary("skewcodes", "gap")[1];
  return List(ReadAsFunction(Filename(folder, "rooms.g"))()(folder, ending),
              name -> Concatenation("gap/", name));
end;

Perform(SKEWCODES.SourceFiles(".gd"), file -> ReadPackage("skewcodes", file));
