/* An element of GF(p^k) is a polynomial in a generator g, stored as its digits in base p. Products
   go through tables of logarithms. */
#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "base/random.h"
#include "brute/brute.h"

enum {
    MOST_DEGREE = 32,
    BLINK_SIZE = 1 << 13,
    BLINK_DIGITS = 1 << 22,
    PROGRESS_INTERVAL = 1 << 16
};

typedef struct {
    uint32_t p, k, q;
    uint32_t top[MOST_DEGREE]; /* the digits of g^k */
    uint32_t *power;
    uint32_t *logarithm;
} tabled_field;

static void times_generator(const tabled_field *F, uint32_t *digits)
{
    const uint64_t overflow = digits[F->k - 1];
    for (size_t i = F->k; i-- > 0;)
        digits[i] = (uint32_t)(((i > 0 ? digits[i - 1] : 0) + overflow * F->top[i]) % F->p);
}

/* Whether g^e = 1. */
static bool is_period(const tabled_field *F, uint32_t e)
{
    uint32_t value[MOST_DEGREE] = {1};
    for (int bit = 31 - __builtin_clz(e); bit >= 0; bit--) {
        uint32_t square[MOST_DEGREE] = {0};
        for (size_t i = F->k; i-- > 0;) {
            times_generator(F, square);
            for (size_t d = 0; d < F->k; d++)
                square[d] = (uint32_t)((square[d] + (uint64_t)value[i] * value[d]) % F->p);
        }
        if (e >> bit & 1)
            times_generator(F, square);
        memcpy(value, square, sizeof value);
    }
    return memcmp(value, (const uint32_t[MOST_DEGREE]){1}, sizeof value) == 0;
}

/* A ring of q elements with a unit of order q − 1 is the field. */
static bool is_primitive(const tabled_field *F)
{
    const uint32_t order = F->q - 1;
    bool primitive = is_period(F, order) && (order == 1 || !is_period(F, 1));
    for (uint32_t d = 2; primitive && d * d <= order; d++)
        primitive = order % d != 0 || !(is_period(F, d) || is_period(F, order / d));
    return primitive;
}

static void build_tables(tabled_field *F)
{
    F->power = memory_new(F->q, sizeof *F->power);
    F->logarithm = memory_new(F->q, sizeof *F->logarithm);
    uint64_t seed = F->q;
    do {
        for (size_t i = 0; i < F->k; i++)
            F->top[i] = (uint32_t)random_below(&seed, F->p);
    } while (!is_primitive(F));

    uint32_t digits[MOST_DEGREE] = {1};
    for (uint32_t e = 0; e + 1 < F->q; e++, times_generator(F, digits)) {
        uint32_t element = 0;
        for (size_t i = F->k; i-- > 0;)
            element = element * F->p + digits[i];
        F->power[e] = element;
        F->logarithm[element] = e;
    }
}

static uint32_t add(const tabled_field *F, uint32_t a, uint32_t b)
{
    uint32_t sum = 0;
    uint32_t place = 1;
    for (; a > 0 && b > 0; a /= F->p, b /= F->p, place *= F->p)
        sum += (a % F->p + b % F->p) % F->p * place;
    return sum + (a + b) * place;
}

/* g^e, for e < 2(q − 1). */
static uint32_t power_at(const tabled_field *F, uint32_t e)
{
    return F->power[e < F->q - 1 ? e : e - (F->q - 1)];
}

static uint32_t mul(const tabled_field *F, uint32_t a, uint32_t b)
{
    return a == 0 || b == 0 ? 0 : power_at(F, F->logarithm[a] + F->logarithm[b]);
}

/* y² + h·y = g has as many roots as y² = g if h = 0, and otherwise as z² + z = g/h². */
static uint64_t count_solutions(const tabled_field *F, const uint32_t *a, const job *j)
{
    uint8_t *pure = memory_new(F->q, 1);
    uint8_t *mixed = memory_new(F->q, 1);
    for (uint32_t z = 0; z < F->q; z++) {
        pure[mul(F, z, z)]++;
        mixed[mul(F, z, add(F, z, 1))]++;
    }
    uint64_t count = 0;
    for (uint32_t x = 0; x < F->q; x++) {
        const uint32_t h = add(F, mul(F, a[CURVE_A1], x), a[CURVE_A3]);
        const uint32_t quadratic = add(F, mul(F, add(F, x, a[CURVE_A2]), x), a[CURVE_A4]);
        const uint32_t g = add(F, mul(F, quadratic, x), a[CURVE_A6]);
        const uint32_t inverse = h == 0 ? 0 : power_at(F, F->q - 1 - F->logarithm[h]);
        count += h == 0 ? pure[g] : mixed[mul(F, g, mul(F, inverse, inverse))];
        if ((x + 1) % PROGRESS_INTERVAL == 0 && !job_progress(j, "enumerating", (double)x / F->q))
            break;
    }
    free(pure);
    free(mixed);
    return count;
}

static tabled_field field_of(uint32_t p, uint32_t k)
{
    tabled_field F = {.p = p, .k = k, .q = p};
    for (uint32_t i = 1; i < k; i++)
        F.q *= p;
    return F;
}

static void free_tables(tabled_field *F)
{
    free(F->power);
    free(F->logarithm);
}

bool brute_field(uint64_t *count, const curve *E, uint32_t p, uint32_t k, job *j)
{
    tabled_field F = field_of(p, k);
    if (!job_reserve(j, 10.0 * F.q, "the field's tables") ||
        !job_announce_size(j, "enumerating", (double)F.q, BLINK_SIZE))
        return false;
    uint32_t a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = (uint32_t)mpz_fdiv_ui(E->a[i], p);
    build_tables(&F);
    *count = count_solutions(&F, a, j);
    free_tables(&F);
    return !j->is_cancelled;
}

static uint64_t count_in_column(const tabled_field *F, polynomial f, const uint32_t *c, uint32_t x)
{
    uint32_t column[BOUND_PLANE_DEGREE + 1] = {0};
    for (size_t n = 0; n < f.count; n++) {
        uint32_t part = c[n];
        for (int64_t e = 0; e < f.items[n].i; e++)
            part = mul(F, part, x);
        column[f.items[n].j] = add(F, column[f.items[n].j], part);
    }
    const int64_t degree = polynomial_degree_in_y(f);
    uint64_t count = 0;
    for (uint32_t y = 0; y < F->q; y++) {
        uint32_t value = 0;
        for (int64_t e = degree; e >= 0; e--)
            value = add(F, mul(F, value, y), column[e]);
        count += value == 0;
    }
    return count;
}

bool brute_field_pairs(uint64_t *count, polynomial f, uint32_t p, uint32_t k, job *j)
{
    tabled_field F = field_of(p, k);
    const double sums = (double)F.q * F.q * (double)(polynomial_degree_in_y(f) + 1);
    if (!job_announce(j, "enumerating", sums * k / BLINK_DIGITS))
        return false;
    uint32_t *c = memory_new(f.count, sizeof *c);
    for (size_t n = 0; n < f.count; n++)
        c[n] = (uint32_t)mpz_fdiv_ui(f.items[n].c, p);
    build_tables(&F);
    *count = 0;
    for (uint32_t x = 0; x < F.q; x++) {
        *count += count_in_column(&F, f, c, x);
        if (!job_progress(j, "enumerating", (double)x / F.q))
            break;
    }
    free_tables(&F);
    free(c);
    return !j->is_cancelled;
}
