#include "count/methods.h"

#include <math.h>

#include "arith/valuation.h"
#include "steps/step.h"

/* Each term takes about a tenth of a second at its threshold, or less. */
enum {
    QUICK_MODULUS = 100,
    QUICK_TRACE_PRIME = 500,
    QUICK_TIGHT_TRACE_PRIME = 1200,
    QUICK_LIFT_PRIME = 300,
    QUICK_TIGHT_LIFT_PRIME = 600,
    QUICK_LIFT_BITS = 1 << 14,
    QUICK_EXTENSION_BITS = 1 << 22,
};

method method_choose(const request *r)
{
    const double n = mpz_fits_ulong_p(r->n) ? mpz_get_d(r->n) : 0x1p64;
    const double k = (double)r->k;
    const double bits = k * integer_log2(r->n);
    bool wide = n <= QUICK_TRACE_PRIME;
    bool narrow = n <= QUICK_TIGHT_TRACE_PRIME;
    if (r->question == QUESTION_RING || (r->question == QUESTION_LIFT && n < 5)) {
        wide = narrow = bits <= log2(QUICK_MODULUS + 0.5);
    } else if (r->question == QUESTION_LIFT) {
        wide = n <= QUICK_LIFT_PRIME && bits <= QUICK_LIFT_BITS;
        narrow = n <= QUICK_TIGHT_LIFT_PRIME && bits <= QUICK_LIFT_BITS;
    } else if (r->question == QUESTION_FIELD) {
        wide = wide && k * k * n <= QUICK_EXTENSION_BITS;
        narrow = narrow && k * bits <= QUICK_EXTENSION_BITS;
    }
    if (term_for(r) == NULL)
        return METHOD_FORMULA;
    return wide ? METHOD_TERM : narrow ? METHOD_TIGHT : METHOD_FORMULA;
}

void method_finish(mpz_t value, const request *r, record *steps)
{
    if (r->question != QUESTION_TRACE)
        return;
    record *step = step_add(steps, STEP_TRACE);
    record_add_big(step, "p", r->n);
    record_add_big(step, "points", value);
    mpz_sub(value, r->n, value);
    record_add_big(step, "trace", value);
}

bool method_run(mpz_t value, const request *r, record *sizes, job *j)
{
    if (r->method == METHOD_FORMULA)
        return by_formula(value, r, NULL, NULL, j);
    if (r->method == METHOD_BRUTE)
        return by_brute(value, r, NULL, j);
    return by_term(value, r, NULL, sizes, j);
}
