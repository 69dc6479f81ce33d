#!/usr/bin/env bats
# shellcheck source=tst/shell/tools.bash
source "$BATS_TEST_DIRNAME/tools.bash"

@test "a pickle goes from a session that loads IO last to one that loads it first" {
  local path="SetPackagePath(\"SkewCodes\", \"$root\");;"
  local code='SkewCyclicCode(SkewPolynomialRing(GF(9), "t").1 + 1, 4)'
  gap -q -A -r -T > first 2>&1 <<END
$path LoadPackage("SkewCodes", false : OnlyNeeded);; IsBound(IO_Pickle);
LoadPackage("IO", false);; FileString("pickle", IO_Pickle($code));;
END
  gap -q -A -r -T > second 2>&1 <<END
LoadPackage("IO", false);; $path LoadPackage("SkewCodes", false);;
IO_Unpickle(StringFile("pickle")) = $code;
END
  [[ $(< first) == false && $(< second) == true ]]
}
