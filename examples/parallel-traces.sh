#!/usr/bin/env bash
# Usage: parallel-traces.sh CURVE LOW HIGH PARTS [OPTION OF PARALLEL]...
# Prints what `ecterm -t -e "curve CURVE; trace LOW..HIGH"` prints, with the range split among the
# jobs of GNU parallel. To use other hosts that have ecterm, add: --sshlogin host1,host2
set -eu

ecterm=${ECTERM:-ecterm}
curve=$1 low=$2 high=$3 parts=$4
shift 4

# ecterm works out the ends of each part, so they may be expressions of any size.
for ((i = 0; i < parts; i++)); do
    echo "lo = $low; n = ($high) - lo + 1; curve $curve;" \
        "trace lo + n*$i // $parts .. lo + n*$((i + 1)) // $parts - 1"
done | parallel --keep-order --halt now,fail=1 --quote "$@" "$ecterm" --terse --threads 1 -e
