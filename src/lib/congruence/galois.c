/* An element is its logarithm to a generator g, and a sum comes from Zech's table of log(1 + g^e).
   The field of brute/field.c is another, so that enumeration can check this count. */
#include "congruence/galois.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/memory.h"
#include "base/pipeline.h"
#include "base/random.h"
#include "congruence/bivariate.h"

enum { TERMS = BOUND_PLANE_DEGREE + 1, MOST_DIGITS = 32, PIECE = 1 << 10, BLINK_SUMS = 1 << 22 };

typedef int32_t element;
enum { ZERO = -1, ONE = 0 };

typedef struct {
    int32_t p, k;
    int32_t units; /* q − 1 */
    element minus_one;
    element *zech;
} galois_field;

typedef struct {
    galois_field F;
    int64_t in_y, degree[TERMS];
    element c[TERMS][TERMS]; /* by the power of y, and then of x */
    int64_t total;
    const job *job;
} field_sweep;

static element times(const galois_field *F, element a, element b)
{
    return a == ZERO || b == ZERO ? ZERO : a + b < F->units ? a + b : a + b - F->units;
}

static element over(const galois_field *F, element a, element b)
{
    return a == ZERO ? ZERO : a >= b ? a - b : a - b + F->units;
}

static element plus(const galois_field *F, element a, element b)
{
    return a == ZERO ? b : b == ZERO ? a : times(F, a, F->zech[over(F, b, a)]);
}

static bool is_period(modulo m, univariate modulus, int32_t e)
{
    const univariate g = univariate_monomial(m, 1, 1);
    univariate power = univariate_monomial(m, 1, 0);
    for (int bit = 31 - __builtin_clz((uint32_t)e); bit >= 0; bit--) {
        power =
            univariate_product(m, power, e >> bit & 1 ? univariate_product(m, power, g) : power);
        power = univariate_remainder(m, power, modulus);
    }
    return power.degree == 0 && mpz_cmp_ui(power.c[0], 1) == 0;
}

/* Whether g has the order q − 1, if g^k has these digits. Then the ring is the field. */
static bool is_primitive(const galois_field *F, const int32_t *top)
{
    pool *scratch = pool_new();
    const modulo m = {scratch, pool_word(scratch, F->p)};
    mpz_srcptr c[MOST_DIGITS];
    for (int32_t i = 0; i <= F->k; i++)
        c[i] = pool_word(scratch, i < F->k ? top[i] : F->p - 1);
    const univariate modulus = {F->k, c};
    bool primitive = is_period(m, modulus, F->units);
    for (int32_t rest = F->units, d = 2; primitive && rest > 1; d++) {
        d = d * d > rest ? rest : d;
        primitive = rest % d != 0 || !is_period(m, modulus, F->units / d);
        while (rest % d == 0)
            rest /= d;
    }
    pool_release(scratch);
    return primitive;
}

/* By the number that the digits of an element make in base p. */
static element *logarithms(const galois_field *F)
{
    int32_t top[MOST_DIGITS] = {0}, digits[MOST_DIGITS] = {1};
    uint64_t seed = 1;
    do {
        for (int32_t i = 0; i < F->k; i++)
            top[i] = (int32_t)random_below(&seed, (uint64_t)F->p);
    } while (!is_primitive(F, top));
    element *logarithm = memory_new((size_t)F->units + 1, sizeof *logarithm);
    logarithm[0] = ZERO;
    for (element e = 0; e < F->units; e++) {
        const int32_t carry = digits[F->k - 1];
        int32_t number = 0;
        for (int32_t i = F->k - 1; i >= 0; i--) {
            number = number * F->p + digits[i];
            digits[i] = ((i > 0 ? digits[i - 1] : 0) + carry * top[i]) % F->p;
        }
        logarithm[number] = e;
    }
    return logarithm;
}

static void prepare(field_sweep *s, bivariate f)
{
    galois_field *F = &s->F;
    element *logarithm = logarithms(F);
    F->minus_one = logarithm[F->p - 1];
    F->zech = memory_new((size_t)F->units, sizeof *F->zech);
    for (int32_t n = 1; n <= F->units; n++)
        F->zech[logarithm[n]] = logarithm[n % F->p == F->p - 1 ? n + 1 - F->p : n + 1];
    s->in_y = f.in_y;
    for (int64_t j = 0; j <= f.in_y; j++) {
        s->degree[j] = f.row[j].degree;
        for (int64_t i = 0; i <= f.row[j].degree; i++)
            s->c[j][i] = logarithm[mpz_get_ui(f.row[j].c[i])];
    }
    free(logarithm);
}

static int64_t trimmed(const element *a, int64_t degree)
{
    while (degree >= 0 && a[degree] == ZERO)
        degree--;
    return degree;
}

/* Leaves the remainder in a, and returns its degree. */
static int64_t divide(const galois_field *F, element *a, int64_t of_a, const element *b,
                      int64_t of_b)
{
    const element minus_lead = times(F, b[of_b], F->minus_one);
    for (; of_a >= of_b; of_a--) {
        const element digit = over(F, a[of_a], minus_lead);
        for (int64_t i = 0; digit != ZERO && i < of_b; i++)
            a[of_a - of_b + i] = plus(F, a[of_a - of_b + i], times(F, digit, b[i]));
        a[of_a] = ZERO;
    }
    return trimmed(a, of_a);
}

