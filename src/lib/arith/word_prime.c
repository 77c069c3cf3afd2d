/* Whether a word is prime, by the test of Baillie, Pomerance, Selfridge and Wagstaff, and a divisor
   of one that is not. */
#include "arith/word.h"
#include "base/memory.h"

static bool passes_miller_rabin(const word_ring *ring, uint64_t two)
{
    const int twos = __builtin_ctzll(ring->n - 1);
    const uint64_t minus_one = ring->n - ring->one;
    uint64_t x = word_pow(ring, two, (ring->n - 1) >> twos);
    if (x == ring->one)
        return true;
    for (int i = 1; i < twos && x != minus_one; i++)
        x = word_mul(ring, x, x);
    return x == minus_one;
}

/* The extra strong Lucas test (Grantham), on V_0 = 2, V_1 = P, V_(k+1) = P·V_k − V_(k−1) for the
   least P > 2 with ((P² − 4)/n) = −1. A square has none, but the only ones that come here are
   those of 1093 and 3511. Needs 41² <= n < 2^64 − 1. */
static bool passes_lucas(const word_ring *r, uint64_t two)
{
    uint64_t P = 3;
    for (int symbol = 0; (symbol = word_jacobi(P * P - 4, r->n)) >= 0; P++)
        if (symbol == 0)
            return false;
    P = word_enter(r, P);
    const int twos = __builtin_ctzll(r->n + 1);
    const uint64_t odd = (r->n + 1) >> twos;
    uint64_t V = two, next = P;
    for (int bit = word_bits(odd) - 1; bit >= 0; bit--) {
        const bool is_set = odd >> bit & 1;
        const uint64_t half = word_select(is_set, next, V);
        const uint64_t at_odd = word_sub(r, word_mul(r, V, next), P);
        const uint64_t at_even = word_sub(r, word_mul(r, half, half), two);
        V = word_select(is_set, at_odd, at_even);
        next = word_select(is_set, at_even, at_odd);
    }
    /* U_k = 0 just when 2·V_(k+1) = P·V_k. */
    if ((V == two && next == P) || (V == r->n - two && next == word_sub(r, 0, P)))
        return true;
    for (int i = 1; i < twos; i++, V = word_sub(r, word_mul(r, V, V), two))
        if (V == 0)
            return true;
    return false;
}

bool word_is_prime(uint64_t n)
{
    static const uint64_t small[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    for (size_t i = 0; i < LENGTH_OF(small); i++)
        if (n % small[i] == 0)
            return n == small[i];
    if (n < UINT64_C(41) * 41)
        return n > 1;

    /* No composite below 2^64 passes both: Feitsma and Galway listed all that pass the first. */
    const word_ring ring = word_ring_of(n);
    const uint64_t two = word_add(&ring, ring.one, ring.one);
    return passes_miller_rabin(&ring, two) && passes_lucas(&ring, two);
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
