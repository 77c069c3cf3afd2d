/* The functions that run as C. Six of them are terms too, whose expansions are astronomically
   large beyond tiny inputs; helpers.ect has those. */
#ifndef ECTERM_TERM_NATIVE_H
#define ECTERM_TERM_NATIVE_H

#include "base/job.h"
#include "term/quantity.h"

typedef enum {
    GROWTH_SIGN,     /* the result is −1, 0 or 1 */
    GROWTH_LENGTH,   /* at most the first argument's binary length */
    GROWTH_ARGUMENT, /* about as large as the arguments, at most */
    GROWTH_BINOMIAL,
} native_growth;

typedef enum {
    KIND_TERM, /* its expansion is NAME_term */
    KIND_PRIMALITY,
    KIND_CHOICE,
} native_kind;

typedef struct {
    const char *name;
    size_t arity; /* 1 or 2 */
    bool folds;   /* it takes further arguments, from the left */
    native_kind kind;
    native_growth growth;
    /* With one argument, y is x. */
    bool (*compute)(mpz_t out, const mpz_t x, const mpz_t y, job *j);
} native;

/* Ends with a NULL name. */
extern const native natives[];

const native *native_find(const char *name);

/* Whether a call is of a native function, with a number of arguments that it takes. */
bool native_takes(const expr *call);

/* Predicts the result. `out` is neither argument. */
void native_estimate(quantity *out, const native *function, const quantity *x, const quantity *y);

#endif
