/* A call of a definition, whose body may need either of the two evaluators. */
#ifndef ECTERM_LANG_CALLS_H
#define ECTERM_LANG_CALLS_H

#include "lang/evaluator.h"

/* `locals` has the arguments, and then none for each other name. The caller drops them all. */
bool evaluate_definition(value *out, const term *t, value *locals, evaluator *e);

#endif
