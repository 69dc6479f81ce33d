# Builds the manual in doc/: as text and HTML, and as PDF where LaTeX is installed.
if LoadPackage("AutoDoc", "2022.07.10") <> true then
  ErrorNoReturn("the manual needs the package AutoDoc");
fi;

# AutoDoc orders chapters and sections as it meets them, so this is the table of contents.
Chapters := names -> List(names, name -> Concatenation("doc/chapters/", name, ".autodoc"));
sources := Concatenation(
  Chapters(["tutorial", "conventions"]),
  List(ReadAsFunction("gap/concepts.g")(), name -> Concatenation("gap/", name, ".gd")),
  Chapters(["limits", "paper", "architecture"]));

# Debian's GAPDoc makes this link, and complains if it is there.
RemoveFile("doc/mathjax");
AutoDoc(rec(scaffold := true, autodoc := rec(scan_dirs := [], files := sources),
            gapdoc := rec(scan_dirs := [])));
QuitGap(0);
