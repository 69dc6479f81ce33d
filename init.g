if not LoadKernelExtension("skewcodes") then
  Error("cannot load the kernel module of SkewCodes");
fi;

# Everything that is private to the package.
BindGlobal("SKEWCODES", rec(concepts := ReadAsFunction(
  Filename(DirectoriesPackageLibrary("skewcodes", "gap"), "concepts.g"))()));

Perform(SKEWCODES.concepts, function(concept)
  ReadPackage("skewcodes", Concatenation("gap/", concept, ".gd"));
end);
