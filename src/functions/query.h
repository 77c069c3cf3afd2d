/* From the arguments of a count, a trace or a lift to a request. The command is sugar for the call,
   so both have the same operands: perhaps a curve, then the argument, and for a lift the prime. */
#ifndef ECTERM_FUNCTIONS_QUERY_H
#define ECTERM_FUNCTIONS_QUERY_H

#include "count/request.h"
#include "functions/hints.h"

typedef struct {
    request request; /* its curve lasts until another is asked for */
    mpz_t n, low, high;
    factor_hints hints;
    bool is_range;
    bool accepts_plane;    /* may be set after query_start(). Otherwise a plane curve is an error */
    bool names_p, names_k; /* they were typed, not taken from the variables */
} query;

/* In a FORM_COMMAND, `tag` is the question and `slot` is 0 or one more than the method. */
static inline bool query_names_method(const expr *call)
{
    return call->kind == EXPR_FORM && call->slot > 0;
}

/* The query must be cleared either way. */
bool query_read(query *q, question asked, const expr *call, evaluator *e);
bool query_read_any(query *q, question asked, const expr *call,
                    evaluator *e); /* a plane curve too */
void query_clear(query *q);

/* The same in two steps, for a ring or a field that has been evaluated. It is none if it was left
   out. */
void query_start(query *q, question asked, const expr *call, const evaluator *e);
bool query_take_ring(query *q, value ring, const expr *call, evaluator *e);

/* Fails if the query is a range. `who` is the command that cannot take one. */
bool query_check_single(const query *q, const char *who, evaluator *e);

/* The prime that was typed, or without one the variable p. `call` is what needs it. */
bool read_prime(mpz_t p, const expr *typed, const expr *call, evaluator *e);

/* The same for a question to which a count mod n is no answer. */
bool evaluate_prime(mpz_t p, const expr *typed, evaluator *e);

#endif
