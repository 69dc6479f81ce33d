SetPackageInfo(rec(

PackageName := "SkewCodes",
Subtitle := "Skew polynomials over finite fields and skew-constacyclic codes",
Version := "0.2.0",
Date := "21/12/2026",
License := "GPL-2.0-or-later",
Status := "dev",

Persons := [
  rec(FirstNames := "The SkewCodes",
      LastName := "maintainers",
      IsAuthor := true,
      IsMaintainer := true,
      Email := "maintainers@skewcodes.example"),
],

# GAP requires these addresses. They are reserved placeholders until the package has a home.
PackageWWWHome := "https://skewcodes.example/",
README_URL := Concatenation(~.PackageWWWHome, "README.md"),
PackageInfoURL := Concatenation(~.PackageWWWHome, "PackageInfo.g"),
ArchiveURL := Concatenation(~.PackageWWWHome, "skewcodes-", ~.Version),
ArchiveFormats := ".tar.gz",

AbstractHTML := Concatenation(
  "Arithmetic, factorisation and all right divisors in skew polynomial rings over finite ",
  "fields, and the GUAVA codes built on them, with exact minimum distances and searches for ",
  "the best codes."),

PackageDoc := rec(
  BookName := "SkewCodes",
  ArchiveURLSubset := ["doc"],
  HTMLStart := "doc/chap0.html",
  PDFFile := "doc/manual.pdf",
  SixFile := "doc/manual.six",
  LongTitle := ~.Subtitle),

Dependencies := rec(
  GAP := ">= 4.12",
  NeededOtherPackages := [["GUAVA", ">= 3.17"]],
  SuggestedOtherPackages := [["IO", ">= 4.7"]],
  NeededSystemPackages := rec(
    Ubuntu := [["cmake"], ["libflint-dev"], ["libgmp-dev"], ["libhwy-dev"], ["libnauty2-dev"],
               ["libntl-dev"]],
    Homebrew := [["cmake"], ["flint"], ["gmp"], ["highway"], ["nauty"], ["ntl"]]),
  ExternalConditions := ["a C++20 compiler, CMake, FLINT, GMP, Highway, nauty and NTL"]),

AvailabilityTest := function()
  if IsKernelExtensionAvailable("skewcodes") then
    return true;
  fi;
  LogPackageLoadingMessage(PACKAGE_ERROR,
    ["SkewCodes is not built yet. In its folder, run",
     "  ./configure GAPROOT && make",
     "where GAPROOT is the folder of GAP's sysinfo.gap."]);
  return false;
end,

TestFile := "tst/testall.g",

Keywords := ["skew polynomial", "Ore polynomial", "skew-constacyclic code", "minimum distance"],

AutoDoc := rec(TitlePage := rec(
  Copyright := Concatenation(
    "SkewCodes is free software under the GNU General Public License, ",
    "version 2 or, at your option, any later version."))),

));
