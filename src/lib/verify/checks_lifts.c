/* The families that count modulo p^k. */
#include "base/memory.h"
#include "base/random.h"
#include "lift/lift.h"
#include "lift/ramified.h"
#include "verify/checks.h"

enum { MOST_MODULUS = 300000, MOST_TERM_MODULUS = 100000, UNBOUNDED_DEPTH = 7 };

static const int64_t primes[] = {5, 7, 11, 13, 17, 19, 23, 29};
static const int64_t cusp_primes[] = {5, 7, 11, 17};

static void check_lifts(checker *c, pair f, int64_t p, int64_t first, int64_t last, int64_t most)
{
    for (int64_t k = first; k <= last && check_power(p, k) <= most; k++)
        check_methods(c, QUESTION_LIFT, METHOD_FORMULA, METHOD_BRUTE, f, p, k);
}

static int64_t draw(checker *c, int64_t bound)
{
    return (int64_t)random_below(&c->seed, (uint64_t)bound);
}

static int64_t draw_exponent(checker *c, int64_t p)
{
    int64_t most = 1;
    while (most < 7 && check_power(p, most + 1) <= MOST_MODULUS)
        most++;
    return 1 + draw(c, most);
}

/* (x − ρ)²(x + 2ρ) + unit·p^m, and without the last part for m = `none`. */
static pair near_double_root(int64_t rho, int64_t unit, int64_t p, int64_t m, int64_t none)
{
    return (pair){-3 * rho * rho, 2 * rho * rho * rho + (m == none ? 0 : unit * check_power(p, m))};
}

void check_good(checker *c)
{
    for (const int64_t *p = primes; *p <= 23; p++) {
        const pair pairs[] = {
            {1, 1}, {2, 3}, {0, 1}, {1, 0}, {5, 7}, {3, 11}, {*p + 2, *p * *p + 5}};
        for (const pair *f = pairs; f < pairs + LENGTH_OF(pairs); f++)
            if ((4 * f->A * f->A * f->A + 27 * f->B * f->B) % *p != 0)
                check_lifts(c, *f, *p, 2, 4, 200000);
    }
}

void check_nodes(checker *c)
{
    for (const int64_t *p = primes; p < primes + LENGTH_OF(primes); p++)
        for (int64_t rho = 1; rho <= 8 && rho < *p; rho++)
            for (int64_t m = 1; m <= 8; m++)
                check_lifts(c, near_double_root(rho, 1, *p, m, 8), *p, 1, 7, MOST_MODULUS);
}

void check_random_nodes(checker *c)
{
    for (size_t i = 0; i < 592; i++) {
        const int64_t p = primes[i % 7];
        const int64_t k = draw_exponent(c, p);
        const int64_t rho = 1 + draw(c, p - 1) + p * draw(c, 100);
        const int64_t unit = draw(c, 1000);
        check_lifts(c, near_double_root(rho, unit, p, draw(c, 2) * draw(c, k + 1), -1), p, k, k,
                    MOST_MODULUS);
    }
}

void check_cusp_coefficients(checker *c)
{
    for (const int64_t *p = primes; *p <= 11; p++)
        for (int64_t both = 0; both < *p * *p; both++)
            check_lifts(c, (pair){both / *p * *p, both % *p * *p}, *p, 1, 5, MOST_MODULUS);
}

void check_cusp_grid(checker *c)
{
    static const pair units[] = {{1, 1}, {2, 3}, {-3, 2}};
    for (int64_t i = 0; i < 3; i++)
        for (int64_t alpha = 1; alpha <= 7; alpha++)
            for (int64_t beta = 1; beta <= 9; beta++)
                for (const pair *u = units; u < units + LENGTH_OF(units); u++)
                    check_lifts(c,
                                (pair){u->A * check_power(primes[i], alpha),
                                       u->B * check_power(primes[i], beta)},
                                primes[i], 1, 7 - i, MOST_MODULUS);
}

void check_repeated_roots(checker *c)
{
    for (const int64_t *p = primes; *p <= 7; p++) {
        for (int64_t choice = 0; choice < 6; choice++) {
            for (int64_t m = 1; m <= UNBOUNDED_DEPTH; m++) {
                const int64_t rho = 1 + choice / 2 + *p * (choice % 2);
                const pair f = near_double_root(rho, 1 + choice % 2, *p, m, UNBOUNDED_DEPTH);
                check_lifts(c, (pair){f.A * *p * *p, f.B * *p * *p * *p}, *p, 1, 7, INT64_MAX);
            }
        }
    }
}

void check_nonminimal(checker *c)
{
    static const pair minimal[] = {{1, 1}, {0, 1}, {-3, 27}, {-12, 41}, {5, 25}, {25, 25}, {0, 0}};
    for (const pair *f = minimal; f < minimal + LENGTH_OF(minimal); f++)
        check_lifts(c, (pair){f->A * 625, f->B * 15625}, 5, 6, 9, INT64_MAX);
}

