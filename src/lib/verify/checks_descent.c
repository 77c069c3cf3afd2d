/* The paper's formulas against the descent for any polynomial, which knows none of its theorems,
   at exponents that enumeration cannot reach. */
#include "arith/valuation.h"
#include "base/memory.h"
#include "base/random.h"
#include "congruence/descend.h"
#include "curve/plane.h"
#include "lift/lift.h"
#include "verify/checks.h"

enum { DEEPEST_EXPONENT = 90, ROUNDS = 6 };

/* A unit times p^e, or 0 for a negative e. */
static void draw_multiple(mpz_t out, const mpz_t p, int64_t e, checker *c)
{
    const uint64_t size = mpz_get_ui(p);
    mpz_set_ui(out, 1 + random_below(&c->seed, size - 1) + size * random_below(&c->seed, 50));
    mpz_mul_si(out, out, e < 0 ? 0 : random_below(&c->seed, 2) == 0 ? 1 : -1);
    valuation_shift(out, out, p, e < 0 ? 0 : e);
}

/* At a small exponent, where the thresholds of the rows lie, and at a deep one. */
static void check_descent(checker *c, const mpz_t A, const mpz_t B, const mpz_t p)
{
    pool *scratch = pool_new();
    curve E;
    curve_init_short(&E, A, B);
    congruence_network net;
    network_init(&net, scratch, plane_polynomial_of(scratch, curve_keep(scratch, &E)), p);
    mpz_t by_formula, by_descent;
    mpz_inits(by_formula, by_descent, NULL);
    for (uint64_t most = DEEPEST_EXPONENT / 6; most <= DEEPEST_EXPONENT; most *= 6) {
        const int64_t k = 1 + (int64_t)random_below(&c->seed, most);
        amount found;
        amount_init(&found);
        const bool ok =
            lift_value(by_formula, &E, p, k, &c->job) && descend(&found, &net, k, NULL, &c->job);
        amount_value(by_descent, &found, p);
        check_agreement(c, ok && mpz_cmp(by_formula, by_descent) == 0,
                        (pair){mpz_get_si(A), mpz_get_si(B)}, mpz_get_si(p), k);
        amount_clear(&found);
    }
    mpz_clears(by_formula, by_descent, NULL);
    network_clear(&net);
    curve_clear(&E);
    pool_release(scratch);
}

/* Every pair of valuations up to two scalings, which meets every row of the cusp table. */
static void check_valuations(checker *c, mpz_t A, mpz_t B, const mpz_t p)
{
    for (int64_t alpha = -1; alpha <= 9; alpha++) {
        for (int64_t beta = -1; beta <= 13; beta++) {
            draw_multiple(A, p, alpha, c);
            draw_multiple(B, p, beta, c);
            check_descent(c, A, B, p);
        }
    }
}

/* (x − ρ)²(x + 2ρ) and a multiple of p^m: a node if ρ is a unit, row 4 with a double root if
   v(ρ) = 1, and the same after a scaling. */
static void check_double_roots(checker *c, mpz_t A, mpz_t B, const mpz_t p)
{
    mpz_t rho;
    mpz_init(rho);
    for (int64_t v = 0; v <= 3; v++) {
        for (int64_t m = 0; m <= 24; m++) {
            draw_multiple(rho, p, v, c);
            draw_multiple(B, p, m > 0 ? 3 * v + m : -1, c);
            mpz_mul(A, rho, rho);
            mpz_addmul(B, A, rho);
            mpz_addmul(B, A, rho);
            mpz_mul_si(A, A, -3);
            check_descent(c, A, B, p);
        }
    }
    mpz_clear(rho);
}

void check_general_descent(checker *c)
{
    static const uint64_t primes[] = {5, 7, 11, 13, 101};
    mpz_t A, B, p;
    mpz_inits(A, B, p, NULL);
    for (size_t i = 0; i < LENGTH_OF(primes) * (c->quick ? 1 : ROUNDS); i++) {
        mpz_set_ui(p, primes[i % LENGTH_OF(primes)]);
        check_valuations(c, A, B, p);
        check_double_roots(c, A, B, p);
    }
    mpz_clears(A, B, p, NULL);
}
