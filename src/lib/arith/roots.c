#include "arith/roots.h"

#include <stdbool.h>

#include "base/memory.h"

enum { SEARCHED_FOR_EACH_TERM = 16, BLINK_PRODUCTS = 1 << 19 };

/* Over F_p, constant first. The terms above the degree are 0, and the degree of 0 is -1. */
typedef struct {
    mpz_t *c;
    int64_t room, degree;
} dense;

typedef struct {
    mpz_t *root;
    size_t count;
    mpz_srcptr p;
} finder;

static dense dense_new(int64_t room)
{
    const dense f = {memory_new((size_t)room, sizeof(mpz_t)), room, -1};
    for (int64_t i = 0; i < room; i++)
        mpz_init(f.c[i]);
    return f;
}

static dense dense_copy(const dense *f, int64_t room)
{
    dense copy = dense_new(room);
    for (copy.degree = -1; copy.degree < f->degree; copy.degree++)
        mpz_set(copy.c[copy.degree + 1], f->c[copy.degree + 1]);
    return copy;
}

static void dense_clear(dense *f)
{
    for (int64_t i = 0; i < f->room; i++)
        mpz_clear(f->c[i]);
    free(f->c);
}

static void swap(dense *f, dense *g)
{
    const dense held = *f;
    *f = *g;
    *g = held;
}

static void trim(dense *f)
{
    while (f->degree >= 0 && mpz_sgn(f->c[f->degree]) == 0)
        f->degree--;
}

static void make_monic(dense *f, const mpz_t p)
{
    const int64_t d = f->degree;
    if (mpz_cmp_ui(f->c[d], 1) == 0)
        return;
    mpz_invert(f->c[d], f->c[d], p);
    for (int64_t i = 0; i < d; i++) {
        mpz_mul(f->c[i], f->c[i], f->c[d]);
        mpz_mod(f->c[i], f->c[i], p);
    }
    mpz_set_ui(f->c[d], 1);
}

/* f modulo a monic polynomial and p. */
static void reduce(dense *f, const dense *modulus, const mpz_t p)
{
    const int64_t d = modulus->degree;
    for (int64_t i = f->degree; i >= 0; i--) {
        mpz_mod(f->c[i], f->c[i], p);
        if (i < d || mpz_sgn(f->c[i]) == 0)
            continue;
        for (int64_t k = 0; k < d; k++)
            mpz_submul(f->c[i - d + k], f->c[i], modulus->c[k]);
        mpz_set_ui(f->c[i], 0);
    }
    trim(f);
}

/* Over Z, in place: from the top down, a term of the square needs only the terms up to its own. */
static void square(dense *f, mpz_t sum)
{
    const int64_t d = f->degree;
    for (int64_t n = 2 * d; n >= 0; n--) {
        mpz_set_ui(sum, 0);
        for (int64_t i = n > d ? n - d : 0; 2 * i < n; i++)
            mpz_addmul(sum, f->c[i], f->c[n - i]);
        mpz_mul_2exp(sum, sum, 1);
        if (n % 2 == 0)
            mpz_addmul(sum, f->c[n / 2], f->c[n / 2]);
        mpz_set(f->c[n], sum);
    }
    f->degree = d < 0 ? d : 2 * d;
}

static void multiply_by_linear(dense *f, uint64_t shift)
{
    for (int64_t i = ++f->degree; i >= 0; i--) {
        mpz_mul_ui(f->c[i], f->c[i], shift);
        if (i > 0)
            mpz_add(f->c[i], f->c[i], f->c[i - 1]);
    }
}

/* (x + shift)^((p−1)/2) modulo a monic f. At a root r of f its value is χ(r + shift). */
static dense character(const dense *f, uint64_t shift, const mpz_t p)
{
    dense power = dense_new(2 * f->degree);
    mpz_set_ui(power.c[++power.degree], 1);
    mpz_t sum;
    mpz_init(sum);
    for (size_t bit = mpz_sizeinbase(p, 2) - 1; bit > 0; bit--) {
        square(&power, sum);
        if (mpz_tstbit(p, bit))
            multiply_by_linear(&power, shift);
        reduce(&power, f, p);
    }
    mpz_clear(sum);
    return power;
}

/* The monic gcd of f and g − sign. */
static dense common_part(const dense *f, const dense *g, int sign, const mpz_t p)
{
    dense gcd = dense_copy(f, f->degree + 1);
    dense rest = dense_copy(g, f->degree + 1);
    (sign > 0 ? mpz_sub_ui : mpz_add_ui)(rest.c[0], rest.c[0], 1);
    rest.degree = f->degree;
    for (reduce(&rest, f, p); rest.degree >= 0; swap(&gcd, &rest)) {
        make_monic(&rest, p);
        reduce(&gcd, &rest, p);
    }
    dense_clear(&rest);
    return gcd;
}

