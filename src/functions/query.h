/* From the arguments of a count, a trace or a lift to a request. The command is sugar for the call,
   so both have the same operands: perhaps a curve, then the argument, and for a lift the prime. */
#ifndef ECTERM_FUNCTIONS_QUERY_H
#define ECTERM_FUNCTIONS_QUERY_H
#include "functions/hints.h"

#include "lang/evaluator.h"

typedef struct {
    request request; /* its curve lasts until another is asked for */
    mpz_t n, low, high;
    factor_hints hints;
    bool is_range;
    bool names_p, names_k; /* they were typed, not taken from the variables */
} query;

/* In a FORM_COMMAND, `tag` is the question and `slot` is 0 or one more than the method. */
static inline bool query_names_method(const expr *call)
{
    return call->kind == EXPR_FORM && call->slot > 0;
}

/* The query must be cleared either way. */
bool query_read(query *q, question asked, const expr *call, evaluator *e);
void query_clear(query *q);

/* Fails if the query is a range. `who` is the command that cannot take one. */
bool query_check_single(const query *q, const char *who, evaluator *e);

/* The value alone. */
bool query_value(value *out, question asked, const expr *call, evaluator *e);

/* The prime that was typed, or without one the variable p, for which `advice` says what to type. */
bool read_prime(mpz_t p, const expr *typed, const char *advice, evaluator *e);

/* The same for a question to which a count mod n is no answer. */
bool evaluate_prime(mpz_t p, const expr *typed, evaluator *e);

/* Announces the work of Tate's algorithm. */
bool announce_reduction(const curve *E, job *j);

#endif
