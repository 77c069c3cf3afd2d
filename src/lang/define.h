/* The user's definitions. One that has only the operations of a term is a term. */
#ifndef ECTERM_LANG_DEFINE_H
#define ECTERM_LANG_DEFINE_H

#include "lang/grammar.h"

/* Reads what follows `def`. `d` must be cleared whether it succeeds or not. */
bool define_parse(definition *d, parser *p);

/* Checks a definition against those that exist, and adds a copy of it to them. */
const term *define_add(state *s, const definition *d, failure *f, caret *c);

/* The same checks. A callee is looked up at each call, so its next definition can make them fail.
 */
bool define_check(const state *s, const term *t, failure *f, caret *c);

#endif
