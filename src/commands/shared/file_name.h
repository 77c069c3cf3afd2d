/* The name of a file, as save, load and export take it. */
#ifndef ECTERM_COMMANDS_SHARED_FILE_NAME_H
#define ECTERM_COMMANDS_SHARED_FILE_NAME_H

#include "commands/commands.h"

/* The rest of the statement, perhaps in quotes, as the call's operand. If `may_overwrite`, the word
   overwrite may follow it, which sets the call's `tag`. */
bool parse_file_name(expr *call, parser *p, bool may_overwrite);

#endif
