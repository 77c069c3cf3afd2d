/* The evaluation core: a request in, a count with all that is known of it out. */
#ifndef ECTERM_COUNT_ANSWER_H
#define ECTERM_COUNT_ANSWER_H

#include "count/methods.h"
#include "trace/extension.h"

/* A pointer that does not apply is NULL. */
typedef struct {
    count_subject subject;
    mpz_srcptr value;
    method method;    /* the one that answered */
    const char *term; /* if that was a term */
    step_list steps;
    size_list sizes; /* measured if a term answered, and otherwise predicted */
    const integer_size *largest;
    factor_list factors;
    integer_list model; /* see count_account */
    bool probable_prime;

    /* Where the modulus has one prime. */
    bool has_reduction;
    reduction_type reduction;
    bool is_not_minimal;           /* told only beside a trace, and if that is quick */
    const amount_form *form;       /* of a count modulo a higher power */
    mpz_srcptr affine, projective; /* over a field; the first only beside a trace */
    mpz_srcptr order; /* of the group there: the projective points less a singular one */
    const zeta_function *zeta;
} count_result;

/* A term's value is checked against the formulas. */
bool count_answer(count_result *out, pool *into, const request *r, job *j);

/* The value alone, without that check. METHOD_AUTO stands for the formulas here. */
bool count_value(mpz_t out, const request *r, job *j);

#endif