void check_random_cusps(checker *c)
{
    for (size_t i = 0; i < 240; i++) {
        const int64_t p = cusp_primes[i % LENGTH_OF(cusp_primes)];
        const int64_t k = draw_exponent(c, p);
        pair f = {draw(c, 1000), 0};
        f.B = draw(c, 1000);
        f.A *= check_power(p, 1 + draw(c, 4));
        f.B *= check_power(p, 1 + draw(c, 6));
        check_lifts(c, f, p, k, k, MOST_MODULUS);
    }
}

static void check_lift_terms(checker *c, pair f, int64_t p)
{
    for (int64_t k = 1; check_power(p, k) <= MOST_TERM_MODULUS; k++)
        for (method width = METHOD_TERM; width <= METHOD_TIGHT; width++)
            check_methods(c, QUESTION_LIFT, width, METHOD_BRUTE, f, p, k);
}

/* Every branch of the term: both sides of 17, nodes, each row of the cusp table, the repeated roots
   of its row 4, and scalings. */
void check_prime_power(checker *c)
{
    for (const int64_t *p = cusp_primes; p < cusp_primes + LENGTH_OF(cusp_primes); p++) {
        for (int64_t unit = 1; unit <= 3; unit++) {
            for (int64_t alpha = 0; alpha <= 4; alpha++)
                for (int64_t beta = 0; beta <= 6; beta++)
                    check_lift_terms(
                        c, (pair){check_power(*p, alpha), unit * check_power(*p, beta)}, *p);
            for (int64_t m = 1; m <= 5; m++) {
                const pair f = near_double_root(unit, 1, *p, m, 5);
                check_lift_terms(c, f, *p);
                check_lift_terms(c, (pair){f.A * *p * *p, f.B * *p * *p * *p}, *p);
            }
        }
    }
}

/* K_l against a table of the values of p·Y². */
static void check_ramified(checker *c, pair f, int64_t p, int64_t l)
{
    const int64_t n = check_power(p, l);
    int64_t *roots = memory_new((size_t)n, sizeof *roots);
    int64_t expected = 0;
    for (int64_t y = 0; y < n; y++)
        roots[p * y * y % n]++;
    for (int64_t x = 0; x < n; x++)
        expected += roots[(((x * x + f.A) * x + f.B) % n + n) % n];
    free(roots);

    mpz_t a, b, prime;
    mpz_init_set_si(a, f.A);
    mpz_init_set_si(b, f.B);
    mpz_init_set_si(prime, p);
    derivation d;
    derivation_init(&d, prime, l, NULL, &c->job);
    ramified_count(&d, a, b);
    amount_value(a, &d.total, prime);
    check_agreement(c, mpz_cmp_si(a, expected) == 0, f, p, l);
    derivation_clear(&d);
    mpz_clears(a, b, prime, NULL);
}

void check_ramified_grid(checker *c)
{
    for (const int64_t *p = primes; *p <= 11; p++)
        for (int64_t both = 1; both < *p * *p; both++)
            for (int64_t l = 1; l <= 4; l++)
                check_ramified(c, (pair){both / *p, both % *p}, *p, l);
}

void check_ramified_depths(checker *c)
{
    for (const int64_t *p = primes; *p <= 11; p++)
        for (int64_t choice = 0; choice < 6; choice++)
            for (int64_t m = 1; m <= UNBOUNDED_DEPTH; m++)
                for (int64_t l = 1; l <= 4; l++)
                    check_ramified(c,
                                   near_double_root(1 + choice / 2 + *p * (choice % 2),
                                                    1 + choice % 2, *p, m, UNBOUNDED_DEPTH),
                                   *p, l);
}

/* The solutions of y² = x³, summed over the valuation of x. */
static void sum_over_valuations(mpz_t sum, uint64_t p, uint64_t k)
{
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(sum, p, k - (k + 2) / 3 + k / 2);
    for (uint64_t half = 0; 6 * half < k; half++) {
        mpz_ui_pow_ui(power, p, k + half - 1);
        mpz_addmul_ui(sum, power, p - 1);
    }
    mpz_clear(power);
}

void check_pure_cusp(checker *c)
{
    mpz_t p, value, sum;
    mpz_inits(p, value, sum, NULL);
    curve E;
    curve_init(&E, (const mpz_srcptr[CURVE_COEFFICIENTS]){NULL});
    for (size_t i = 0; i < LENGTH_OF(cusp_primes); i++) {
        mpz_set_si(p, cusp_primes[i]);
        for (int64_t k = 1; k <= 120; k++) {
            sum_over_valuations(sum, (uint64_t)cusp_primes[i], (uint64_t)k);
            const bool ok = lift_value(value, &E, p, k, &c->job);
            check_agreement(c, ok && mpz_cmp(value, sum) == 0, (pair){0, 0}, cusp_primes[i], k);
        }
    }
    curve_clear(&E);
    mpz_clears(p, value, sum, NULL);
}
