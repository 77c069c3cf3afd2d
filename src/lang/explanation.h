/* The last result that has a derivation, which `explain` tells. */
#ifndef ECTERM_LANG_EXPLANATION_H
#define ECTERM_LANG_EXPLANATION_H

#include "count/request.h"
#include "steps/step.h"

typedef enum { OF_COUNT, OF_LOCAL, OF_SERIES, OF_CURVE } explained_topic;

/* Except for a count, the subject has only the coefficients and the prime, and there is no value.
 */
typedef struct {
    count_subject subject;
    integer_list primes;
    mpz_srcptr value;
    step_list steps;
    explained_topic topic;
    bool asked_for_term; /* the method was term or tight, and was not left to the calculator */
    bool shows_term;     /* the steps of a term are told, and `why` counts them */
} explanation;

#endif
