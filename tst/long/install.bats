#!/usr/bin/env bats
# Installs the last commit as a new user would.
# shellcheck source=tst/shell/tools.bash
source "$BATS_TEST_DIRNAME/../shell/tools.bash"
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

setup() {
  place=$(mktemp -d "${TMPDIR:-/tmp}/a new user.XXXXXX")
  mkdir -p "$place/.gap/pkg"
  cd "$place" || return
  gaproot=$(gap_root)
}

teardown() {
  rm -rf "$place"
}

as_user() {
  local switch=()
  if ((EUID == 0)); then
    chown -R 65534:65534 "$place"
    switch=(setpriv --reuid 65534 --regid 65534 --clear-groups)
  fi
  "${switch[@]}" env -i HOME="$place" PATH=/usr/local/bin:/usr/bin:/bin "$@"
}

user_gap() {
  as_user gap -q -T -x 400 "$@" 2>&1
}

# In the folder of the package, with the steps of GAP's installers.
installs_and_works() {
  [[ $(user_gap -A <<< 'LoadPackage("SkewCodes");') == *"./configure GAPROOT && make"*fail ]]
  as_user ./configure "$gaproot"
  as_user make clean
  as_user ./configure "$gaproot"
  as_user make
  local package=$PWD
  cd "$place" || return
  user_gap --bare > log <<'END'
LoadPackage("SkewCodes" : OnlyNeeded);;
Print(BestSkewConstacyclicCodes(SkewPolynomialRing(GF(4)), 30, 1)[15].nrBest, " reach 12\n");
END
  grep -x "24 reach 12" log
  [[ $(user_gap -A <<< 'LoadPackage("SkewCodes");; SetUserPreference("Pager", "tail");; HELP("RightDivisors");') == *"the set of the divisors"* ]]
  user_gap -A <<< 'TestPackage("SkewCodes");' | tee log
  grep "No errors detected" log
  [[ $(as_user "$package/scripts/skewcodes" best 4 30 | awk '$1 == 15 { print $2, $3, $5 }') == "75225 12 24" ]]
}

@test "the release archive installs" {
  tar -x -f "$("$root/scripts/release" "$place")" -C .gap/pkg
  cd .gap/pkg/skewcodes-*
  [[ -s doc/manual.pdf && -s doc/chap0.html && -z $(find . -type l -o -name '.?*') ]]
  [[ $(user_gap -A <<< 'ValidatePackageInfo("PackageInfo.g");') == true ]]
  installs_and_works
}

@test "a clone installs" {
  git clone --quiet "file://$root" .gap/pkg/skewcodes
  cd .gap/pkg/skewcodes
  installs_and_works
}
