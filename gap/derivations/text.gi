# A text is evaluated in the ring itself, so a constant to the right of x obeys the derivation.

SKEWCODES.ReadWithDerivation := function(R, text, root)
  local parsed, meaning;
  parsed := SKEWCODES.ParsePolynomial(R, "text", text, root <> fail);
  meaning := SKEWCODES.MeaningOfRoles(R, parsed.roles, root);
  # Its shortcut for the powers of x would give those of z.
  Unbind(meaning.powers);
  return SKEWCODES.ValueOfExpression(parsed, meaning);
end;

# The element that the user's `root` stands for, in each form that the plain ring takes.
SKEWCODES.GivenRoot := {plain, root} -> LeadingCoefficient(
  SkewPolynomialByString(plain, SKEWCODES.RootLetter(plain), root));

SKEWCODES.InstallForDerivation(SkewPolynomialByString, [IsRingWithDerivation, IsString],
{R, text} -> SKEWCODES.ReadWithDerivation(R, text, fail));

SKEWCODES.InstallForDerivation(SkewPolynomialByString, [IsRingWithDerivation, IsString, IsObject],
{R, text, root} -> SKEWCODES.ReadWithDerivation(R, text, SKEWCODES.GivenRoot(R!.plain, root)));

SKEWCODES.InstallForDerivation(SkewPolynomialByDigits, [IsRingWithDerivation, IsList],
{R, digits} -> SKEWCODES.FromWordOnX(R, SkewPolynomialByDigits(R!.plain, digits)));

SKEWCODES.InstallForDerivation(SkewPolynomialByDigits, [IsRingWithDerivation, IsList, IsList],
{R, digits, alphabet} ->
  SKEWCODES.FromWordOnX(R, SkewPolynomialByDigits(R!.plain, digits, alphabet)));

SKEWCODES.InstallForDerivation(FormatSkewPolynomial, [SKEWCODES_HasDerivation],
f -> FormatSkewPolynomial(SKEWCODES.WordOnX(f)));

SKEWCODES.InstallForDerivation(FormatSkewPolynomial, [SKEWCODES_HasDerivation, IsString],
{f, format} -> FormatSkewPolynomial(SKEWCODES.WordOnX(f), format));
