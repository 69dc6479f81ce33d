if not LoadKernelExtension("skewcodes") then
  Error("cannot load the kernel module of SkewCodes");
fi;

# Everything that is private to the package.
BindGlobal("SKEWCODES", rec(
  # In the order of the manual. Each has a .gd and a .gi file.
  concepts := ["ring", "polynomial", "euclid", "evaluation", "centre", "divisors", "lattice",
               "factors", "quotient", "circulant", "linear", "constacyclic", "duality",
               "distance", "search", "export", "quasitwisted", "reedsolomon", "sumrank",
               "settings"]));

Perform(SKEWCODES.concepts, function(concept)
  ReadPackage("skewcodes", Concatenation("gap/", concept, ".gd"));
end);
