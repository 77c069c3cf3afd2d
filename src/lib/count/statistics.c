#include "count/statistics.h"

#include <math.h>

#include "arith/valuation.h"

typedef struct {
    share_list *shares;
    pool *pool;
    mpz_srcptr p;
} lift_gathering;

static bool gather(const request *r, const table_plan *plan, job *j)
{
    return job_announce_long(j, "plotting") && table_admit(r, plan, j) && table_stream(r, plan, j);
}

static bool gather_lift(void *context, const table_row *row)
{
    const lift_gathering *g = context;
    mpf_t share, modulus;
    mpf_inits(share, modulus, NULL);
    mpf_set_z(modulus, g->p);
    mpf_pow_ui(modulus, modulus, mpz_get_ui(row->argument));
    mpf_set_z(share, row->value);
    mpf_div(share, share, modulus);
    long exponent = 0;
    const double mantissa = mpf_get_d_2exp(&exponent, share);
    mpf_clears(share, modulus, NULL);
    LIST_ADD(g->pool, *g->shares,
             (lift_share){mpz_get_si(row->argument), ldexp(mantissa, (int)exponent),
                          (log2(mantissa) + (double)exponent) * log10(2)});
    return true;
}

bool statistics_of_lifts(share_list *out, pool *into, const request *r, const mpz_t low,
                         const mpz_t high, job *j)
{
    *out = (share_list){0};
    return gather(r, &(table_plan){low, high, &(lift_gathering){out, into, r->n}, gather_lift}, j);
}

static bool gather_trace(void *context, const table_row *row)
{
    trace_spread *spread = context;
    if (row->reduction != REDUCTION_GOOD)
        return true;
    const double size = mpz_sgn(row->value) == 0
                            ? 0
                            : exp2(integer_log2(row->value) - integer_log2(row->argument) / 2);
    const size_t bin = (size_t)((mpz_sgn(row->value) * size / 4 + 0.5) * TRACE_BINS);
    spread->bins.items[bin < TRACE_BINS ? bin : TRACE_BINS - 1]++;
    spread->primes++;
    spread->zeros += mpz_sgn(row->value) == 0;
    return true;
}

bool statistics_of_traces(trace_spread *out, pool *into, const request *r, const mpz_t low,
                          const mpz_t high, job *j)
{
    if (mpz_sgn(r->curve->discriminant) == 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "Δ = 0, so no prime has good reduction");
    *out = (trace_spread){.bins = {pool_take(into, TRACE_BINS, sizeof(int64_t)), TRACE_BINS}};
    return gather(r, &(table_plan){low, high, out, gather_trace}, j) &&
           (out->primes > 0 ||
            FAIL(&j->failure, FAILURE_DOMAIN, "the range has no prime of good reduction"));
}