static int64_t gcd_degree(const galois_field *F, element *a, int64_t of_a, element *b, int64_t of_b)
{
    return of_b < 0 ? of_a : gcd_degree(F, b, of_b, a, divide(F, a, of_a, b, of_b));
}

/* The degree of gcd(column, y^q − y), for a column of degree n >= 2. */
static int64_t count_roots(const galois_field *F, element *column, int64_t n)
{
    const uint32_t q = (uint32_t)F->units + 1;
    const element two = plus(F, ONE, ONE);
    element power[TERMS], square[2 * TERMS];
    for (int64_t i = 0; i < TERMS; i++)
        power[i] = i == 1 ? ONE : ZERO;
    for (int bit = 30 - __builtin_clz(q); bit >= 0; bit--) {
        for (int64_t i = 0; i < 2 * n; i++)
            square[i] = ZERO;
        element *shifted = square + (q >> bit & 1);
        for (int64_t i = 0; i < n; i++) {
            const element twice = times(F, two, power[i]);
            shifted[2 * i] = plus(F, shifted[2 * i], times(F, power[i], power[i]));
            for (int64_t l = i + 1; twice != ZERO && l < n; l++)
                shifted[i + l] = plus(F, shifted[i + l], times(F, twice, power[l]));
        }
        divide(F, square, 2 * n - 1, column, n);
        memcpy(power, square, (size_t)n * sizeof *power);
    }
    power[1] = plus(F, power[1], F->minus_one);
    return gcd_degree(F, column, n, power, trimmed(power, n - 1));
}

static int64_t count_column(const field_sweep *s, element x)
{
    element column[TERMS];
    for (int64_t j = 0; j <= s->in_y; j++) {
        column[j] = ZERO;
        for (int64_t i = s->degree[j]; i >= 0; i--)
            column[j] = plus(&s->F, times(&s->F, column[j], x), s->c[j][i]);
    }
    const int64_t n = trimmed(column, s->in_y);
    return n < 0 ? s->F.units + 1 : n < 2 ? n : count_roots(&s->F, column, n);
}

/* x, x^p, … have equally many roots. The least logarithm stands for them all, and the rest for
   none. */
static int64_t conjugates(const galois_field *F, element x)
{
    int64_t count = 1;
    for (int64_t next = (int64_t)x * F->p % F->units; next != x; next = next * F->p % F->units) {
        if (next < x)
            return 0;
        count++;
    }
    return count;
}

static void count_piece(const void *context, uint64_t index, void *slot)
{
    const field_sweep *s = context;
    const element first = (element)index * PIECE;
    int64_t sum = 0;
    for (element x = first; x < first + PIECE && x < s->F.units; x++) {
        const int64_t weight = conjugates(&s->F, x);
        sum += weight > 0 ? weight * count_column(s, x) : 0;
    }
    *(int64_t *)slot = sum;
}

/* Least logarithms crowd at the start: a part t of them holds all but (1 − t)^k of the work. */
static bool add_piece(void *context, uint64_t index, void *slot)
{
    field_sweep *s = context;
    s->total += *(const int64_t *)slot;
    return index == 0 || job_progress(s->job, "counting",
                                      1 - pow(1 - (double)index * PIECE / s->F.units, s->F.k));
}

static bool admit(bivariate f, const mpz_t p, int64_t k, job *j)
{
    const int64_t n = f.in_y > 1 ? f.in_y : 1;
    const double most = fmin(BOUND_GALOIS_FIELD, floor(BOUND_GALOIS_WORK / (double)(n * n)));
    const double bits = (double)k * integer_log2(p);
    if (bits > log2(most + 0.5))
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "this curve is counted by solving an equation of degree %" PRId64
                    " for each value of one unknown, which is possible only in fields of up to %s "
                    "elements",
                    n, brief_grouped_ui((uint64_t)most).text);
    const double each = (double)k + (bits * (double)(2 * n * n) + (double)(f.in_x * n)) / (double)k;
    return job_reserve(j, 2 * sizeof(element) * exp2(bits), "the field's tables") &&
           job_announce(j, "counting", (exp2(bits) * each + bits * bits * 1e4) / BLINK_SUMS);
}

bool galois_count(mpz_t out, polynomial f, const mpz_t p, int64_t k, job *j)
{
    const modulo m = {pool_new(), p};
    bivariate g = bivariate_of(m, f);
    if (g.in_x < g.in_y)
        g = bivariate_swapped(m, g);
    bool ok = admit(g, p, k, j);
    if (ok) {
        mpz_pow_ui(out, p, (uint64_t)k);
        field_sweep s = {.F = {.p = (int32_t)mpz_get_ui(p),
                               .k = (int32_t)k,
                               .units = (int32_t)mpz_get_ui(out) - 1},
                         .job = j};
        prepare(&s, g);
        s.total = count_column(&s, ZERO);
        ok = pipeline_run(&(pipeline){.context = &s,
                                      .count = (uint64_t)(s.F.units - 1) / PIECE + 1,
                                      .threads = s.F.units > 8 * PIECE ? j->threads : 1,
                                      .slot_size = sizeof s.total,
                                      .produce = count_piece,
                                      .consume = add_piece});
        mpz_set_si(out, s.total);
        free(s.F.zech);
    }
    pool_release(m.pool);
    return ok;
}
