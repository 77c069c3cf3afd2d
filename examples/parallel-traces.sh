#!/usr/bin/env bash
# Usage: parallel-traces.sh CURVE LOW HIGH PARTS [OPTION OF PARALLEL]...
#        parallel-traces.sh --clause STATEMENTS LOW HIGH PARTS [OPTION OF PARALLEL]...
# Splits LOW..HIGH among the jobs of GNU parallel, and joins their tables in order. The first form
# prints what `ecterm -t -e "curve CURVE; trace LOW..HIGH"` prints. The second prints what
# `ecterm -t -e "part = LOW..HIGH; STATEMENTS"` prints, for a table whose first name runs through
# `part` or `primes(part)`:
#     parallel-traces.sh --clause 'trace(10007) for A in part, B in 1..100' 1 1000 8
# One ecterm already uses every core. To use other hosts that have it, add: --sshlogin host1,host2
set -eu

ecterm=${ECTERM:-ecterm}
if [ "$1" = --clause ]; then
    shift
    statements=$1
else
    statements="curve $1; trace part"
fi
low=$2 high=$3 parts=$4
shift 4

# ecterm works out the ends of each part, so they may be expressions of any size.
start_of() {
    echo "($low) + (($high) - ($low) + 1) * $1 // $parts"
}

for ((i = 0; i < parts; i++)); do
    echo "part = $(start_of $i) .. $(start_of $((i + 1))) - 1; $statements"
done | parallel --keep-order --halt now,fail=1 --quote "$@" "$ecterm" --terse --threads 1 -e
