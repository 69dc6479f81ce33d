#!/usr/bin/env bats
# shellcheck source=tst/shell/tools.bash
source "$BATS_TEST_DIRNAME/../shell/tools.bash"

@test "Sage finds the distances of the exported codes" {
  command -v sage || skip "Sage is not installed"
  local arguments search
  for arguments in "4 10" "9 6" "5 6" "8 7 --constant w"; do
    read -r -a search <<< "$arguments"
    "$skewcodes" best "${search[@]}" --format sage > codes.sage
    echo "for C in codes: print(C.minimum_distance())" >> codes.sage
    sage codes.sage | diff - <(sed -n 's/^# minimum distance //p' codes.sage)
    grep -q "^# minimum distance" codes.sage
  done
}
