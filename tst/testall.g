LoadPackage("SkewCodes");
ReadPackage("SkewCodes", "tst/tier.g");
Slow.RunTier(Slow.quickFolders);
