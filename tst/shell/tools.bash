# shellcheck shell=bash
# What the tests of whole processes share.
bats_require_minimum_version 1.5.0

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
skewcodes=$root/scripts/skewcodes
# shellcheck source=tst/shell/waiting.bash
source "$root/tst/shell/waiting.bash"

# Each test has a folder of its own, which is also its home.
enter_test_folder() {
  cd "$BATS_TEST_TMPDIR" || return
  export HOME=$BATS_TEST_TMPDIR
}

setup() {
  enter_test_folder
}

# Runs GAP on standard input with the package loaded. An error does not end it.
in_gap() {
  "$skewcodes" gap -q -A -r -T -x 4000 -o 1t 2>&1
}

# The arguments are the expected part of the message, and the command.
is_refused() {
  run --separate-stderr "$skewcodes" "${@:2}"
  # shellcheck disable=SC2154
  [[ $status != 0 && -z $output && $stderr == *"$1"* ]]
}
