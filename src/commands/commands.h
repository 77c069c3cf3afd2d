/* What every command needs. A command is one file, NAME.c, that defines NAME_command with its help,
   its syntax, its work and its result's looks, and that is listed in src/sources.am. */
#ifndef ECTERM_COMMANDS_COMMANDS_H
#define ECTERM_COMMANDS_COMMANDS_H

#include "lang/complete.h"
#include "lang/evaluator.h"
#include "lang/grammar.h"
#include "lang/written.h"
#include "render/render.h"
#include "render/shapes.h"
#include "render/terse.h"

/* Made from that list, in the order of help. It ends with NULL. */
extern const command *const named_commands[];

extern const vocabulary calculator_vocabulary;

/* The scripts of examples/. A lesson's first line is its title. */
extern const embedded_file lessons[];

#endif
