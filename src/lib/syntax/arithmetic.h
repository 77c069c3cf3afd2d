/* The grammar of expressions. Each function returns a tree for the caller to free, or NULL. */
#ifndef ECTERM_SYNTAX_ARITHMETIC_H
#define ECTERM_SYNTAX_ARITHMETIC_H

#include "syntax/expr.h"
#include "syntax/parser.h"

expr *parse_expression(parser *p);

/* A command's argument. Outside brackets it ends where a space sets off the next: `2 -3`. */
expr *parse_argument(parser *p);

/* "left = right" in x and y, where factors may stand side by side, as the tree of left − right. */
expr *parse_equation(parser *p);

#endif
