# GUAVA's IsEquivalent asks CodeIsomorphism.
SKEWCODES.InstallForCodes(CodeIsomorphism, function(C, D)
  local map;
  map := CodeEquivalence(C, D, "permutation");
  if map = fail then
    return false;
  fi;
  return map.permutation;
end);

InstallMethod(PermutationAutomorphismGroup, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
C -> SKEWCODES.GroupOfLabelling(SKEWCODES.Labelling(C, "permutation"),
                                map -> PermList(map.images)));

Perform([AutomorphismGroup, PermutationGroup], function(attribute)
  InstallOtherMethod(attribute, "for a code of SkewCodes", [SKEWCODES_IsKernelCode],
                     PermutationAutomorphismGroup);
end);
