/* Arithmetic modulo an odd number below 2^64, in Montgomery form: x stands for x·2^64 mod n. */
#ifndef ECTERM_ARITH_WORD_H
#define ECTERM_ARITH_WORD_H

#include <stdbool.h>
#include <stdint.h>

__extension__ typedef unsigned __int128 double_word;

typedef struct {
    uint64_t n;
    uint64_t inverse; /* of n modulo 2^64 */
    uint64_t one;     /* 2^64 mod n */
    uint64_t square;  /* 2^128 mod n */
} word_ring;

/* Needs n odd and at least 3. */
word_ring word_ring_of(uint64_t n);

static inline uint64_t word_sub(const word_ring *ring, uint64_t a, uint64_t b)
{
    return a - b + (ring->n & -(uint64_t)(a < b));
}

static inline uint64_t word_add(const word_ring *ring, uint64_t a, uint64_t b)
{
    return word_sub(ring, a, ring->n - b);
}

static inline uint64_t word_mul(const word_ring *ring, uint64_t a, uint64_t b)
{
    const double_word product = (double_word)a * b;
    const uint64_t quotient = (uint64_t)product * ring->inverse;
    return word_sub(ring, (uint64_t)(product >> 64),
                    (uint64_t)(((double_word)quotient * ring->n) >> 64));
}

/* The number of binary digits of n >= 1. */
static inline int word_bits(uint64_t n)
{
    return 64 - __builtin_clzll(n);
}

/* As ?: does, but without a branch for the processor to guess at. */
static inline uint64_t word_select(bool condition, uint64_t yes, uint64_t no)
{
    return no ^ ((yes ^ no) & -(uint64_t)condition);
}

/* The Montgomery form of any word. */
static inline uint64_t word_enter(const word_ring *ring, uint64_t a)
{
    return word_mul(ring, a, ring->square);
}

uint64_t word_pow(const word_ring *ring, uint64_t base, uint64_t exponent);

/* Needs a unit. */
uint64_t word_invert(const word_ring *ring, uint64_t a);

/* The Jacobi symbol (a/n) for odd n. It is the same in either form, as 2^64 is a square. */
int word_jacobi(uint64_t a, uint64_t n);

/* Modulo a prime. False if there is none. */
bool word_square_root(uint64_t *root, const word_ring *ring, uint64_t a);

/* The floor of the square root. */
uint64_t word_sqrt(uint64_t n);

uint64_t word_gcd(uint64_t a, uint64_t b);

/* word_prime.c. Exact for every word. */
bool word_is_prime(uint64_t n);

/* A proper divisor of an odd composite. */
uint64_t word_divisor(uint64_t n);

#endif
