/* If AB ≠ 0, y² = x³ + Ax + B is the twist by B/A of y² = x³ + kx + k, where k = A³/B² depends on
   j alone. With u = x + 1, the trace of that curve is

       −χ(−1) − Σ χ(u)·χ(k − v(u)),   over u ≠ 0, where v(u) = (1 − u)³/u.

   As a function of k the sum is a cyclic convolution of length p. With a sequence as the digits of
   an integer in base 2^16, that is one product modulo 2^(16p) − 1. Only the whole sums need fit a
   digit, and by Hasse's bound they do. */
#include "trace/atlas.h"

#include <gmp.h>

#include "base/memory.h"

/* A digit is stored with this added, so that it is positive. */
enum { DIGIT_BITS = 16, BIAS = 1 << (DIGIT_BITS - 1) };

static void fill(uint16_t *digits, uint32_t p, uint16_t digit)
{
    for (uint32_t i = 0; i < p; i++)
        digits[i] = digit;
}

static void pack(mpz_t out, const uint16_t *digits, uint32_t p)
{
    mpz_import(out, p, -1, sizeof *digits, 0, 0, digits);
}

static void find_characters(uint16_t *character, uint32_t p)
{
    fill(character, p, BIAS - 1);
    character[0] = BIAS;
    for (uint32_t odd = 1, square = 0; odd < p; odd += 2) {
        square = square + odd < p ? square + odd : square + odd - p;
        character[square] = BIAS + 1;
    }
}

/* At each v, the sum of χ(u) over the u with v(u) = v. */
static void find_weights(uint16_t *weight, const uint16_t *character, uint32_t p)
{
    uint32_t *inverse = memory_resize(NULL, p, sizeof *inverse);
    inverse[1] = 1;
    for (uint32_t u = 2; 2 * u < p; u++) /* as (p div u)·u + p mod u = 0 */
        inverse[u] = (uint32_t)((uint64_t)(p - p / u) * inverse[p % u] % p);
    fill(weight, p, BIAS);
    for (uint32_t u = 1; u < p; u++) { /* v(u) = 1/u − 3 + u·(3 − u) */
        const uint64_t reciprocal = u <= p / 2 ? inverse[u] : p - inverse[p - u];
        const uint64_t v = (reciprocal + p - 3 + (uint64_t)u * (p + 3 - u)) % p;
        weight[v] = (uint16_t)(weight[v] + character[u] - BIAS);
    }
    free(inverse);
}

/* Replaces f by its cyclic convolution with g. */
static void convolve(uint16_t *f, const uint16_t *g, uint32_t p)
{
    const mp_bitcnt_t length = (mp_bitcnt_t)DIGIT_BITS * p;
    mpz_t x, y, biases;
    mpz_inits(x, y, biases, NULL);
    pack(x, f, p);
    pack(y, g, p);
    fill(f, p, BIAS);
    pack(biases, f, p);
    mpz_sub(x, x, biases);
    mpz_sub(y, y, biases);
    mpz_mul(x, x, y);
    mpz_add(x, x, biases);
    do {
        mpz_fdiv_q_2exp(y, x, length);
        mpz_fdiv_r_2exp(x, x, length);
        mpz_add(x, x, y);
    } while (mpz_sgn(y) != 0);
    mpz_export(f, NULL, -1, sizeof *f, 0, 0, x);
    mpz_clears(x, y, biases, NULL);
}

size_t atlas_bytes(uint64_t p)
{
    return sizeof(trace_atlas) + p * sizeof(int16_t);
}

trace_atlas *atlas_new(uint64_t p)
{
    uint16_t *character = memory_resize(NULL, 2 * p, sizeof *character);
    uint16_t *sum = character + p;
    find_characters(character, (uint32_t)p);
    find_weights(sum, character, (uint32_t)p);
    convolve(sum, character, (uint32_t)p);

    trace_atlas *atlas = memory_resize(NULL, atlas_bytes(p), 1);
    atlas->ring = word_ring_of(p);
    for (size_t k = 0; k < p; k++)
        atlas->trace[k] = (int16_t)(2 * BIAS - character[p - 1] - sum[k]);
    free(character);
    return atlas;
}

/* One power w = (AB)^((p−3)/2) gives both χ(B/A) = w·AB and k = A⁵·w². */
int64_t atlas_trace(const trace_atlas *atlas, uint64_t A, uint64_t B)
{
    const word_ring *r = &atlas->ring;
    const uint64_t product = word_enter(r, A * B);
    const uint64_t w = word_pow(r, product, (r->n - 3) / 2);
    const uint64_t root = word_mul(r, word_enter(r, A * A), w);
    const int64_t trace = atlas->trace[word_mul(r, word_mul(r, root, root), A)];
    return word_mul(r, w, product) == r->one ? trace : -trace;
}
