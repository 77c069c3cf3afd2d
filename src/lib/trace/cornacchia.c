/* A power g^((p−1)/w) is a w-th root of unity. If it is not ±1, it is a square root of −1 for
   w = 4, and for w = 6 its square ω has (2ω + 1)² = −3. The power of c is needed anyway, so it is
   tried first. Euclid's algorithm on p and that root passes |u| as its first remainder below √p
   (Cornacchia). */
#include "trace/cornacchia.h"

#include <stdbool.h>

#include "arith/word.h"

static bool has_wrong_sign(uint64_t u_mod_12, uint64_t w)
{
    return w == 4 ? u_mod_12 % 4 != 1 : u_mod_12 % 3 != 1;
}

int64_t cornacchia_word_trace(uint64_t A, uint64_t B, uint64_t p)
{
    if (B == 0 ? p % 4 != 1 : p % 6 != 1)
        return 0;
    const uint64_t w = B == 0 ? 4 : 6, exponent = p / w;
    const word_ring ring = word_ring_of(p);
    const word_ring *r = &ring;
    const uint64_t power = word_pow(r, word_enter(r, A | B), exponent);
    uint64_t root = power;
    for (uint64_t base = 2; root == r->one || root == p - r->one; base++)
        if (w == 6 || word_jacobi(base, p) < 0)
            root = word_pow(r, word_enter(r, base), exponent);
    if (w == 6)
        root = word_add(r, word_mul(r, root, word_add(r, root, root)), r->one);

    const uint64_t bound = word_sqrt(p);
    uint64_t before = p, u = word_mul(r, root, 1);
    while (u > bound) {
        const uint64_t next = before % u;
        before = u;
        u = next;
    }
    if (w == 4 && u % 2 == 0) /* that was v, and u comes next */
        u = before % u;
    const uint64_t trace = word_mul(r, power, has_wrong_sign(u % 12, w) ? p - 2 * u : 2 * u);
    return trace > p / 2 ? -(int64_t)(p - trace) : (int64_t)trace;
}

static void find_root(cornacchia *c, const mpz_t coefficient, const mpz_t exponent, const mpz_t p)
{
    mpz_t square;
    mpz_init(square);
    mpz_set(c->base, coefficient);
    mpz_set(c->root, c->power);
    for (uint64_t base = 2;; base++) {
        mpz_powm_ui(square, c->root, 2, p);
        if (mpz_cmp_ui(square, 1) != 0)
            break;
        mpz_set_ui(c->base, base);
        if (word_is_prime(base) && (c->w == 6 || mpz_jacobi(c->base, p) < 0))
            mpz_powm(c->root, c->base, exponent, p);
    }
    if (c->w == 6) {
        mpz_set_ui(c->root, 1);
        mpz_addmul_ui(c->root, square, 2);
        mpz_mod(c->root, c->root, p);
    }
    mpz_clear(square);
}

static void find_u(cornacchia *c, const mpz_t p)
{
    mpz_t before, bound;
    mpz_init_set(before, p);
    mpz_init(bound);
    mpz_sqrt(bound, p);
    mpz_set(c->u, c->root);
    while (mpz_cmp(c->u, bound) > 0) {
        mpz_mod(before, before, c->u);
        mpz_swap(before, c->u);
    }
    if (c->w == 4 && mpz_even_p(c->u))
        mpz_mod(c->u, before, c->u);
    if (has_wrong_sign(mpz_fdiv_ui(c->u, 12), c->w))
        mpz_neg(c->u, c->u);
    mpz_clears(before, bound, NULL);
}

void cornacchia_init(cornacchia *c, const mpz_t A, const mpz_t B, const mpz_t p)
{
    mpz_srcptr coefficient = mpz_sgn(B) == 0 ? A : B;
    c->w = mpz_sgn(B) == 0 ? 4 : 6;
    c->d = mpz_sgn(B) == 0 ? 1 : 3;
    mpz_inits(c->trace, c->power, c->base, c->root, c->u, NULL);
    mpz_t part;
    mpz_init(part);
    if (mpz_fdiv_q_ui(part, p, c->w) == 1) {
        mpz_powm(c->power, coefficient, part, p);
        find_root(c, coefficient, part, p);
        find_u(c, p);
        mpz_mul(c->trace, c->u, c->power);
        mpz_mul_2exp(c->trace, c->trace, 1);
        mpz_mod(c->trace, c->trace, p);
        mpz_sub(part, c->trace, p);
        if (mpz_cmpabs(part, c->trace) < 0)
            mpz_swap(c->trace, part);
    }
    mpz_clear(part);
}

void cornacchia_clear(cornacchia *c)
{
    mpz_clears(c->trace, c->power, c->base, c->root, c->u, NULL);
}