static void add_if_root(finder *found, const dense *f, mpz_t x)
{
    mpz_t value;
    mpz_init(value);
    mpz_mod(x, x, found->p);
    for (int64_t i = f->degree; i >= 0; i--) {
        mpz_mul(value, value, x);
        mpz_add(value, value, f->c[i]);
        mpz_mod(value, value, found->p);
    }
    if (mpz_sgn(value) == 0) {
        size_t at = found->count++;
        mpz_set(found->root[at], x);
        for (; at > 0 && mpz_cmp(found->root[at - 1], x) > 0; at--)
            mpz_swap(found->root[at - 1], found->root[at]);
    }
    mpz_clear(value);
}

/* Cantor and Zassenhaus: sorts the roots r of a monic f by χ(r + shift), then tries the next
   shift on each class. The first round also drops repeated and irreducible factors. */
static void separate(finder *found, const dense *f, uint64_t shift)
{
    if (f->degree < 1)
        return;
    mpz_t x;
    mpz_init_set_ui(x, shift);
    mpz_neg(x, f->degree == 1 ? f->c[0] : x);
    add_if_root(found, f, x);
    mpz_clear(x);
    if (f->degree == 1)
        return;

    dense chi = character(f, shift, found->p);
    for (int sign = -1; sign <= 1; sign += 2) {
        dense part = common_part(f, &chi, sign, found->p);
        separate(found, &part, shift + 1);
        dense_clear(&part);
    }
    dense_clear(&chi);
}

static bool is_searched(int64_t degree, const mpz_t p)
{
    return mpz_cmp_si(p, SEARCHED_FOR_EACH_TERM * (degree + 1)) < 0;
}

/* Tries every x. The square of such a prime fits a word. */
static void try_every_x(finder *found, const dense *f)
{
    const uint64_t p = mpz_get_ui(found->p);
    for (uint64_t x = 0; x < p; x++) {
        uint64_t value = 0;
        for (int64_t i = f->degree; i >= 0; i--)
            value = (value * x + mpz_get_ui(f->c[i])) % p;
        if (value == 0)
            mpz_set_ui(found->root[found->count++], x);
    }
}

size_t roots_find(mpz_t *root, const mpz_srcptr *c, int64_t degree, const mpz_t p)
{
    dense f = dense_new(degree + 1);
    for (int64_t i = 0; i <= degree; i++)
        if (c[i] != NULL)
            mpz_mod(f.c[i], c[i], p);
    f.degree = degree;
    trim(&f);
    make_monic(&f, p);

    finder found = {.root = root, .p = p};
    if (f.degree > 1 && is_searched(f.degree, p))
        try_every_x(&found, &f);
    else
        separate(&found, &f, 0);
    dense_clear(&f);
    return found.count;
}

double roots_blinks(int64_t degree, const mpz_t p)
{
    const double terms = (double)degree + 1;
    const double limbs = (double)mpz_size(p);
    if (is_searched(degree, p))
        return 2 * terms * mpz_get_d(p) / BLINK_PRODUCTS;
    const double squarings = degree > 1 ? (double)mpz_sizeinbase(p, 2) : 1;
    return 2 * terms * terms * squarings * (1 + limbs * limbs / 32) / BLINK_PRODUCTS;
}

void roots_init(root_set *roots, mpz_srcptr c3, mpz_srcptr c2, mpz_srcptr c1, mpz_srcptr c0,
                const mpz_t p)
{
    const mpz_srcptr c[] = {c0, c1, c2, c3};
    mpz_t slope;
    mpz_inits(slope, roots->root[0], roots->root[1], roots->root[2], NULL);
    roots->count = roots_find(roots->root, c, 3, p);
    roots->repeated = NULL;
    for (size_t r = 0; r < roots->count; r++) {
        mpz_set_ui(slope, 0);
        for (uint64_t i = 3; i > 0; i--) {
            mpz_mul(slope, slope, roots->root[r]);
            if (c[i] != NULL)
                mpz_addmul_ui(slope, c[i], i);
        }
        if (mpz_divisible_p(slope, p))
            roots->repeated = roots->root[r];
    }
    mpz_clear(slope);
}

void roots_clear(root_set *roots)
{
    mpz_clears(roots->root[0], roots->root[1], roots->root[2], NULL);
}
