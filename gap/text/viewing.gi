SKEWCODES.InstallShortView := function(filter, parts)
  local view;
  view := function(object)
    if UserPreference("SkewCodes", "Notation") <> "w" then
      return String(object);
    fi;
    return SKEWCODES.Text(parts(object));
  end;
  InstallMethod(ViewString, "in the user's notation", [filter], 1, view);
  InstallMethod(ViewObj, "in the user's notation", [filter], SUM_FLAGS + 1,
                function(object) Print(view(object)); end);
end;

SKEWCODES.InstallShortView(IsSkewPolynomial, f -> [FormatSkewPolynomial(f)]);

SKEWCODES.InstallShortView(IsSkewFraction,
  u -> ["(", FormatSkewPolynomial(u!.bottom), ")^-1*(", FormatSkewPolynomial(u!.top), ")"]);

SKEWCODES.InstallShortView(IsSkewCoset, c ->
  ["<", FormatSkewPolynomial(c!.value), " modulo ", FormatSkewPolynomial(c!.module!.modulus), ">"]);
