/* What the next words mean, decided without reading them. The questions that commands ask too are
   declared in grammar.h. */
#ifndef ECTERM_LANG_LOOKAHEAD_H
#define ECTERM_LANG_LOOKAHEAD_H

#include "lang/grammar.h"

parser parser_one_ahead(const parser *p);

/* Past the bracket that closes the one here. */
parser parser_after_brackets(parser ahead);

/* At the word `for`; and at NAME in. */
bool parser_at_for(const parser *p);
bool parser_at_binder(const parser *p);

/* Whether the word is a variable or a definition of the user's, or a name of the definition that
   is being read. */
bool parser_at_own_name(const parser *p);

/* Whether the token starts an operand that could not go on from a name before it. */
bool parser_at_fresh_operand(const parser *p);

#endif
