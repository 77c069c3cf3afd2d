#!/bin/sh
# Usage: commands.sh FILE...
# Prints C source for the list of commands. The file NAME.c defines NAME_command.
set -eu

echo '#include "commands/commands.h"'
for file; do
    echo "extern const command $(basename "$file" .c)_command;"
done
echo 'const command *const named_commands[] = {'
for file; do
    echo "    &$(basename "$file" .c)_command,"
done
echo '    NULL,'
echo '};'
