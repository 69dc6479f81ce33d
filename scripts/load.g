# Loads the package from the folder that the scripts name, or else from the one above this file.
CallFuncList(function()
  local variables, root;
  variables := GAPInfo.SystemEnvironment;
  if IsBound(variables.SKEWCODES_ROOT) and not IsEmpty(variables.SKEWCODES_ROOT) then
    root := variables.SKEWCODES_ROOT;
  else
    root := ShallowCopy(INPUT_FILENAME());
    while not IsEmpty(root) and Last(root) <> '/' do
      Remove(root);
    od;
    Append(root, "..");
    # A full path stays right when the session changes its folder.
    if root[1] <> '/' and IsBound(variables.PWD)
       and IsExistingFile(Concatenation(variables.PWD, "/", root, "/scripts/load.g")) then
      root := Concatenation(variables.PWD, "/", root);
    fi;
  fi;
  SetPackagePath("SkewCodes", root);
end, []);

if LoadPackage("SkewCodes", false) <> true then
  PrintTo("*errout*", "cannot load SkewCodes; it must be built, as scripts/skewcodes gap does, ",
          "and GUAVA 3.17 or later must be installed\n");
  QuitGap(1);
fi;
