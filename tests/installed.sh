#!/usr/bin/env bash
# Usage: installed.sh [prefix=FOLDER] [bindir=FOLDER] ... [library=no]
# Uses an installed copy as its user would, and reads nothing from src or the build.
prefix=/usr/local library=yes
declare "$@"
: "${bindir=$prefix/bin}" "${libdir=$prefix/lib}" "${includedir=$prefix/include}"
: "${pkgconfigdir=$libdir/pkgconfig}" "${mandir=$prefix/share/man}"
: "${docdir=$prefix/share/doc/ecterm}" "${examplesdir=$prefix/share/ecterm/examples}"
ECTERM=$bindir/ecterm
tests=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tests/common.sh
. "$tests/common.sh"

same 'the program counts' "$(ecterm -t -e 'curve 2 3; count mod 91')" 85
for lesson in "$examplesdir"/*.ect; do
    name=$(basename "$lesson" .ect)
    succeeds "lesson $name runs" ecterm "$lesson"
    same "demo $name plays it" "$(ecterm -t -e "demo $name" 2>&1)" "$(ecterm -t "$lesson" 2>&1)"
done
succeeds 'the script for GNU parallel can be run' test -x "$examplesdir/parallel-traces.sh"

links_lead_somewhere() {
    local page link
    for page in "$docdir/README" "$docdir"/docs/*.md; do
        while read -r link; do
            ls "$(dirname "$page")/$link" || return
        done < <(grep -oP '(\]\(|^    (?=docs/))\K[\w./-]+\.md' "$page")
    done
}
succeeds 'the links of the manual lead somewhere' links_lead_somewhere

# check_page SECTION PART
check_page() {
    needs mandoc "the man page in section $1" || return
    has "the man page in section $1" "$(mandoc -Tmarkdown "$mandir/man$1/ecterm.$1")" "$2"
}
check_page 1 'EXIT STATUS'

check_library() {
    local flags declared
    check_page 3 'RETURN VALUES'
    export PKG_CONFIG_PATH=$pkgconfigdir${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
    export LD_LIBRARY_PATH=$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
    has 'pkg-config knows its version' "$(ecterm --version)" "ecterm $(pkg-config --modversion ecterm) "
    # Under DESTDIR the folders are not yet those that pkg-config names.
    flags=$(pkg-config --define-variable=libdir="$libdir" --cflags --libs ecterm \
        --define-variable=includedir="$includedir")
    # shellcheck disable=SC2086 # lists of words
    succeeds 'count.c builds' ${CC:-cc} -std=c99 -Wall -Wextra -Wpedantic -Werror \
        "$examplesdir/count.c" -o count $flags
    same 'it counts' "$(./count 2 3 91 2>&1)" 85
    same 'it names a bad modulus' "$(./count 2 3 0 2>&1)" 'count: a modulus is at least 1, not 0'

    # secp112r1, with the order that SEC 2 gives it, less the point at infinity.
    local wanted='needs libpari'
    if has_pari; then wanted=4451685225093714776491891542548932; fi
    has 'it counts at a large prime if it has libpari' "$(./count -3 \
        2061118396808653202902996166388514 4451685225093714772084598273548427 2>&1)" "$wanted"

    # shellcheck disable=SC2086 # lists of words
    succeeds 'unload.c builds' ${CC:-cc} "$tests/unload.c" -o unload -pthread ${flags/-lecterm/} -ldl
    succeeds 'a thread that has counted can outlive dlclose' ./unload

    declared=$(grep -oP '\becterm_\w+(?=\(\w)' "$includedir/ecterm.h" | grep -vx ecterm_progress | sort -u)
    same 'the library exports what its header declares, and nothing else' \
        "$(nm -D --defined-only "$libdir/libecterm.so" | awk '$3 !~ /^_(init|fini|end|edata|_bss_start)$/ { print $3 }' | sort)" "$declared"
    same 'the man page has each function' \
        "$(grep -oP '^\.F[no] \Kecterm_\w+' "$mandir/man3/ecterm.3" | sort -u)" "$declared"
}
[ "$library" = no ] || check_library

all_done
[ "$failures" = 0 ]
