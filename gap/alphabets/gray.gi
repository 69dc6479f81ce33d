# The images of the basis of the alphabet, as a matrix over F.
SKEWCODES.GrayMatrix := function(R, images)
  local d;
  d := Dimension(R!.alphabet);
  SKEWCODES.RequireDenseList("images", images);
  if Length(images) <> d or not ForAll(images, IsList) or IsEmpty(images[1]) then
    SKEWCODES.Refuse("images", ["a list of ", d, " nonempty vectors, one for each of ",
      JoinStringsWithSeparator(BasisVectors(Basis(R!.alphabet)), ", ")], images);
  fi;
  return List([1 .. d], k -> PlainListCopy(SKEWCODES.Unpack(
    SKEWCODES.PackOfLength(R!.plain, images[k], Length(images[1]),
                           SKEWCODES.Text(["images[", k, "]"])), Length(images[1]))));
end;

SKEWCODES.Install(GrayImageCode, "for a code over an alphabet and a map", [IsAlphabetCode, IsList],
function(C, images)
  local plain, length;
  plain := C!.ring!.plain;
  images := SKEWCODES.GrayMatrix(C!.ring, images);
  length := C!.length * Length(images[1]);
  SKEWCODES.RequireLength(length);
  SKEWCODES.RequireMatrixRoom(plain, Dimension(C), length);
  return SKEWCODES.CodeOfRows(plain, List(GeneratorMat(C),
    word -> SKEWCODES.TryPack(plain, Concatenation(List(word, c -> c!.vector * images)))),
    length, "Gray image");
end);
