#include "congruence/every_x.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/bounds.h"
#include "base/pipeline.h"
#include "congruence/columns.h"

enum {
    MOST_TERMS = 2 * BOUND_PLANE_DEGREE + 1, /* of a discriminant */
    STRIDE = 8,
    AHEAD = 48, /* how many values early a place in a table is fetched */
    VALUES_IN_PIECE = 1 << 16,
    COLUMNS_IN_PIECE = 1 << 10,
};

#define BLINK_NANOSECONDS (BLINK_SECONDS * 1e9)

typedef int32_t quartet __attribute__((vector_size(16)));

/* One pass over x = 0, …, end − 1. */
typedef struct {
    const job *job;
    uint32_t p, end, piece;
    double from, to; /* its share of the progress */
    univariate g;
    uint8_t *table;
    const column_counter *columns;
    int64_t total;
} pass;

typedef struct {
    int64_t sum;
    uint32_t values[];
} value_block;

static uint32_t length_of(const pass *s, uint64_t index)
{
    const uint64_t left = s->end - index * s->piece;
    return left < s->piece ? (uint32_t)left : s->piece;
}

/* The values of g by finite differences, which need only additions, for STRIDE x at a time. */
static void tabulate(const void *context, uint64_t index, void *slot)
{
    const pass *s = context;
    const int64_t degree = s->g.degree;
    const int32_t p = (int32_t)s->p;
    quartet d[MOST_TERMS][STRIDE / 4] = {0};
    for (int64_t n = 0; n < (degree + 1) * STRIDE; n++) {
        const uint64_t x = index * s->piece + (uint64_t)n;
        uint64_t value = 0;
        for (int64_t i = degree; i >= 0; i--)
            value = (value * x + mpz_get_ui(s->g.c[i])) % s->p;
        d[n / STRIDE][n % STRIDE / 4][n % 4] = (int32_t)value;
    }
    for (int64_t order = 1; order <= degree; order++) {
        for (int64_t i = degree; i >= order; i--) {
            for (size_t q = 0; q < STRIDE / 4; q++) {
                const quartet difference = d[i][q] - d[i - 1][q];
                d[i][q] = difference + (p & (difference >> 31));
            }
        }
    }
    uint32_t *values = ((value_block *)slot)->values;
    for (uint32_t n = 0, length = length_of(s, index); n < length; n += STRIDE) {
        memcpy(values + n, d[0], sizeof d[0]);
        for (int64_t i = 0; i < degree; i++) {
            for (size_t q = 0; q < STRIDE / 4; q++) {
                const quartet sum = d[i][q] - p + d[i + 1][q];
                d[i][q] = sum + (p & (sum >> 31));
            }
        }
    }
}

static bool add_piece(void *context, uint64_t index, void *slot)
{
    pass *s = context;
    s->total += ((const value_block *)slot)->sum;
    return index == 0 ||
           job_progress(s->job, "counting",
                        s->from + (s->to - s->from) * (double)(index * s->piece) / s->end);
}

static void run(pass *s, void (*produce)(const void *, uint64_t, void *),
                bool (*consume)(void *, uint64_t, void *))
{
    if (s->job->is_cancelled)
        return;
    const uint64_t count = (s->end - 1) / s->piece + 1;
    pipeline_run(
        &(pipeline){.context = s,
                    .count = count,
                    .threads = count > 8 ? s->job->threads : 1,
                    .slot_size = sizeof(value_block) + (length_of(s, 0) + AHEAD) * sizeof(uint32_t),
                    .produce = produce,
                    .consume = consume});
}

/* A table is read at random, which is far quicker in the huge pages that a program may give to
   long integers. So it lies in the limbs of one. */
static uint8_t *new_table(mpz_t holder, size_t bytes)
{
    mpz_init(holder);
    return memset(mpz_limbs_write(holder, (mp_size_t)(bytes / sizeof(mp_limb_t) + 1)), 0, bytes);
}

static double value_nanoseconds(int64_t degree)
{
    return 2 + (double)degree / 3;
}

static bool mark_squares(void *context, uint64_t index, void *slot)
{
    const pass *s = context;
    const uint32_t *values = ((const value_block *)slot)->values;
    uint8_t *bits = s->table;
    for (uint32_t n = 0, length = length_of(s, index); n < length; n++) {
        __builtin_prefetch(bits + values[n + AHEAD] / 8);
        bits[values[n] / 8] |= (uint8_t)(1 << values[n] % 8);
    }
    return add_piece(context, index, slot);
}

static void count_square_roots(const void *context, uint64_t index, void *slot)
{
    const pass *s = context;
    value_block *out = slot;
    tabulate(context, index, slot);
    int64_t sum = 0;
    for (uint32_t n = 0, length = length_of(s, index); n < length; n++) {
        __builtin_prefetch(s->table + out->values[n + AHEAD] / 8);
        sum += 2 * (s->table[out->values[n] / 8] >> out->values[n] % 8 & 1) - (out->values[n] == 0);
    }
    out->sum = sum;
}

