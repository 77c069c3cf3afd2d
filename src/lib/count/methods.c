#include "count/methods.h"

#include <math.h>

#include "arith/valuation.h"

static const count_method *const methods[METHOD_COUNT] = {[METHOD_TERM] = &by_term,
                                                          [METHOD_TIGHT] = &by_term,
                                                          [METHOD_FORMULA] = &by_formula,
                                                          [METHOD_BRUTE] = &by_brute};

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
    if (!term_is_from_paper(r))
        return METHOD_FORMULA;
    return wide ? METHOD_TERM : narrow ? METHOD_TIGHT : METHOD_FORMULA;
}

bool method_is_term(method how)
{
    return how == METHOD_TERM || how == METHOD_TIGHT;
}

bool method_reaches(const request *r, job *j)
{
    return methods[r->method]->reaches(r, j);
}

bool method_run(mpz_t value, const request *r, count_account *account, job *j)
{
    if (!methods[r->method]->count(value, r, account, j))
        return false;
    if (r->question != QUESTION_TRACE)
        return true;
    if (account == NULL || method_is_term(r->method)) { /* a term's own steps tell of the trace */
        mpz_sub(value, r->n, value);
        return true;
    }
    step *s = step_add(&account->why, STEP_TRACE, r->n, 1);
    s->as.trace.points = step_keep(&account->why, value);
    mpz_sub(value, r->n, value);
    s->as.trace.trace = step_keep(&account->why, value);
    return true;
}
