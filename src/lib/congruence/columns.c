/* Residues are in Montgomery's form for 2^32, and below 2p. A whole sum of products is reduced at
   once, and nothing is inverted. Several columns go in step, in loops that a compiler vectorises.
 */
#include "congruence/columns.h"

#include <string.h>

#include "base/bounds.h"

enum { ABREAST = 8, TERMS = BOUND_PLANE_DEGREE + 1 };

typedef struct {
    uint32_t p, inverse;  /* −1/p mod 2^32 */
    uint32_t one, square; /* 2^32 and 2^64 mod p */
} montgomery;

struct column_counter {
    montgomery ring;
    int64_t in_y;
    int64_t degree[TERMS];
    uint32_t c[TERMS][TERMS]; /* by the power of y, and then of x */
};

typedef uint32_t residues[ABREAST];
typedef uint64_t sums[ABREAST];

/* Needs t < 2^32·p. */
static inline uint32_t reduce(montgomery r, uint64_t t)
{
    return (uint32_t)((t + (uint64_t)((uint32_t)t * r.inverse) * r.p) >> 32);
}

static inline uint32_t times(montgomery r, uint32_t a, uint32_t b)
{
    return reduce(r, (uint64_t)a * b);
}

static inline void add_products(uint64_t *restrict sum, const uint32_t *a, const uint32_t *b)
{
    for (size_t l = 0; l < ABREAST; l++)
        sum[l] += (uint64_t)a[l] * b[l];
}

static inline void reduce_all(montgomery r, uint32_t *restrict out, const uint64_t *restrict sum)
{
    for (size_t l = 0; l < ABREAST; l++)
        out[l] = reduce(r, sum[l]);
}

const column_counter *columns_prepare(modulo m, bivariate f)
{
    column_counter *c = pool_take(m.pool, 1, sizeof *c);
    const uint32_t p = (uint32_t)mpz_get_ui(m.p);
    uint32_t inverse = p;
    for (int bits = 3; bits < 32; bits *= 2) /* Newton's iteration */
        inverse *= 2 - p * inverse;
    c->ring = (montgomery){p, -inverse, -p % p, (uint32_t)(-(uint64_t)p % p)};
    c->in_y = f.in_y;
    for (int64_t j = 0; j <= f.in_y; j++) {
        c->degree[j] = f.row[j].degree;
        for (int64_t i = 0; i <= f.row[j].degree; i++)
            c->c[j][i] = times(c->ring, (uint32_t)mpz_get_ui(f.row[j].c[i]), c->ring.square);
    }
    return c;
}

/* a becomes a²·y^shift, where y^n = tail[0] + tail[1]·y + …. Each coefficient, from the top down,
   gathers its part of the square and what the ones above it hand down. */
static void square(montgomery r, residues *a, int64_t shift, residues *tail, int64_t n)
{
    residues result[2 * TERMS];
    const int64_t top = 2 * n - 2 + shift;
    for (int64_t k = top; k >= 0; k--) {
        const int64_t e = k - shift;
        sums sum = {0};
        for (int64_t i = e < n ? 0 : e - n + 1; 2 * i < e; i++)
            add_products(sum, a[i], a[e - i]);
        for (size_t l = 0; l < ABREAST; l++)
            sum[l] *= 2;
        if (e % 2 == 0)
            add_products(sum, a[e / 2], a[e / 2]);
        for (int64_t above = k < n ? n : k + 1; above <= top && above <= k + n; above++)
            add_products(sum, result[above], tail[k + n - above]);
        reduce_all(r, result[k], sum);
    }
    memcpy(a, result, (size_t)n * sizeof *a);
}

static int64_t trimmed(montgomery r, const uint32_t *a, int64_t degree)
{
    while (degree >= 0 && (a[degree] == 0 || a[degree] == r.p))
        degree--;
    return degree;
}

/* Euclid's algorithm, with remainders that are right up to a unit. */
static int64_t gcd_degree(montgomery r, uint32_t *a, int64_t of_a, uint32_t *b, int64_t of_b)
{
    while (of_b > 0) {
        while (of_a >= of_b) {
            const uint64_t lead = b[of_b], minus_top = 2 * r.p - a[of_a];
            const int64_t shift = of_a - of_b;
            for (int64_t i = 0; i < of_a; i++)
                a[i] = reduce(r, a[i] * lead + (i >= shift ? b[i - shift] * minus_top : 0));
            of_a = trimmed(r, a, of_a - 1);
        }
        uint32_t *const rest = a;
        const int64_t of_rest = of_a;
        a = b;
        of_a = of_b;
        b = rest;
        of_b = of_rest;
    }
    return of_b == 0 ? 0 : of_a;
}

/* For the columns whose degree is n >= 2. Dividing y by the leading coefficient makes one monic. */
static void count_abreast(int64_t *roots, montgomery r, residues *column, int64_t n)
{
    residues tail[TERMS], power[TERMS];
    for (size_t l = 0; l < ABREAST; l++) {
        uint32_t scale = r.p - r.one;
        for (int64_t i = n - 1; i >= 0; i--) {
            tail[i][l] = times(r, column[i][l], scale);
            scale = times(r, scale, column[n][l]);
            power[i][l] = i == 1 ? r.one : 0;
        }
    }
    for (int bit = 30 - __builtin_clz(r.p); bit >= 0; bit--)
        square(r, power, r.p >> bit & 1, tail, n);
    for (size_t l = 0; l < ABREAST; l++) {
        uint32_t a[TERMS], b[TERMS] = {0};
        for (int64_t i = 0; i < n; i++) {
            a[i] = tail[i][l];
            b[i] = power[i][l];
        }
        a[n] = r.p - r.one;
        b[1] = b[1] >= r.one ? b[1] - r.one : b[1] + r.p - r.one;
        roots[l] = gcd_degree(r, a, n, b, trimmed(r, b, n - 1));
    }
}

static void evaluate(residues *column, const column_counter *c, uint32_t first)
{
    const montgomery r = c->ring;
    residues x;
    for (uint32_t l = 0; l < ABREAST; l++)
        x[l] = times(r, first + l, r.square);
    for (int64_t j = 0; j <= c->in_y; j++) {
        memset(column[j], 0, sizeof column[j]);
        for (int64_t i = c->degree[j]; i >= 0; i--)
            for (size_t l = 0; l < ABREAST; l++)
                column[j][l] =
                    reduce(r, (uint64_t)column[j][l] * x[l] + (uint64_t)c->c[j][i] * r.one);
    }
}

int64_t columns_count(const column_counter *c, uint32_t first, uint32_t count)
{
    const montgomery r = c->ring;
    int64_t total = 0;
    for (uint32_t done = 0; done < count; done += ABREAST) {
        residues column[TERMS];
        evaluate(column, c, first + done);
        int64_t roots[ABREAST] = {0};
        int64_t counted = 0; /* the degree for which `roots` holds */
        for (uint32_t l = 0; l < ABREAST && done + l < count; l++) {
            int64_t n = c->in_y;
            while (n >= 0 && trimmed(r, &column[n][l], 0) < 0)
                n--;
            if (n >= 2 && n != counted)
                count_abreast(roots, r, column, counted = n);
            total += n < 0 ? r.p : n < 2 ? n : roots[l];
        }
    }
    return total;
}
