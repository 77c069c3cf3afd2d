/* What follows the word `curve`. */
#ifndef ECTERM_COMMANDS_SHARED_CURVE_SYNTAX_H
#define ECTERM_COMMANDS_SHARED_CURVE_SYNTAX_H

#include "commands/commands.h"

/* The call's `tag`. Its first operand is the modulus or the field, which may be absent. Then come:
   nothing; five coefficients, of which some are absent; a list or a name; or an equation. */
typedef enum { CURVE_SHOWN, CURVE_BY_COEFFICIENTS, CURVE_BY_VALUE, CURVE_BY_EQUATION } curve_syntax;

/* The call's `slot`: the word before the first operand. DOMAIN_REMAINDER is the `mod` of
   `curve A B mod N`, which is also part of B. */
typedef enum { DOMAIN_NONE, DOMAIN_RING, DOMAIN_REMAINDER, DOMAIN_FIELD } domain_syntax;

bool curve_parse(expr *call, parser *p);

#endif
