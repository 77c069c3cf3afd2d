/* A clause: for NAME in LIST, perhaps more names, and perhaps if CONDITION. */
#ifndef ECTERM_LANG_CLAUSE_SYNTAX_H
#define ECTERM_LANG_CLAUSE_SYNTAX_H

#include "syntax/expr.h"
#include "syntax/parser.h"

/* A clause that no other may follow. */
expr *parse_last_clause(parser *p);

/* Adds what `parse_head` reads and then its clause. The two may stand in brackets, as in sum().
   `example` shows the whole form, in case the clause is missing. */
bool parse_with_clause(expr *call, parser *p, expr *(*parse_head)(parser *), const char *example);

#endif
