#include "arith/roots.h"

#include <stdbool.h>
#include <stdint.h>

enum { TERMS = 5, SEARCHED_BELOW = 64 };

/* Over F_p, constant first. Five terms hold the product of two remainders modulo a cubic. */
typedef struct {
    mpz_t c[TERMS];
} dense;

static void polynomial_init(dense *f)
{
    for (int i = 0; i < TERMS; i++)
        mpz_init(f->c[i]);
}

static void polynomial_clear(dense *f)
{
    for (int i = 0; i < TERMS; i++)
        mpz_clear(f->c[i]);
}

static void swap(dense *f, dense *g)
{
    const dense held = *f;
    *f = *g;
    *g = held;
}

static int degree(const dense *f)
{
    int d = TERMS - 1;
    while (d >= 0 && mpz_sgn(f->c[d]) == 0)
        d--;
    return d;
}

static void make_monic(dense *f, const mpz_t p)
{
    const int d = degree(f);
    mpz_invert(f->c[d], f->c[d], p);
    for (int i = 0; i < d; i++) {
        mpz_mul(f->c[i], f->c[i], f->c[d]);
        mpz_mod(f->c[i], f->c[i], p);
    }
    mpz_set_ui(f->c[d], 1);
}

/* f modulo a monic polynomial and p. */
static void reduce(dense *f, const dense *modulus, const mpz_t p)
{
    const int d = degree(modulus);
    for (int i = TERMS - 1; i >= 0; i--) {
        mpz_mod(f->c[i], f->c[i], p);
        if (i < d)
            continue;
        for (int k = 0; k < d; k++)
            mpz_submul(f->c[i - d + k], f->c[i], modulus->c[k]);
        mpz_set_ui(f->c[i], 0);
    }
}

static void multiply(dense *f, const dense *g, const dense *modulus, const mpz_t p)
{
    dense product;
    polynomial_init(&product);
    for (int i = 0; i < 3; i++)
        for (int k = 0; k < 3; k++)
            mpz_addmul(product.c[i + k], f->c[i], g->c[k]);
    reduce(&product, modulus, p);
    swap(f, &product);
    polynomial_clear(&product);
}

/* Sets a fresh `out` to the monic gcd of f and (x + shift)^((p-1)/2) - sign. Its roots are those
   r of f with χ(r + shift) = sign. */
static void character_part(dense *out, const dense *f, uint64_t shift, int sign, const mpz_t p)
{
    dense base, power;
    polynomial_init(&base);
    polynomial_init(&power);
    mpz_set_ui(base.c[0], shift);
    mpz_set_ui(base.c[1], 1);
    mpz_set_ui(power.c[0], 1);
    for (size_t bit = mpz_sizeinbase(p, 2) - 1; bit > 0; bit--) {
        multiply(&power, &power, f, p);
        if (mpz_tstbit(p, bit))
            multiply(&power, &base, f, p);
    }
    mpz_set_si(base.c[0], sign);
    mpz_sub(power.c[0], power.c[0], base.c[0]);
    reduce(&power, f, p);

    for (int i = 0; i < TERMS; i++)
        mpz_set(out->c[i], f->c[i]);
    while (degree(&power) >= 0) {
        make_monic(&power, p);
        reduce(out, &power, p);
        swap(out, &power);
    }
    polynomial_clear(&base);
    polynomial_clear(&power);
}

/* Whether f, or its derivative, vanishes at x. */
static bool vanishes(const dense *f, bool derivative, const mpz_t x, const mpz_t p)
{
    mpz_t value;
    mpz_init(value);
    for (uint64_t i = TERMS; i-- > derivative;) {
        mpz_mul(value, value, x);
        mpz_addmul_ui(value, f->c[i], derivative ? i : 1);
    }
    const bool zero = mpz_divisible_p(value, p);
    mpz_clear(value);
    return zero;
}

static void add_if_root(root_set *roots, const dense *f, mpz_t x, const mpz_t p)
{
    mpz_mod(x, x, p);
    if (!vanishes(f, false, x, p))
        return;
    size_t at = roots->count++;
    mpz_set(roots->root[at], x);
    for (; at > 0 && mpz_cmp(roots->root[at - 1], x) > 0; at--)
        mpz_swap(roots->root[at - 1], roots->root[at]);
}

/* Cantor and Zassenhaus: sorts the roots r of a monic f by χ(r + shift), then tries the next
   shift on each class. */
static void separate(root_set *roots, const dense *f, uint64_t shift, const mpz_t p)
{
    if (degree(f) < 1)
        return;
    mpz_t x;
    mpz_init_set_ui(x, shift);
    mpz_neg(x, degree(f) == 1 ? f->c[0] : x);
    add_if_root(roots, f, x, p);
    mpz_clear(x);

    for (int sign = -1; degree(f) > 1 && sign <= 1; sign += 2) {
        dense part;
        polynomial_init(&part);
        character_part(&part, f, shift, sign, p);
        separate(roots, &part, shift + 1, p);
        polynomial_clear(&part);
    }
}

void roots_init(root_set *roots, mpz_srcptr c3, mpz_srcptr c2, mpz_srcptr c1, mpz_srcptr c0,
                const mpz_t p)
{
    const mpz_srcptr given[] = {c0, c1, c2, c3};
    dense f;
    polynomial_init(&f);
    for (int i = 0; i <= 3; i++)
        if (given[i] != NULL)
            mpz_mod(f.c[i], given[i], p);
    make_monic(&f, p);

    mpz_inits(roots->root[0], roots->root[1], roots->root[2], NULL);
    roots->count = 0;
    roots->repeated = NULL;
    if (mpz_cmp_ui(p, SEARCHED_BELOW) < 0) {
        mpz_t x;
        for (mpz_init(x); mpz_cmp(x, p) < 0; mpz_add_ui(x, x, 1))
            add_if_root(roots, &f, x, p);
        mpz_clear(x);
    } else {
        separate(roots, &f, 0, p);
    }
    for (size_t i = 0; i < roots->count; i++)
        if (vanishes(&f, true, roots->root[i], p))
            roots->repeated = roots->root[i];
    polynomial_clear(&f);
}

void roots_clear(root_set *roots)
{
    mpz_clears(roots->root[0], roots->root[1], roots->root[2], NULL);
}
