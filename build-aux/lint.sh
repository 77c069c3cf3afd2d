#!/usr/bin/env bash
# Usage: lint.sh CHECK BUILD_FOLDER
# One static check of the source tree: format, tidy, shell, manual or layers.
set -euo pipefail
cd "$(dirname "$0")/.."

c_files() {
    find src tests bench -name "$1" | sort
}

# Includes point one way: each folder, and what it may include besides itself.
layers() {
    local core='base report arith syntax term curve' status=0
    local -A allowed=([base]='' [report]=base [arith]='base report' [syntax]='base report'
        [term]='base report arith syntax' [curve]='base report arith' [count]=$core
        [shell]="$core count" [render]='base report' [ui]='base report syntax shell render')
    for folder in src/*/; do
        folder=$(basename "$folder")
        pattern="#include \"($folder${allowed[$folder]:+|}${allowed[$folder]// /|})/"
        if grep -rn '#include ".*/' "src/$folder" | grep -vE "$pattern"; then status=1; fi
    done
    # The core neither prints nor exits, and has no variable of its own.
    if nm "$1/libcore.a" | grep -E ' ([BbC] |U (printf|puts|fputs|fwrite|fprintf|exit|_exit)$)'; then
        status=1
    fi
    return "$status"
}

case $1 in
format) c_files '*.[ch]' | xargs clang-format --dry-run --Werror ;;
tidy)
    read -ra flags <<<"$(pkg-config --cflags gmp readline ncursesw check)"
    c_files '*.c' | xargs -P "$(nproc)" -I{} clang-tidy --quiet {} -- \
        -std=c11 -D_GNU_SOURCE -Isrc -I"$2" "${flags[@]}" 2>&1 | { grep -v 'warnings\? generated' || true; }
    ;;
shell)
    shellcheck -x bootstrap .ci/run build-aux/embed.sh build-aux/lint.sh completion/ecterm \
        examples/*.sh tests/*.sh tests/*.test tests/fuzz/*.sh
    ;;
manual) mandoc -Tlint man/ecterm.1 ;;
layers) layers "$2" ;;
*) exit 2 ;;
esac
