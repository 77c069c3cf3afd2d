/* What explain and step share. */
#ifndef ECTERM_COMMANDS_SHARED_EXPLAINING_H
#define ECTERM_COMMANDS_SHARED_EXPLAINING_H

#include "commands/commands.h"

bool explaining_parse(expr *call, parser *p);
bool explaining_run(const expr *call, evaluator *e);

#endif
