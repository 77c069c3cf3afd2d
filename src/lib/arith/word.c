#include "arith/word.h"

#include <math.h>

#include <gmp.h>

#include "base/memory.h"

word_ring word_ring_of(uint64_t n)
{
    word_ring ring = {.n = n, .inverse = n, .one = -n % n};
    for (int bits = 3; bits < 64; bits *= 2) /* Newton's iteration */
        ring.inverse *= 2 - n * ring.inverse;
    ring.square = (uint64_t)((double_word)ring.one * ring.one % n);
    return ring;
}

uint64_t word_pow(const word_ring *ring, uint64_t base, uint64_t exponent)
{
    uint64_t result = ring->one;
    for (; exponent > 0; exponent >>= 1) {
        if (exponent & 1)
            result = word_mul(ring, result, base);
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
    mpz_t numerator;
    const mp_limb_t limb = a;
    return mpz_kronecker_ui(mpz_roinit_n(numerator, &limb, 1), n);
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

static bool passes_miller_rabin(const word_ring *ring, uint64_t base)
{
    const int twos = __builtin_ctzll(ring->n - 1);
    const uint64_t minus_one = ring->n - ring->one;
    uint64_t x = word_pow(ring, word_enter(ring, base), (ring->n - 1) >> twos);
    if (x == ring->one)
        return true;
    for (int i = 1; i < twos && x != minus_one; i++)
        x = word_mul(ring, x, x);
    return x == minus_one;
}

bool word_is_prime(uint64_t n)
{
    /* No composite below 3·10^23 passes all twelve (Sorenson and Webster, 2017), and none below
       3,215,031,751 passes the first four (Pomerance, Selfridge and Wagstaff, 1980). */
    static const uint64_t bases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    for (size_t i = 0; i < LENGTH_OF(bases); i++)
        if (n % bases[i] == 0)
            return n == bases[i];
    if (n < UINT64_C(41) * 41)
        return n > 1;

    const word_ring ring = word_ring_of(n);
    const size_t needed = n < 3215031751 ? 4 : LENGTH_OF(bases);
    for (size_t i = 0; i < needed; i++)
        if (!passes_miller_rabin(&ring, bases[i]))
            return false;
    return true;
}

/* Pollard's rho with Brent's cycle search on x² + c, a gcd every `batch` steps. May return n. */
static uint64_t rho(const word_ring *ring, uint64_t c, uint64_t batch)
{
    uint64_t x = 2, saved = 2, product = ring->one;
    for (uint64_t step = 1;; step++) {
        x = word_add(ring, word_mul(ring, x, x), c);
        product = word_mul(ring, product, word_sub(ring, x, saved));
        if ((step & (batch - 1)) == 0) {
            const uint64_t divisor = word_gcd(product, ring->n);
            if (divisor != 1)
                return divisor;
        }
        if ((step & (step - 1)) == 0)
            saved = x;
    }
}

uint64_t word_divisor(uint64_t n)
{
    const word_ring ring = word_ring_of(n);
    uint64_t divisor = rho(&ring, 1, 64);
    for (uint64_t c = 1; divisor == n; c++) /* a batch caught every factor at once */
        divisor = rho(&ring, c, 1);
    return divisor;
}