bool every_x_characters(mpz_t out, univariate g, const mpz_t p, job *j)
{
    if (mpz_cmp_ui(p, BOUND_CHARACTER_PRIME) > 0)
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "this curve is counted by a Legendre symbol for each x, which is possible "
                    "only at primes up to %s",
                    brief_grouped_ui(BOUND_CHARACTER_PRIME).text);
    const uint32_t size = (uint32_t)mpz_get_ui(p);
    if (!job_reserve(j, size / 8.0, "the table of squares") ||
        !job_announce(j, "counting", size * value_nanoseconds(g.degree) / BLINK_NANOSECONDS))
        return false;
    const modulo m = {pool_new(), p};
    pass s = {.job = j, .p = size, .end = size / 2 + 1, .piece = VALUES_IN_PIECE, .to = 0.3};
    s.g = univariate_monomial(m, 1, 2);
    mpz_t holder;
    s.table = new_table(holder, size / 8 + 1);
    run(&s, tabulate, mark_squares);
    s.g = g;
    s.end = size;
    s.from = s.to;
    s.to = 1;
    run(&s, count_square_roots, add_piece);
    mpz_set_si(out, s.total - size);
    mpz_clear(holder);
    pool_release(m.pool);
    return !j->is_cancelled;
}

static bool tally_values(void *context, uint64_t index, void *slot)
{
    const pass *s = context;
    const uint32_t *values = ((const value_block *)slot)->values;
    uint8_t *tally = s->table;
    for (uint32_t n = 0, length = length_of(s, index); n < length; n++) {
        __builtin_prefetch(tally + values[n + AHEAD]);
        tally[values[n]]++;
    }
    return add_piece(context, index, slot);
}

static void count_matches(const void *context, uint64_t index, void *slot)
{
    const pass *s = context;
    value_block *out = slot;
    tabulate(context, index, slot);
    int64_t sum = 0;
    for (uint32_t n = 0, length = length_of(s, index); n < length; n++) {
        __builtin_prefetch(s->table + out->values[n + AHEAD]);
        sum += s->table[out->values[n]];
    }
    out->sum = sum;
}

/* f(0, y) = f(0, 0) − f(x, 0). No value is taken more often than the degree, so a byte holds its
   tally. */
static int64_t count_separated(modulo m, bivariate f, const job *j)
{
    const uint32_t size = (uint32_t)mpz_get_ui(m.p);
    const univariate origin = {f.row[0].degree < 0 ? -1 : 0, f.row[0].c};
    pass s = {.job = j, .p = size, .end = size, .piece = VALUES_IN_PIECE, .to = 0.5};
    s.g = bivariate_column(m, f, pool_word(m.pool, 0));
    mpz_t holder;
    s.table = new_table(holder, size);
    run(&s, tabulate, tally_values);
    s.g = univariate_add_product(m, origin, -1, f.row[0], univariate_monomial(m, 1, 0));
    s.from = s.to;
    s.to = 1;
    run(&s, count_matches, add_piece);
    mpz_clear(holder);
    return s.total;
}

static void count_roots(const void *context, uint64_t index, void *slot)
{
    const pass *s = context;
    ((value_block *)slot)->sum =
        columns_count(s->columns, (uint32_t)index * s->piece, length_of(s, index));
}

static int64_t count_columns(modulo m, bivariate f, const job *j)
{
    const uint32_t size = (uint32_t)mpz_get_ui(m.p);
    pass s = {.job = j, .p = size, .end = size, .piece = COLUMNS_IN_PIECE, .to = 1};
    s.columns = columns_prepare(m, f);
    run(&s, count_roots, add_piece);
    return s.total;
}

static bool is_separated(bivariate f)
{
    for (int64_t j = 1; j <= f.in_y; j++)
        if (f.row[j].degree > 0)
            return false;
    return true;
}

static uint64_t most_columns(bivariate f)
{
    return BOUND_COLUMN_WORK / (uint64_t)(f.in_y * f.in_y);
}

/* Where the table does not fit the memory, the columns may still be in reach. */
static bool takes_table(bivariate f, const mpz_t p, const job *j)
{
    return is_separated(f) &&
           (mpz_cmp_d(p, job_room(j)) <= 0 || mpz_cmp_ui(p, most_columns(f)) > 0);
}

double every_x_blinks(bivariate f, const mpz_t p, const job *j)
{
    const bool by_table = takes_table(f, p, j);
    if (mpz_cmp_ui(p, by_table ? BOUND_SEPARATED_PRIME : most_columns(f)) > 0)
        return INFINITY;
    const double size = mpz_get_d(p);
    const double each = by_table ? value_nanoseconds(f.in_x) + value_nanoseconds(f.in_y)
                                 : log2(size) * (double)(f.in_y * (f.in_y + 4)) / 2;
    return size * each / BLINK_NANOSECONDS;
}

bool every_x_zeros(mpz_t out, modulo m, bivariate f, job *j)
{
    const bool by_table = takes_table(f, m.p, j);
    const double blinks = every_x_blinks(f, m.p, j);
    if (isinf(blinks) && by_table)
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "this curve is counted by a table of the values of each side, which is "
                    "possible only at primes up to %s",
                    brief_grouped_ui(BOUND_SEPARATED_PRIME).text);
    if (isinf(blinks))
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "this curve is counted by solving an equation of degree %" PRId64
                    " for each value of one unknown, which is possible only at primes up to %s",
                    f.in_y, brief_grouped_ui(most_columns(f)).text);
    if ((by_table && !job_reserve(j, mpz_get_d(m.p), "the table of values")) ||
        !job_announce(j, "counting", blinks))
        return false;
    mpz_set_si(out, by_table ? count_separated(m, f, j) : count_columns(m, f, j));
    return !j->is_cancelled;
}
