# The constants that can have a code of the kind. All but those that the dual keeps have only LCD
# codes.
SKEWCODES.EveryConstant := function(R, request)
  local count, root;
  count := R!.size - 1;
  if not request.kind in ["all", "lcd"] then
    count := GcdInt(count, R!.prime ^ SKEWCODES.Conjugation(R, request.form) + 1);
  fi;
  if count > SKEWCODES.maxConstants then
    SKEWCODES.Error("<a> must be given where more than ", SKEWCODES.maxConstants,
                    " constants matter (here ", count, " do)");
  elif count <= 2 then
    return [1, -1]{[1 .. count]} * R!.primeFieldOne;
  fi;
  root := Z(R!.prime, R!.degree) ^ ((R!.size - 1) / count);
  return List([0 .. count - 1], i -> root ^ i);
end;
