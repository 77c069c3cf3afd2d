/* The factors that a number was typed with, which help to factor it. */
#ifndef ECTERM_FUNCTIONS_HINTS_H
#define ECTERM_FUNCTIONS_HINTS_H

#include "lang/evaluator.h"

typedef struct {
    pool *pool; /* for the owner to release; NULL while there are no hints */
    integer_list list;
} factor_hints;

/* The factors of a typed product, and the bases of its powers, if its value n is hard to factor. */
bool hints_gather(factor_hints *hints, const mpz_t n, const expr *typed, evaluator *e);

#endif
