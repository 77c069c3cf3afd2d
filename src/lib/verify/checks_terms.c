/* The families that evaluate a term. The paper leaves their coefficients open. */
#include "arith/word.h"
#include "base/memory.h"
#include "brute/brute.h"
#include "count/packed.h"
#include "verify/checks.h"

enum { PAIRS = 6 };

/* Two ordinary curves, one with coefficients past n, a node, a cusp, and a node modulo n only. */
static pair pair_for(int64_t n, size_t i)
{
    const pair pairs[PAIRS] = {{2, 3},  {1, 1}, {n + 5, 3 * n + 7},
                               {-3, 2}, {0, 0}, {4 * n - 12, n + 16}};
    return pairs[i];
}

static int64_t prime_after(int64_t n)
{
    while (!word_is_prime((uint64_t)++n))
        continue;
    return n;
}

static void init_curve(curve *E, pair coefficients)
{
    mpz_t A, B;
    mpz_init_set_si(A, coefficients.A);
    mpz_init_set_si(B, coefficients.B);
    curve_init_short(E, A, B);
    mpz_clears(A, B, NULL);
}

void check_all_moduli(checker *c)
{
    for (int64_t n = 1; n <= (c->quick ? 24 : 48); n++)
        for (size_t i = 0; i < PAIRS; i++)
            check_methods(c, QUESTION_RING, METHOD_TERM, METHOD_BRUTE, pair_for(n, i), n, 1);
}

void check_packing(checker *c)
{
    mpz_t n, cells, products, slabs;
    mpz_inits(n, cells, products, slabs, NULL);
    for (int64_t modulus = 1; modulus <= (c->quick ? 8 : 20); modulus++) {
        for (size_t i = 0; i < PAIRS; i++) {
            curve E;
            init_curve(&E, pair_for(modulus, i));
            mpz_set_si(n, modulus);
            const request r = {.curve = &E, .terms = c->terms, .n = n, .k = 1};
            packed_by_cells(cells, &r);
            const bool ok =
                packed_by_products(products, &r, &c->job) && packed_by_slabs(slabs, &r, &c->job);
            check_agreement(c, ok && mpz_cmp(cells, products) == 0 && mpz_cmp(cells, slabs) == 0,
                            pair_for(modulus, i), modulus, 1);
            curve_clear(&E);
        }
    }
    mpz_clears(n, cells, products, slabs, NULL);
}

static void check_traces(checker *c, method width, int64_t most)
{
    for (int64_t p = 17; p <= (c->quick ? 100 : most); p = prime_after(p))
        for (size_t i = 0; i < PAIRS; i++)
            check_methods(c, QUESTION_TRACE, width, METHOD_BRUTE, pair_for(p, i), p, 1);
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
}

/* As in the paper, the residue r comes from the character sum and not from the packed integer. */
void check_recentring(checker *c)
{
    for (int64_t p = 17; p <= (c->quick ? 1000 : 10000); p = prime_after(p)) {
        for (size_t i = 0; i < 3; i++) {
            const pair f = pair_for(p, i);
            int64_t r = 0;
            for (int64_t x = 0; x < p; x++)
                r -= word_jacobi((uint64_t)(((x * x + f.A) * x + f.B) % p), (uint64_t)p);
            r = (r + p) % p;

            curve E;
            uint64_t count = 0;
            init_curve(&E, f);
            const bool ok = brute_ring(&count, &E, (uint64_t)p, &c->job);
            check_agreement(c, ok && (int64_t)count == p - r + p * (r * r > 4 * p), f, p, 1);
            curve_clear(&E);
        }
    }
}

void check_recurrence(checker *c)
{
    for (int64_t p = 17; p <= 23; p = prime_after(p))
        for (size_t i = 0; i < 5; i++)
            for (int64_t k = 2; k <= 3; k++)
                check_methods(c, QUESTION_FIELD, METHOD_FORMULA, METHOD_BRUTE, pair_for(p, i), p,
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
    for (int64_t p = 2; p <= 29; p = prime_after(p)) {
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
    for (int64_t p = 5; p <= 19; p = prime_after(p)) {
        for (int64_t both = 0; both < p * p; both++) {
            const pair f = {both / p, both % p};
            int64_t roots = 0;
            for (int64_t x = 0; x < p; x++)
                roots += ((x * x + f.A) * x + f.B) % p == 0;
            check_term(c, "cubic_roots", f, p, roots);
        }
    }
}
