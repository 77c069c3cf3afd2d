/* The body of the lane kernels that hold a residue as a double, an integer of either sign. The file
   that includes it defines
     vector           a GCC vector of doubles,
     mul_add(a, b, c) a·b + c, and IS_FUSED, whether that is sure to round only once,
     KERNEL           the table's name, and TARGET, the functions' attributes.

   If it is fused, a product is exact while |ab/p| < 2^51, and comes back within p/2 + |ab|/2^52 of
   zero. So residues stay within p for p < 2^51 if sums are reduced, and within 0.6p for p < 2^45 if
   they are not. If it is not fused, ab itself must fit in 53 bits, and comes back within about
   p/2. */

enum {
    WIDTH = sizeof(vector) / sizeof(double),
    PRIME_BITS = IS_FUSED ? 51 : 27,
    UNREDUCED_BITS = IS_FUSED ? 45 : 25
};

typedef uint64_t words __attribute__((vector_size(sizeof(vector)), may_alias));

/* Adding this rounds a number below 2^51 to an integer, which the low bits then hold. */
#define ROUNDER ((vector){0} + 0x1.8p52)

#define GET(type, from) (*(const type *)&(from)->at[i])
#define PUT(type, to) (*(type *)&(to)->at[i])
#define EACH_VECTOR _Pragma("GCC unroll 32") for (size_t i = 0; i < LANES; i += WIDTH)

TARGET static inline vector real_of(words a)
{
    return (vector)(a + (words)ROUNDER) - ROUNDER;
}

TARGET static inline vector reduce(vector a, const lane_moduli *m, size_t i)
{
    const vector quotient = mul_add(a, GET(vector, &m->real.inverse), ROUNDER) - ROUNDER;
    return mul_add(-quotient, GET(vector, &m->real.p), a);
}

TARGET static void prepare(lane_moduli *m)
{
    EACH_VECTOR {
        PUT(vector, &m->real.p) = real_of(GET(words, &m->p));
        PUT(vector, &m->real.inverse) = 1 / GET(vector, &m->real.p);
    }
    m->real.reduces_sums = false;
    for (size_t i = 0; i < LANES; i++)
        m->real.reduces_sums |= m->p.at[i] >> UNREDUCED_BITS != 0;
}

TARGET static void enter(residues *out, const lane_words *a, const lane_moduli *m)
{
    EACH_VECTOR {
        PUT(vector, out) = reduce(real_of(GET(words, a)), m, i);
    }
}

/* Below 2^52 the quotient is rounded the right way, so this is the integer nearest to zero. */
TARGET static void name(lane_words *out, const residues *a, const lane_moduli *m)
{
    EACH_VECTOR {
        PUT(words, out) = (words)(reduce(GET(vector, a), m, i) + ROUNDER) - (words)ROUNDER;
    }
}

TARGET static void settle(residues *sum, const lane_moduli *m)
{
    EACH_VECTOR {
        PUT(vector, sum) = reduce(GET(vector, sum), m, i);
    }
}

TARGET static void add(residues *out, const residues *a, const residues *b, const lane_moduli *m)
{
    EACH_VECTOR {
        PUT(vector, out) = GET(vector, a) + GET(vector, b);
    }
    if (m->real.reduces_sums)
        settle(out, m);
}

TARGET static void sub(residues *out, const residues *a, const residues *b, const lane_moduli *m)
{
    EACH_VECTOR {
        PUT(vector, out) = GET(vector, a) - GET(vector, b);
    }
    if (m->real.reduces_sums)
        settle(out, m);
}

/* A fused multiply-add recovers what the rounded product has lost. */
TARGET static void mul(residues *out, const residues *a, const residues *b, const lane_moduli *m)
{
    EACH_VECTOR {
        const vector x = GET(vector, a), y = GET(vector, b), high = x * y;
        vector rest = reduce(high, m, i);
        if (IS_FUSED)
            rest += mul_add(x, y, -high);
        PUT(vector, out) = rest;
    }
}

TARGET static void copy_if(residues *out, const residues *a, const lane_words *n, int bit)
{
    EACH_VECTOR {
        const words set = -(GET(words, n) >> bit & 1);
        PUT(words, out) = (GET(words, a) & set) | (GET(words, out) & ~set);
    }
}

const lane_ops KERNEL = {PRIME_BITS, prepare, enter, name, add, sub, mul, copy_if};
