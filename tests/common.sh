# shellcheck shell=bash
# Sourced by each script test. The tests print the Test Anything Protocol, and work in a folder of
# their own. `make check` sets ECTERM and SOURCE.
set -u
export LC_ALL=C.UTF-8
unset COLUMNS LINES NO_COLOR TMUX
scratch=$(mktemp -d)
trap 'finish' EXIT
cd "$scratch" || exit 1
export HOME=$scratch XDG_STATE_HOME=$scratch/state
checks=0
failures=0

finish() {
    [ ! -S "$scratch/tmux" ] || tmux -S "$scratch/tmux" kill-server 2>/dev/null
    rm -rf "$scratch"
}

ecterm() {
    "$ECTERM" "$@"
}

# terse STATEMENTS [ARGUMENT...], and told STATEMENTS: both streams, without and with the words.
terse() {
    ecterm --terse -e "$@" 2>&1
}

told() {
    ecterm -e "$1" 2>&1 || echo
}

has_pari() {
    ecterm --version | grep -q 'with libpari'
}

report() {
    checks=$((checks + 1))
    printf '%s %d - %s\n' "$1" "$checks" "${2//#/}"
}

# succeeds NAME COMMAND...
succeeds() {
    if "${@:2}" >"$scratch/.said" 2>&1; then
        report ok "$1"
    else
        report 'not ok' "$1"
        failures=$((failures + 1))
        head -n 60 "$scratch/.said" | sed 's/^/# /'
    fi
}

# same NAME ACTUAL EXPECTED
same() {
    succeeds "$1" diff <(printf '%s\n' "$3") <(printf '%s\n' "$2")
}

# has NAME TEXT PART
has() {
    if [[ $2 == *"$3"* ]]; then report ok "$1"; else same "$1" "$2" "... $3 ..."; fi
}

# lacks NAME TEXT PART
lacks() {
    if [[ $2 != *"$3"* ]]; then report ok "$1"; else same "$1" "$2" "nothing like $3"; fi
}

# The output of both streams, and the exit status.
outcome() {
    ecterm "$@" 2>&1
    echo "status $?"
}

# needs PROGRAM WHAT: true if the program is there, and otherwise reports a skipped test.
needs() {
    command -v "$1" >/dev/null && return
    checks=$((checks + 1))
    echo "ok $checks # SKIP $2 needs $1"
    return 1
}

# A test that ends before this is a failure.
all_done() {
    echo "1..$checks"
}
