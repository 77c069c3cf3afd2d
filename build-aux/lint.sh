#!/usr/bin/env bash
# Usage: lint.sh CHECK BUILD_FOLDER
# One static check of the source tree: format, tidy, shell, manual or layers.
set -euo pipefail
cd "$(dirname "$0")/.."

c_files() {
    find src tests bench examples -name "$1" | sort
}

# Includes point one way: each folder, and what it may include besides itself.
layers() {
    local library='base arith syntax term curve steps brute trace lift congruence group count verify' status=0
    local -A allowed=([base]='' [arith]=base [syntax]=base [term]='base arith syntax'
        [curve]='base arith' [steps]='base arith curve' [brute]='base arith curve'
        [trace]='base arith curve steps' [lift]='base arith curve steps trace congruence'
        [congruence]='base arith curve steps trace'
        [group]='base arith curve steps trace' [count]=${library% *} [verify]=$library [public]=${library% *} [lang]=$library [functions]="$library public lang"
        [render]="$library lang" [explain]="$library lang render"
        [help]='base lang render' [commands]="$library lang functions render explain help"
        [paste]='base syntax curve lang' [ui]='base arith syntax lang paste render explain commands')
    for path in src/*/ src/lib/*/; do
        folder=$(basename "$path")
        [ "$folder" != lib ] || continue
        pattern="#include \"($folder${allowed[$folder]:+|}${allowed[$folder]// /|})/"
        if grep -rn '#include ".*/' "$path" | grep -vE "$pattern"; then status=1; fi
    done
    # No circle of modules. The files of the grammar's recursion count as one, as do the evaluator's.
    grep -rE --include='*.[ch]' '^#include ".*/' src |
        sed -E -e 's,^src/(lib/)?(.*)\.[ch]:#include "(.*)\.h".*,\2 \3,' \
            -e 's,lang/(clause_syntax|point_syntax)\b,lang/grammar,g' \
            -e 's,lang/(calls|clause|crew|sweep|typed_point)\b,lang/evaluate,g' |
        tsort >/dev/null || status=1
    # The library gives no advice on what to type, and leaves processes to its caller.
    if grep -rnE 'try: |\b(fork|worker)\b' src/lib; then status=1; fi
    # Only the encoding is taken from the locale, and no change of case may follow it.
    if grep -rnE '\b(tow?(lower|upper)|strn?casecmp|strcasestr|strcoll)\(|LC_(ALL|NUMERIC)' src; then status=1; fi
    # The core neither prints nor exits, and has no variable but those that look after libpari.
    if nm -A "$1/.libs/libcore.a" | grep -vE 'pari_session\.o:.* b ' |
        grep -E ' ([BbC] |U (printf|puts|fputs|fwrite|fprintf|exit|_exit)$)'; then
        status=1
    fi
    return "$status"
}

case $1 in
format) c_files '*.[ch]' | xargs clang-format --dry-run --Werror ;;
tidy)
    read -ra flags <<<"$(pkg-config --cflags gmp readline ncursesw check)"
    # The analyzer follows fewer paths of each function than by default, to keep this to two minutes.
    flags+=(-Xclang -analyzer-config -Xclang max-nodes=50000)
    c_files '*.c' | xargs -P "$(nproc)" -I{} clang-tidy --quiet {} -- \
        -std=c11 -D_GNU_SOURCE -Isrc -Isrc/lib -Isrc/lib/public -I"$2" "${flags[@]}" 2>&1 | { grep -v 'warnings\? generated' || true; }
    ;;
shell)
    shellcheck -x bootstrap .ci/run build-aux/{commands,embed,lint}.sh completion/ecterm \
        examples/*.sh tests/*.sh tests/*.test tests/fuzz/*.sh
    ;;
manual) cd man && mandoc -Tlint -Wstyle ecterm.1 ecterm.3 ;;
layers) layers "$2" ;;
*) exit 2 ;;
esac
