/* The curve that a command or a function is about. */
#ifndef ECTERM_LANG_CURRENT_H
#define ECTERM_LANG_CURRENT_H

#include "lang/evaluator.h"

/* The curve that the variables hold, as they are seen here; or if `given` is not NULL, the one that
   it evaluates to. It lasts until the next is asked for. NULL on failure. */
const curve *current_curve(const expr *given, evaluator *e);

/* The curve of these five integers, which stay the caller's. */
const curve *current_curve_of(const value a[CURVE_COEFFICIENTS], evaluator *e);

/* The five coefficients in a list of two or five integers, which stay the list's. */
bool current_read_list(value a[CURVE_COEFFICIENTS], value list, failure *f);

/* The coefficients, if just one curve has been asked for since the last call; otherwise empty. */
integer_list current_take_used(pool *into, evaluator *e);

void current_forget(curve_cache *cache);

#endif
