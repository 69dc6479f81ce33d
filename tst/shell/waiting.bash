# shellcheck shell=bash
# Waiting for other processes.

# Repeats a command until it succeeds, for at most the given number of seconds.
within() {
  local deadline=$((${EPOCHREALTIME/[.,]/} + $1 * 1000000))
  until "${@:2}"; do
    ((${EPOCHREALTIME/[.,]/} < deadline)) || return 1
    sleep 0.02
  done
}

chunks_done() {
  sed -n 's/^done //p' "$1" 2> /dev/null || echo 0
}

has_passed() {
  (($(chunks_done "$1") > $2))
}
