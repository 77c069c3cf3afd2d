#!/bin/sh
# Usage: embed.sh ARRAY FILE...
# Prints C source for an array of embedded_file that holds the files, in the order given.
set -eu

array=$1
shift
echo '#include "base/embedded.h"'
index=0
for file; do
    echo "static const unsigned char file_${index}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0};'
    index=$((index + 1))
done
echo "extern const embedded_file ${array}[];"
echo "const embedded_file ${array}[] = {"
index=0
for file; do
    echo "    {\"$(basename "${file%.*}")\", (const char *)file_$index},"
    index=$((index + 1))
done
echo '    {0},'
echo '};'
