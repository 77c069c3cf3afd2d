/* The denominator of a series is a polynomial in pT, as every branch on a cycle has multiplicity >=
   content. So the shares N_k/p^k obey a recurrence over the integers. If χ is its characteristic
   polynomial, z^n mod χ gives the share n places on as a combination of the first ones. */
#include "congruence/recurrence.h"

#include <math.h>

#include "arith/power_series.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "congruence/rational_series.h"

/* A limb of a long product costs about as much as PRODUCT_COST limbs of a sum. */
enum { BLINK_LIMBS = 1 << 22, PRODUCT_COST = 32 };

enum { DUE_STAGES = 200, DUE_MODULUS_BITS = 1 << 13 };

bool recurrence_is_due(int64_t stages, const mpz_t p, int64_t k)
{
    return stages == DUE_STAGES && (double)k * integer_log2(p) >= DUE_MODULUS_BITS;
}

typedef struct {
    size_t order;
    mpz_t *tail;         /* χ = z^order + tail[1]·z^(order − 1) + … */
    mpz_t *rest, *spare; /* a remainder mod χ, and room for twice its degree */
} remainder_ring;

static bool admit_square(const remainder_ring *r, job *j)
{
    double limbs = 0, terms = 0;
    for (size_t i = 0; i < r->order; i++) {
        limbs += (double)mpz_size(r->rest[i]);
        terms += mpz_sgn(r->rest[i]) != 0;
    }
    const double work = PRODUCT_COST * terms * limbs;
    if (work > BOUND_DESCENT_WORK)
        return FAIL(&j->failure, FAILURE_LIMIT, "the recurrence has passed its limit of work");
    return job_announce(j, "summing", work / BLINK_LIMBS) &&
           job_reserve(j, 8 * sizeof(mp_limb_t) * limbs, "the recurrence");
}

/* What is in `spare`, below z^length, becomes the remainder. */
static void reduce(remainder_ring *r, size_t length)
{
    mpz_t *c = r->spare;
    for (size_t top = length; top-- > r->order;)
        for (size_t i = 1; i <= r->order && mpz_sgn(c[top]) != 0; i++)
            mpz_submul(c[top - i], c[top], r->tail[i]);
    r->spare = r->rest;
    r->rest = c;
}

static void times_z(remainder_ring *r)
{
    mpz_set_ui(r->spare[0], 0);
    for (size_t i = 0; i < r->order; i++)
        mpz_swap(r->spare[i + 1], r->rest[i]);
    reduce(r, r->order + 1);
}

/* The remainder becomes its square times z^shift. */
static void square(remainder_ring *r, size_t shift)
{
    mpz_t *c = r->spare;
    for (size_t i = 0; i < 2 * r->order; i++)
        mpz_set_ui(c[i], 0);
    for (size_t i = 0; i < r->order; i++)
        for (size_t n = 0; n < i && mpz_sgn(r->rest[i]) != 0; n++)
            mpz_addmul(c[i + n + shift], r->rest[i], r->rest[n]);
    for (size_t i = 0; i < 2 * r->order; i++)
        mpz_mul_2exp(c[i], c[i], 1);
    for (size_t i = 0; i < r->order; i++)
        mpz_addmul(c[2 * i + shift], r->rest[i], r->rest[i]);
    reduce(r, 2 * r->order);
}

/* To z^n mod χ. */
static bool start_at(remainder_ring *r, pool *scratch, integer_list denominator, const mpz_t p,
                     int64_t n, job *j)
{
    const size_t order = denominator.count - 1;
    *r = (remainder_ring){order, power_series_new(scratch, order + 1),
                          power_series_new(scratch, 2 * order + 1),
                          power_series_new(scratch, 2 * order + 1)};
    for (size_t i = 1; i <= order; i++)
        valuation_shift(r->tail[i], denominator.items[i], p, -(int64_t)i);
    mpz_set_ui(r->rest[0], 1);
    for (int bit = n > 0 ? ilogb((double)n) : -1; bit >= 0; bit--) {
        if (!admit_square(r, j))
            return false;
        square(r, (size_t)n >> bit & 1);
    }
    return true;
}

/* The counts are those of f/p^content, and the remainder stands for the first of its rows that is
   not before `first`. */
static bool give_rows(const amount_rows *rows, remainder_ring *r, integer_list counts,
                      int64_t first, int64_t content, const mpz_t p)
{
    bool ok = true;
    for (int64_t k = rows->low; ok && k <= rows->high; k++) {
        const int64_t l = k > content ? k - content : 0;
        amount count;
        amount_init(&count);
        const bool is_known = (size_t)l < counts.count;
        if (is_known)
            amount_add(&count, counts.items[l], 2 * (k - l), p);
        for (int64_t i = 0; !is_known && i < (int64_t)r->order; i++) {
            mpz_mul(r->spare[0], r->rest[i], counts.items[first + i]);
            amount_add(&count, r->spare[0], 2 * content + l - first - i, p);
        }
        if (k - content >= first)
            times_z(r);
        ok = rows->take(rows->context, k, &count);
        amount_clear(&count);
    }
    return ok;
}

recurrence_result recurrence_range(const amount_rows *rows, polynomial f, const mpz_t p, job *j)
{
    pool *scratch = pool_new();
    cycle_graph g;
    rational_series s = {0};
    remainder_ring r;
    recurrence_result result = RECURRENCE_FAILED;
    const bool has_graph = cycles_find(&g, scratch, f, p, j);
    const int64_t content = g.content;
    g.content = 0; /* it would only lengthen the series, which has a limit */
    const bool has_series = has_graph && rational_sum(&s, scratch, &g, j);
    const int64_t excess = (int64_t)s.numerator.count - (int64_t)s.denominator.count;
    const int64_t first = excess >= 0 ? excess + 1 : 0; /* from here on the recurrence holds */
    if (has_series && start_at(&r, scratch, s.denominator, p, rows->low - content - first, j)) {
        result =
            give_rows(rows, &r, s.counts, first, content, p) ? RECURRENCE_DONE : RECURRENCE_FAILED;
    } else if (j->failure.kind == FAILURE_LIMIT) {
        j->failure.kind = FAILURE_NONE;
        result = RECURRENCE_NONE;
    }
    pool_release(scratch);
    return result;
}
