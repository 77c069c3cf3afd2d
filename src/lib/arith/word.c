#include "arith/word.h"

#include <math.h>

#include <gmp.h>

word_ring word_ring_of(uint64_t n)
{
    word_ring ring = {.n = n, .inverse = n, .one = -n % n};
    for (int bits = 3; bits < 64; bits *= 2) /* Newton's iteration */
        ring.inverse *= 2 - n * ring.inverse;
    ring.square = (uint64_t)((double_word)ring.one * ring.one % n);
    return ring;
}

/* The products keep pace with the squares beside them, so one by 1 costs less than a branch. */
uint64_t word_pow(const word_ring *ring, uint64_t base, uint64_t exponent)
{
    uint64_t result = ring->one;
    for (; exponent > 0; exponent >>= 1) {
        result = word_mul(ring, result, word_select(exponent & 1, base, ring->one));
        base = word_mul(ring, base, base);
    }
    return result;
}

uint64_t word_invert(const word_ring *ring, uint64_t a)
{
    /* Euclid's algorithm. The cofactors alternate in sign, so only their sizes are kept. */
    uint64_t r0 = ring->n, r1 = a, u0 = 0, u1 = 1;
    bool negative = false;
    while (r1 > 1) {
        const uint64_t quotient = r0 / r1, r2 = r0 - quotient * r1, u2 = u0 + quotient * u1;
        r0 = r1;
        r1 = r2;
        u0 = u1;
        u1 = u2;
        negative = !negative;
    }
    return word_enter(ring, word_enter(ring, negative ? ring->n - u1 : u1));
}

int word_jacobi(uint64_t a, uint64_t n)
{
    /* This way round, GMP starts by reducing n modulo a, which is often tiny. */
    mp_limb_t limb = n;
    const mpz_t denominator = MPZ_ROINIT_N(&limb, 1);
    return mpz_ui_kronecker(a, denominator);
}

/* Tonelli and Shanks: root² = a·error throughout, and the order of the error falls to 1. */
bool word_square_root(uint64_t *root, const word_ring *ring, uint64_t a)
{
    *root = 0;
    if (a == 0 || word_jacobi(a, ring->n) < 0)
        return a == 0;
    int twos = __builtin_ctzll(ring->n - 1);
    const uint64_t odd = (ring->n - 1) >> twos;
    const uint64_t power = word_pow(ring, a, odd / 2);
    *root = word_mul(ring, power, a);
    uint64_t error = word_mul(ring, *root, power);
    if (error == ring->one)
        return true;
    uint64_t unity = 2;
    while (word_jacobi(unity, ring->n) > 0)
        unity++;
    unity = word_pow(ring, unity, odd); /* of order 2^twos */
    while (error != ring->one) {
        int depth = 0;
        for (uint64_t t = error; t != ring->one; depth++)
            t = word_mul(ring, t, t);
        for (; twos > depth + 1; twos--)
            unity = word_mul(ring, unity, unity);
        *root = word_mul(ring, *root, unity);
        error = word_mul(ring, error, word_mul(ring, unity, unity));
    }
    return true;
}

uint64_t word_sqrt(uint64_t n)
{
    uint64_t root = (uint64_t)sqrt((double)n);
    while ((double_word)root * root > n)
        root--;
    while ((double_word)(root + 1) * (root + 1) <= n)
        root++;
    return root;
}

uint64_t word_gcd(uint64_t a, uint64_t b)
{
    const mp_limb_t limb = a;
    return a == 0 || b == 0 ? a | b : mpn_gcd_1(&limb, 1, b);
}
