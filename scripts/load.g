# Loads the package from the folder that the scripts name.
SetPackagePath("SkewCodes", GAPInfo.SystemEnvironment.SKEWCODES_ROOT);
if LoadPackage("SkewCodes", false) <> true then
  PrintTo("*errout*", "cannot load SkewCodes; GUAVA 3.17 or later must be installed\n");
  QuitGap(1);
fi;
