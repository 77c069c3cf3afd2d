#!/bin/sh
# Usage: run.sh SOURCE_FOLDER SECONDS
# Builds the fuzz target with clang and its sanitizers in ./fuzz, and runs it. The seeds are the
# statements of the tests and the lessons. Findings are left in ./fuzz.
set -eu

source=$(cd "$1" && pwd)
seconds=$2
flags='-g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all'
mkdir -p fuzz/corpus
cd fuzz
[ -f Makefile ] ||
    "$source/configure" -q --without-pari --disable-static-libs CC=clang \
        CFLAGS="$flags -fsanitize=fuzzer-no-link"
make -s fuzz-statements

cat "$source"/tests/*.tsv | grep -v '^#' | cut -f1 | sed 's/^/curve 2 3; p = 5; /' |
    split -l 1 -a 4 - corpus/case-
grep -v '^#' "$source"/tests/pastes.tsv | cut -f1 | split -l 1 -a 4 - corpus/paste-
for lesson in "$source"/examples/*.ect; do
    grep '^[^#]' "$lesson" | split -l 4 - "corpus/$(basename "$lesson" .ect)-"
done
grep -oh '[A-Za-z_][A-Za-z0-9_]*(' "$source"/src/lib/term/*.ect | sort -u | sed 's/.*/"&"/' >words
grep -oh '"[a-z_]\{2,12\}"' "$source"/src/commands/*.c "$source"/src/functions/*.c "$source"/src/lang/grammar.c | sort -u >>words
# The translator's phrases stand between bars. A dictionary takes printable ASCII only.
grep -h -v '#include' "$source"/src/paste/*.c | grep -o '"[^"]*"' | tr '|' '\n' | tr -d '"' |
    LC_ALL=C grep -x '[] !(-[^-~]\{2,20\}' | sort -u | sed 's/.*/"&"/' >>words
exec ./fuzz-statements -max_total_time="$seconds" -max_len=300 -timeout=10 -dict=words corpus
