/* What can be said of a curve at once. */
#ifndef ECTERM_CURVE_SUMMARY_H
#define ECTERM_CURVE_SUMMARY_H

#include "arith/factored.h"
#include "arith/ratio.h"
#include "base/job.h"
#include "curve/curve.h"

typedef struct {
    mpz_srcptr p;
    int64_t v_disc;
    reduction_type reduction;
} bad_prime;

typedef struct {
    integer_list coefficients;
    mpz_srcptr discriminant;
    mpz_srcptr delta; /* NULL for a long equation */

    /* Only where the discriminant is not 0. */
    const ratio *j;
    LIST(bad_prime) bad_primes;
    cofactor rest; /* of the discriminant */
} curve_summary;

/* It factors only as far as a blink allows. */
bool curve_summarize(curve_summary *out, pool *into, const curve *E, job *j);

#endif
