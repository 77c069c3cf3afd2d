/* The last result that has a derivation, which `explain` tells. */
#ifndef ECTERM_LANG_EXPLANATION_H
#define ECTERM_LANG_EXPLANATION_H

#include "count/request.h"
#include "lang/group_task.h"
#include "steps/step.h"

typedef enum { OF_COUNT, OF_LOCAL, OF_SERIES, OF_CURVE, OF_ROOTS, OF_GROUP } explained_topic;

/* What `roots` was asked. The polynomial is the typed one times the denominator. */
typedef struct {
    const char *unknown;
    integer_list coefficients; /* from the constant on */
    mpz_srcptr denominator, modulus;
} root_problem;

/* Except for a count, the subject has only the coefficients and the prime, and there is no value.
   Work in a group has only its tasks. */
typedef struct {
    count_subject subject;
    integer_list primes;
    mpz_srcptr value;
    step_list steps;
    explained_topic topic;
    bool asked_for_term; /* the method was term or tight, and was not left to the calculator */
    bool shows_term;     /* the steps of a term are told, and `why` counts them */
    task_list tasks;
    bool is_complete;          /* task_complete() has seen them */
    const root_problem *roots; /* in place of the subject, for OF_ROOTS */
} explanation;

#endif
