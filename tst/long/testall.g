LoadPackage("SkewCodes");
ReadPackage("SkewCodes", "tst/tier.g");
Slow.RunTier(["tst/long"]);
