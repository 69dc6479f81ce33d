Perform(SKEWCODES.SourceFiles(".gi"), file -> ReadPackage("skewcodes", file));

SKEWCODES.InstallMisuseErrors();
