/* An expression in brackets, or a point: (x, y), perhaps with mod N after it. */
#ifndef ECTERM_LANG_POINT_SYNTAX_H
#define ECTERM_LANG_POINT_SYNTAX_H

#include "syntax/expr.h"
#include "syntax/parser.h"

/* The next token is the opening bracket. */
expr *parse_round_brackets(parser *p);

#endif
