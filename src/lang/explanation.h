/* The last result that has a derivation, which `explain` tells. */
#ifndef ECTERM_LANG_EXPLANATION_H
#define ECTERM_LANG_EXPLANATION_H

#include "count/request.h"
#include "steps/step.h"

typedef struct {
    count_subject subject;
    integer_list primes;
    mpz_srcptr value;
    step_list steps;
} explanation;

#endif
