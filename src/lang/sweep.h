/* The cases of a clause. Its names are variables while it runs, and are then as they were. */
#ifndef ECTERM_LANG_SWEEP_H
#define ECTERM_LANG_SWEEP_H

#include "lang/clause.h"

/* Does each case. A failure is told with the case in which it came. */
bool sweep_cases(case_plan plan, evaluator *e);

/* Calls `take` on each item of a list, which it must drop. A comprehension and a call of primes()
   are gone through without being stored.  */
bool sweep_items(const expr *list, bool (*take)(void *context, value item, evaluator *e),
                 void *context, evaluator *e);

/* Whether a tree is one of those two. */
bool sweep_is_unstored(const expr *list, const evaluator *e);

/* The same for the value that `typed` gave, which is taken over. */
bool sweep_value(value list, const expr *typed,
                 bool (*take)(void *context, value item, evaluator *e), void *context,
                 evaluator *e);

/* The same items as a stored list. */
bool sweep_collect(value *out, const expr *list, evaluator *e);

/* One item of a call of primes(), for which the later primes are not looked for. */
bool sweep_prime(value *out, const expr *primes, const expr *index, evaluator *e);

#endif
