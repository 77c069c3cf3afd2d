/* The families that evaluate a term. The paper leaves their coefficients open. */
#include <math.h>

#include "base/memory.h"
#include "count/packed.h"
#include "verify/checks.h"

void check_all_moduli(checker *c)
{
    for (int64_t n = 1; n <= (c->quick ? 24 : 48); n++)
        for (size_t i = 0; i < CHECK_PAIRS; i++)
            check_methods(c, QUESTION_RING, METHOD_TERM, METHOD_BRUTE, check_pair(n, i), n, 1);
}

/* The paper has one evaluation at 60 and two at 100. */
void check_large_moduli(checker *c)
{
    static const int64_t moduli[] = {60, 100, 100};
    for (size_t i = 0; i < LENGTH_OF(moduli); i++)
        check_methods(c, QUESTION_RING, METHOD_TERM, METHOD_BRUTE, check_pair(moduli[i], i),
                      moduli[i], 1);
}

/* Beside what the evaluator counts, it keeps a copy of seven integers as long as M, and three more
   are compared. */
static void check_one_packing(checker *c, pair coefficients, int64_t modulus)
{
    const double size = (double)modulus;
    const double copies = 10 * 2 * (size + 12) * size * size * (size * size + size + 1) / 8;
    mpz_t n, cells, products, slabs;
    mpz_inits(cells, products, slabs, NULL);
    mpz_init_set_si(n, modulus);
    curve E;
    check_init_curve(&E, coefficients);
    const request r = {.curve = &E, .terms = c->terms, .n = n, .k = 1};
    const uint64_t memory = c->job.memory;
    bool ok = job_reserve(&c->job, copies, "M");
    c->job.memory -= ok ? (uint64_t)copies : 0;
    ok = ok && packed_by_products(products, &r, &c->job) && packed_by_slabs(slabs, &r, &c->job);
    c->job.memory = memory;
    if (ok)
        packed_by_cells(cells, &r);
    check_agreement(c, ok && mpz_cmp(cells, products) == 0 && mpz_cmp(cells, slabs) == 0,
                    coefficients, modulus, 1);
    curve_clear(&E);
    mpz_clears(n, cells, products, slabs, NULL);
}

/* The work at n grows like n⁵. */
void check_packing(checker *c)
{
    const int64_t most = c->quick ? 8 : 48;
    for (int64_t n = 1; n <= most; n++) {
        for (size_t i = 0; i < CHECK_PAIRS; i++) {
            if (!check_progress(c,
                                pow(((double)n - 1 + (double)i / CHECK_PAIRS) / (double)most, 6)))
                return;
            check_one_packing(c, check_pair(n, i), n);
        }
    }
}

static void check_traces(checker *c, method width, int64_t most)
{
    for (int64_t p = 17; p <= (c->quick ? 100 : most); p = check_prime_after(p))
        for (size_t i = 0; i < CHECK_PAIRS; i++)
            check_methods(c, QUESTION_TRACE, width, METHOD_BRUTE, check_pair(p, i), p, 1);
}

void check_prime_field(checker *c)
{
    check_traces(c, METHOD_TERM, 400);
}

void check_tight(checker *c)
{
    check_traces(c, METHOD_TIGHT, 199);
}

void check_large_prime(checker *c)
{
    check_methods(c, QUESTION_TRACE, METHOD_TERM, METHOD_BRUTE, (pair){2, 3}, c->quick ? 401 : 1009,
                  1);
    if (!c->quick)
        check_methods(c, QUESTION_TRACE, METHOD_TERM, METHOD_BRUTE, (pair){2, 3}, 2003, 1);
}

void check_recurrence(checker *c)
{
    for (int64_t p = 17; p <= 23; p = check_prime_after(p))
        for (size_t i = 0; i < 5; i++)
            for (int64_t k = 2; k <= 3; k++)
                check_methods(c, QUESTION_FIELD, METHOD_FORMULA, METHOD_BRUTE, check_pair(p, i), p,
                              k);
}

void check_extension_term(checker *c)
{
    static const int64_t primes[] = {17, 19, 23, 31, 101};
    static const pair pairs[] = {{1, 1}, {2, 3}, {0, 1}, {1, 0}};
    for (size_t i = 0; i < LENGTH_OF(primes); i++)
        for (const pair *f = pairs; f < pairs + LENGTH_OF(pairs); f++)
            for (int64_t k = 1; k <= 12; k++)
                if ((4 * f->A * f->A * f->A + 27 * f->B * f->B) % primes[i] != 0)
                    check_methods(c, QUESTION_FIELD, METHOD_TERM, METHOD_FORMULA, *f, primes[i], k);
}

void check_valuation(checker *c)
{
    for (int64_t p = 2; p <= 29; p = check_prime_after(p)) {
        for (int64_t n = 1; n <= 199; n++) {
            int64_t v = 0;
            while (n % check_power(p, v + 1) == 0)
                v++;
            check_term(c, "vp_term", (pair){n, p}, -1, v);
        }
    }
}

void check_cubic_roots(checker *c)
{
    for (int64_t p = 5; p <= 19; p = check_prime_after(p)) {
        for (int64_t both = 0; both < p * p; both++) {
            const pair f = {both / p, both % p};
            int64_t roots = 0;
            for (int64_t x = 0; x < p; x++)
                roots += ((x * x + f.A) * x + f.B) % p == 0;
            check_term(c, "cubic_roots", f, p, roots);
        }
    }
}
