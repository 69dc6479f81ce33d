# Builds the manual in doc/: as text and HTML, and as PDF where LaTeX is installed.
if LoadPackage("AutoDoc", "2022.07.10") <> true then
  ErrorNoReturn("the manual needs the package AutoDoc");
fi;

# Debian's GAPDoc makes this link, and complains if it is there.
RemoveFile("doc/mathjax");

# AutoDoc orders chapters and sections as it meets them, so the table of contents comes first.
AutoDoc(rec(
  scaffold := true,
  gapdoc := rec(scan_dirs := []),
  autodoc := rec(scan_dirs := [], files := Concatenation(
    ["doc/contents.autodoc"],
    List(ReadAsFunction("gap/rooms.g")()(Directory("gap"), ".gd"),
         name -> Concatenation("gap/", name)),
    List(Filtered(Set(DirectoryContents("doc/chapters")), name -> EndsWith(name, ".autodoc")),
         name -> Concatenation("doc/chapters/", name))))));
QuitGap(0);
