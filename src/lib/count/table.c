#include "count/table.h"

#include "arith/prime.h"
#include "count/known_powers.h"
#include "count/lift_table.h"
#include "count/methods.h"
#include "count/modulus_table.h"
#include "count/trace_table.h"

enum { BLINK_CURVE_BITS = 1 << 12, BLINK_PRIME_BITS = 34 };

static bool advance(mpz_t argument, const request *r, job *j)
{
    if (r->question == QUESTION_TRACE)
        return prime_next(argument, argument, j);
    mpz_add_ui(argument, argument, 1);
    return true;
}

static bool walk_range(const request *r, const table_plan *plan, job *j)
{
    mpz_t argument, value, done, length;
    mpz_inits(argument, value, done, length, NULL);
    mpz_sub(length, plan->high, plan->low);
    mpz_sub_ui(argument, plan->low, 1);

    /* The progress is the table's and not a row's. */
    const observer watcher = j->watcher;
    j->watcher.progress = NULL;
    j->watcher.size = NULL;
    const bool is_product = r->question == QUESTION_RING && r->method == METHOD_FORMULA;
    known_powers known = {0};
    if (is_product)
        known_powers_init(&known, length, j);
    request each = *r;
    table_row row = {argument, value, REDUCTION_GOOD};
    bool ok = true;
    while (ok && (ok = advance(argument, r, j)) && mpz_cmp(argument, plan->high) <= 0) {
        if (r->question == QUESTION_LIFT)
            each.k = mpz_get_si(argument);
        else
            each.n = argument;
        if (r->question == QUESTION_TRACE)
            row.reduction = curve_reduction(r->curve, argument);
        ok = (is_product ? known_powers_count(value, &known, &each, j)
                         : method_run(value, &each, NULL, j)) &&
             plan->take(plan->context, &row);
        mpz_sub(done, argument, plan->low);
        if (watcher.progress != NULL)
            watcher.progress(
                watcher.context, TABLE_ACTIVITY,
                mpz_fits_ulong_p(length) ? (mpz_get_d(done) + 1) / (mpz_get_d(length) + 1) : -1);
    }
    j->watcher = watcher;
    known_powers_clear(&known);
    mpz_clears(argument, value, done, length, NULL);
    return ok;
}

static bool is_sweep(const request *r, const table_plan *plan)
{
    return (r->question == QUESTION_TRACE || (r->question == QUESTION_RING && r->plane == NULL)) &&
           r->method == METHOD_FORMULA && mpz_fits_ulong_p(plan->high);
}

static bool is_reached(const request *r, job *j)
{
    return (method_is_term(r->method) && term_for(r) == NULL) || method_reaches(r, j);
}

/* A sweep of small primes hands over rows so often that it need not be announced. */
bool table_admit(const request *r, const table_plan *plan, job *j)
{
    const bool is_quick = is_sweep(r, plan) && mpz_sizeinbase(plan->high, 2) <= BLINK_PRIME_BITS &&
                          mpz_sizeinbase(r->curve->discriminant, 2) <= BLINK_CURVE_BITS;
    if (!is_quick && !job_announce_long(j, TABLE_ACTIVITY))
        return false;
    request last = *r; /* a lift's has its last k already */
    if (r->question != QUESTION_LIFT)
        last.n = plan->high;
    if (mpz_sgn(last.n) <= 0)
        return true;
    if (r->question == QUESTION_TRACE && prime_is_probable(last.n))
        job_warn(j, "the primes above 2^64 in this table are probable primes (Baillie-PSW)");
    if (!is_reached(&last, j))
        return false;
    if (r->question != QUESTION_RING || !method_is_term(r->method) ||
        mpz_cmp(plan->low, plan->high) >= 0 || mpz_cmp_ui(plan->high, 1) == 0)
        return true;

    /* The last modulus may have a short term, but then its neighbour is even and has none. */
    mpz_t before;
    mpz_init(before);
    mpz_sub_ui(before, plan->high, 1);
    last.n = before;
    const bool ok = is_reached(&last, j);
    mpz_clear(before);
    return ok;
}

bool table_stream(const request *r, const table_plan *plan, job *j)
{
    if (r->question == QUESTION_LIFT && r->method == METHOD_FORMULA)
        return lift_table_stream(r, plan, j);
    if (!is_sweep(r, plan))
        return walk_range(r, plan, j);
    return r->question == QUESTION_TRACE ? trace_table_stream(r->curve, plan, j)
                                         : modulus_table_stream(r->curve, plan, j);
}
