# For workspace.sh: lists the trees that this GAP has read, and the folders in which another
# version of a package could turn up.
SetPrintFormattingStatus("*stdout*", false);
Print("tree ", GAPInfo.SystemCommandLine[1], "\n");
Perform(GAPInfo.RootPaths, function(root)
  Perform(["lib", "grp", "sysinfo.gap", "gap", "gap.ini", "gaprc"], function(name)
    Print("tree ", root, name, "\n");
  end);
  Print("folder ", root, "pkg\n");
end);
Perform(Difference(RecNames(GAPInfo.PackagesLoaded), ["skewcodes"]), function(name)
  Print("tree ", GAPInfo.PackagesLoaded.(name)[1], "\n");
end);
QuitGap(0);
