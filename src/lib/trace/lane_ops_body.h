/* The body of every lane kernel. The file that includes it defines
     vector, half_words, words   GCC vectors of doubles, as many int32_t, and twice as many,
     fused(a, b, c)              a·b + c with one rounding,
     add_if_equal(s, t, a, b)    s + t in the lanes where a = b, and s in the others,
     KERNEL                      the table's name, and TARGET, the functions' attributes. */

enum { WIDTH = sizeof(vector) / sizeof(double), BLOCK = 4 };

typedef int64_t mask __attribute__((vector_size(sizeof(vector))));

#define GET(type, from, i) (*(const type *)&(from)->at[i])
#define PUT(type, to, i) (*(type *)&(to)->at[i])
#define EACH_VECTOR _Pragma("GCC unroll 16") for (size_t i = 0; i < LANES; i += WIDTH)

/* Adding 1.5·2^52 rounds the quotient to an integer. The remainder is then exact. */
TARGET static inline vector reduce(vector a, const lane_moduli *m, size_t i)
{
    const vector rounder = (vector){0} + 0x1.8p52;
    const vector quotient = fused(a, GET(vector, &m->inverse, i), rounder) - rounder;
    return fused(-quotient, GET(vector, &m->p, i), a);
}

/* A fused multiply-add recovers what the rounded product has lost. */
TARGET static inline vector product(vector a, vector b, const lane_moduli *m, size_t i)
{
    const vector high = a * b;
    return reduce(high, m, i) + fused(a, b, -high);
}

TARGET static void add(residues *out, const residues *a, const residues *b)
{
    EACH_VECTOR {
        PUT(vector, out, i) = GET(vector, a, i) + GET(vector, b, i);
    }
}

TARGET static void sub(residues *out, const residues *a, const residues *b)
{
    EACH_VECTOR {
        PUT(vector, out, i) = GET(vector, a, i) - GET(vector, b, i);
    }
}

TARGET static void mul(residues *out, const residues *a, const residues *b, const lane_moduli *m)
{
    EACH_VECTOR {
        PUT(vector, out, i) = product(GET(vector, a, i), GET(vector, b, i), m, i);
    }
}

TARGET static void mul_to_words(lane_words *out, const residues *a, const residues *b,
                                const lane_moduli *m)
{
    EACH_VECTOR {
        const vector least = reduce(product(GET(vector, a, i), GET(vector, b, i), m, i), m, i);
        PUT(half_words, out, i) = __builtin_convertvector(least, half_words);
    }
}

TARGET static void copy_if(residues *out, const residues *a, const lane_words *n, int bit)
{
    EACH_VECTOR {
        const mask set = __builtin_convertvector(-(GET(half_words, n, i) >> bit & 1), mask);
        PUT(vector, out, i) =
            (vector)(((mask)GET(vector, a, i) & set) | ((mask)GET(vector, out, i) & ~set));
    }
}

/* Comparing all pairs in registers beats a hash table for each lane. */
TARGET static void match(lane_words *out, const lane_words *giant, size_t giants,
                         const lane_words *baby, size_t babies)
{
    for (size_t lane = 0; lane < LANES; lane += (size_t)2 * WIDTH) {
        words sum = {0};
        for (size_t i = 0; i < giants; i += BLOCK) {
            words x[BLOCK], found[BLOCK] = {{0}};
            for (size_t g = 0; g < BLOCK; g++) {
                x[g] = (words){0} + INT32_MIN; /* which is no residue */
                if (i + g < giants)
                    x[g] = GET(words, &giant[i + g], lane);
            }
            words code = (words){0} + (MATCH_COUNT + (int32_t)i * MATCH_GIANT);
            for (size_t j = 0; j < babies; j++, code += 1) {
#pragma GCC unroll 4
                for (size_t g = 0; g < BLOCK; g++)
                    found[g] = add_if_equal(found[g], code, x[g], GET(words, &baby[j], lane));
            }
            for (size_t g = 0; g < BLOCK; g++)
                sum += found[g] + ((found[g] != 0) & ((int32_t)g * MATCH_GIANT));
        }
        PUT(words, out, lane) = sum;
    }
}

const lane_ops KERNEL = {add, sub, mul, mul_to_words, copy_if, match};
