#include "count/picture.h"

#include <math.h>

#include "arith/valuation.h"
#include "arith/word.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "brute/brute.h"
#include "count/table.h"

enum { BINS = 31, BLINK_MODULUS = 2000 };

typedef struct {
    record *points, *singular, *above;
    uint64_t n, count;
    uint64_t a[CURVE_COEFFICIENTS];
} listing;

static void add_pair(record *list, uint64_t x, uint64_t y)
{
    record *pair = record_add_list(list, NULL);
    record_add_small(pair, NULL, (int64_t)x);
    record_add_small(pair, NULL, (int64_t)y);
}

static bool list_point(void *context, uint64_t x, uint64_t y)
{
    listing *l = context;
    const uint64_t by_y = 2 * y + l->a[CURVE_A1] * x + l->a[CURVE_A3];
    const uint64_t by_x =
        (3 * x + 2 * l->a[CURVE_A2]) * x + l->a[CURVE_A4] + l->a[CURVE_A1] * (l->n - y);
    const uint64_t shared = word_gcd(word_gcd(l->n, by_x), by_y);
    uint64_t largest_prime = shared;
    for (uint64_t d = 2; d * d <= largest_prime; d++)
        while (largest_prime % d == 0 && largest_prime > d)
            largest_prime /= d;

    add_pair(l->points, x, y);
    if (shared > 1)
        add_pair(x < largest_prime && y < largest_prime ? l->singular : l->above, x, y);
    return ++l->count <= BOUND_POINTS;
}

bool picture_points(record *report, const request *r, uint64_t most, job *j)
{
    if (mpz_cmp_ui(r->n, most) > 0)
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "%s takes a modulus up to %s; count mod N gives the number of solutions",
                    record_text(report, "command"), brief_grouped_ui(most).text);
    listing l = {.n = mpz_get_ui(r->n)};
    if (!job_announce_size(j, "enumerating", (double)l.n, BLINK_MODULUS))
        return false;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        l.a[i] = mpz_fdiv_ui(r->curve->a[i], l.n);
    record_add_big(report, "modulus", r->n);
    l.points = record_add_list(report, "points");
    l.singular = record_add_list(report, "singular");
    l.above = record_add_list(report, "above");
    brute_points(r->curve, l.n, list_point, &l);
    record_add_big_ui(report, "value", l.count);
    return l.count <= BOUND_POINTS ||
           FAIL(&j->failure, FAILURE_LIMIT,
                "there are more than %s solutions; count mod N gives their number",
                brief_grouped_ui(BOUND_POINTS).text);
}

/* A table whose rows are gathered here, while its progress goes on to the job's observer. */
typedef struct {
    const job *job;
    mpz_srcptr p;
    record *ratios;
    int64_t bins[BINS];
    int64_t primes, zeros;
} gathering;

static void pass_progress(void *context, const char *activity, double fraction)
{
    job_progress(((const gathering *)context)->job, activity, fraction);
}

static bool gather(record *report, gathering *g, bool (*row)(void *, const table_row *),
                   const request *r, const mpz_t low, const mpz_t high, job *j)
{
    if (!job_announce_long(j, "plotting"))
        return false;
    job inner = *j;
    inner.watcher = (observer){.context = g, .progress = pass_progress, .row = row};
    record_add_big(report, "low", low);
    record_add_big(report, "high", high);
    const bool ok = table_stream(r, low, high, &inner);
    j->failure = inner.failure;
    return ok;
}

static bool gather_lift(void *context, const table_row *row)
{
    const gathering *g = context;
    mpf_t ratio, modulus;
    mpf_inits(ratio, modulus, NULL);
    mpf_set_z(modulus, g->p);
    mpf_pow_ui(modulus, modulus, mpz_get_ui(row->argument));
    mpf_set_z(ratio, row->value);
    mpf_div(ratio, ratio, modulus);
    long exponent = 0;
    const double mantissa = mpf_get_d_2exp(&exponent, ratio);
    mpf_clears(ratio, modulus, NULL);

    record *entry = record_add_object(g->ratios, NULL);
    record_add_small(entry, "k", mpz_get_si(row->argument));
    record_add_real(entry, "ratio", ldexp(mantissa, (int)exponent));
    record_add_real(entry, "log10", (log2(mantissa) + (double)exponent) * log10(2));
    return true;
}

bool picture_lifts(record *report, const request *r, const mpz_t low, const mpz_t high, job *j)
{
    if (mpz_get_ui(high) - mpz_get_ui(low) >= BOUND_PLOT_LIFTS)
        return FAIL(&j->failure, FAILURE_LIMIT, "plot lift takes at most %d exponents",
                    BOUND_PLOT_LIFTS);
    record_add_big(report, "p", r->n);
    gathering g = {.job = j, .p = r->n, .ratios = record_add_list(report, "ratios")};
    return gather(report, &g, gather_lift, r, low, high, j);
}

static bool gather_trace(void *context, const table_row *row)
{
    gathering *g = context;
    if (row->reduction != REDUCTION_GOOD)
        return true;
    const double size = mpz_sgn(row->value) == 0
                            ? 0
                            : exp2(integer_log2(row->value) - integer_log2(row->argument) / 2);
    const size_t bin = (size_t)((mpz_sgn(row->value) * size / 4 + 0.5) * BINS);
    g->bins[bin < BINS ? bin : BINS - 1]++;
    g->primes++;
    g->zeros += mpz_sgn(row->value) == 0;
    return true;
}

bool picture_traces(record *report, const request *r, const mpz_t low, const mpz_t high, job *j)
{
    gathering g = {.job = j};
    if (mpz_sgn(r->curve->discriminant) == 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "Δ = 0, so no prime has good reduction");
    if (!gather(report, &g, gather_trace, r, low, high, j))
        return false;
    record_add_small(report, "primes", g.primes);
    record_add_small(report, "zeros", g.zeros);
    record *bins = record_add_list(report, "bins");
    for (size_t i = 0; i < BINS; i++)
        record_add_small(bins, NULL, g.bins[i]);
    return g.primes > 0 ||
           FAIL(&j->failure, FAILURE_DOMAIN, "the range has no prime of good reduction");
}
