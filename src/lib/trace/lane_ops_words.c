/* The lane kernel for primes that are too large for doubles: words in Montgomery form. The lanes do
   not wait for each other, which keeps the multiplier busy. */
#include "trace/lane_ops.h"

/* Beyond this bsgs.c is quicker, since it searches half the interval or less. */
enum { PRIME_BITS = 41 };

#define EACH_LANE _Pragma("GCC unroll 4") for (size_t i = 0, count = m->count; i < count; i++)

static void prepare(lane_moduli *m)
{
    for (size_t i = 0; i < m->count; i++)
        m->rings[i] = word_ring_of(m->p.at[i]);
}

static void enter(residues *out, const lane_words *a, const lane_moduli *m)
{
    EACH_LANE
    {
        out->at[i] = word_enter(&m->rings[i], a->at[i]);
    }
}

static void name(lane_words *out, const residues *a, const lane_moduli *m)
{
    EACH_LANE
    {
        out->at[i] = a->at[i];
    }
}

static void add(residues *out, const residues *a, const residues *b, const lane_moduli *m)
{
    EACH_LANE
    {
        out->at[i] = word_add(&m->rings[i], a->at[i], b->at[i]);
    }
}

static void sub(residues *out, const residues *a, const residues *b, const lane_moduli *m)
{
    EACH_LANE
    {
        out->at[i] = word_sub(&m->rings[i], a->at[i], b->at[i]);
    }
}

static void mul(residues *out, const residues *a, const residues *b, const lane_moduli *m)
{
    EACH_LANE
    {
        out->at[i] = word_mul(&m->rings[i], a->at[i], b->at[i]);
    }
}

static void copy_if(residues *out, const residues *a, const lane_words *n, int bit)
{
    for (size_t i = 0; i < LANES; i++)
        out->at[i] ^= (out->at[i] ^ a->at[i]) & -(n->at[i] >> bit & 1);
}

const lane_ops lane_ops_words = {PRIME_BITS, prepare, enter, name, add, sub, mul, copy_if};
