# Builds the manual in doc/: as text and HTML, and as PDF where LaTeX is installed.
if LoadPackage("AutoDoc", "2022.07.10") <> true then
  ErrorNoReturn("the manual needs the package AutoDoc");
fi;

# Debian's GAPDoc makes this link, and complains if it is there.
RemoveFile("doc/mathjax");

# AutoDoc orders chapters and sections as it meets them, so this is the table of contents.
AutoDoc(rec(
  scaffold := true,
  gapdoc := rec(scan_dirs := []),
  autodoc := rec(scan_dirs := [], files := Concatenation(
    ["doc/chapters/tutorial.autodoc", "doc/chapters/conventions.autodoc"],
    List(ReadAsFunction("gap/concepts.g")(), name -> Concatenation("gap/", name, ".gd")),
    ["doc/chapters/limits.autodoc", "doc/chapters/paper.autodoc",
     "doc/chapters/architecture.autodoc"]))));
QuitGap(0);
