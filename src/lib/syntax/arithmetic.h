/* The grammar of arithmetic. Each function returns a tree for the caller to free, or NULL. */
#ifndef ECTERM_SYNTAX_ARITHMETIC_H
#define ECTERM_SYNTAX_ARITHMETIC_H

#include "syntax/expr.h"
#include "syntax/parser.h"

/* As much as the parser's grammar has; and arithmetic, with that grammar only inside brackets. */
expr *parse_expression(parser *p);
expr *parse_sum(parser *p);

/* A number, a name, a call, or brackets. */
expr *parse_plain_atom(parser *p, spacing spaces);

/* An argument. Outside brackets it ends where a space sets off the next: `2 -3`. */
expr *parse_argument(parser *p);

/* Takes over both operands. Returns NULL if the right one is. */
expr *expr_join(expr *left, operation op, size_t offset, expr *right);

#endif
