/* The value of a tree.

   Three parts of an expression have expressions as their own parts, so their files and this one
   call each other: a user's definition (calls.h), a point (typed_point.h), and a clause (sweep.h,
   through crew.h and clause.h). Nothing else that this file calls may evaluate a tree. */
#ifndef ECTERM_LANG_EVALUATE_H
#define ECTERM_LANG_EVALUATE_H

#include "lang/evaluator.h"

/* Each gives a value to keep, or fails with the caret placed. */
bool evaluate(value *out, const expr *n, evaluator *e);

/* `what` is as for fail_kind(), such as "a modulus". */
bool evaluate_integer(mpz_t out, const expr *n, const char *what, evaluator *e);
bool evaluate_truth(bool *out, const expr *n, evaluator *e);

#endif
