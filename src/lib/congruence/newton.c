#include "congruence/newton.h"

#include <math.h>

enum { BLINK_LIMBS = 1 << 22, CALL_LIMBS = 8, INVERSE_PRODUCTS = 8 };

void newton_evaluate(mpz_t value, mpz_t slope, const polynomial_grid *g, const mpz_t x,
                     const mpz_t modulus)
{
    mpz_set_ui(value, 0);
    mpz_set_ui(slope, 0);
    for (int64_t i = g->width - 1; i >= 0; i--) {
        mpz_mul(slope, slope, x);
        mpz_add(slope, slope, value);
        mpz_mod(slope, slope, modulus);
        mpz_mul(value, value, x);
        mpz_add(value, value, g->c[i]);
        mpz_mod(value, value, modulus);
    }
}

/* Each step doubles the digits that are right. */
void newton_lift(mpz_t root, const polynomial_grid *g, const mpz_t p, int64_t k)
{
    if (k <= 1)
        return;
    const int64_t known = (k + 1) / 2;
    newton_lift(root, g, p, known);
    mpz_t modulus, half, value, slope;
    mpz_inits(modulus, half, value, slope, NULL);
    mpz_pow_ui(half, p, (uint64_t)known);
    mpz_pow_ui(modulus, p, (uint64_t)k);
    newton_evaluate(value, slope, g, root, modulus);
    mpz_invert(slope, slope, half);
    mpz_submul(root, value, slope);
    mpz_mod(root, root, modulus);
    mpz_clears(modulus, half, value, slope, NULL);
}

/* Horner's rule. After it for i = 0, 1, …, n, the first n + 1 terms are those of g(centre + h). */
static void expand_term(polynomial_grid *g, int64_t i, const mpz_t centre, const mpz_t modulus)
{
    for (int64_t n = g->width - 1; n >= i; n--) {
        if (n + 1 < g->width)
            mpz_addmul(g->c[n], g->c[n + 1], centre);
        if (mpz_cmpabs(g->c[n], modulus) >= 0)
            mpz_tdiv_r(g->c[n], g->c[n], modulus);
    }
}

void newton_expand(polynomial_grid *out, const polynomial_grid *g, int64_t terms,
                   const mpz_t centre, const mpz_t modulus)
{
    polynomial_grid whole;
    grid_init(&whole, g->width, 1);
    grid_init(out, terms, 1);
    for (int64_t i = 0; i < g->width; i++)
        mpz_set(whole.c[i], g->c[i]);
    for (int64_t i = 0; i < terms; i++) {
        expand_term(&whole, i, centre, modulus);
        mpz_swap(out->c[i], whole.c[i]);
    }
    grid_clear(&whole);
}

int64_t newton_order(const polynomial_grid *g, const mpz_t root, const mpz_t p)
{
    polynomial_grid reduced;
    grid_init(&reduced, g->width, 1);
    for (int64_t i = 0; i < g->width; i++)
        mpz_mod(reduced.c[i], g->c[i], p);
    int64_t order = 0;
    for (expand_term(&reduced, 0, root, p); mpz_sgn(reduced.c[order]) == 0;)
        expand_term(&reduced, ++order, root, p);
    grid_clear(&reduced);
    return order;
}

void newton_derive(polynomial_grid *out, const polynomial_grid *g, int64_t m)
{
    mpz_t common;
    mpz_init(common);
    grid_init(out, g->width - m + 1, 1);
    for (int64_t i = 0; i < out->width; i++) {
        mpz_bin_uiui(out->c[i], (uint64_t)(i + m - 1), (uint64_t)i);
        mpz_mul(out->c[i], out->c[i], g->c[i + m - 1]);
        mpz_gcd(common, common, out->c[i]);
    }
    for (int64_t i = 0; i < out->width; i++)
        mpz_divexact(out->c[i], out->c[i], common);
    mpz_clear(common);
}

/* A product and its remainder. */
static double product_blinks(double longer, double shorter)
{
    return (CALL_LIMBS + longer * pow(fmin(shorter, longer), 0.42)) / BLINK_LIMBS;
}

double newton_lift_blinks(const polynomial_grid *g, const mpz_t modulus)
{
    const double limbs = (double)mpz_size(modulus);
    const double steps = log2((double)mpz_sizeinbase(modulus, 2));
    return (2 * (double)g->width + INVERSE_PRODUCTS) *
           (1.5 * product_blinks(limbs, limbs) + steps * product_blinks(1, 1));
}

double newton_expand_blinks(const polynomial_grid *g, int64_t terms, const mpz_t centre,
                            const mpz_t modulus)
{
    size_t longest = 0;
    for (int64_t i = 0; i < g->width; i++)
        longest = mpz_size(g->c[i]) > longest ? mpz_size(g->c[i]) : longest;
    const double growth = (double)g->width * (double)(mpz_sizeinbase(centre, 2) + 1) / 64;
    return (double)terms * (double)g->width *
           product_blinks(fmin((double)longest + growth, (double)mpz_size(modulus)),
                          (double)mpz_size(centre) + 1);
}
