#include "congruence/zero_list.h"

#include "arith/factor.h"
#include "base/bounds.h"
#include "base/memory.h"
#include "congruence/root_descent.h"

enum { BLINK_COLUMNS = 1 << 13 };

typedef struct {
    uint32_t residue, modulus;
} word_class;

typedef LIST(word_class) class_list;

/* The zeros modulo a prime power q of n. */
typedef struct {
    uint64_t q;
    uint64_t weight;     /* 1 mod q, and 0 mod n/q */
    class_list *columns; /* the roots in y, for each x mod q */
} local_zeros;

typedef struct {
    pool *pool;
    uint64_t n;
    polynomial f; /* reduced mod n */
    LIST(local_zeros) parts;
    uint32_t *column;
    size_t height;
} zero_table;

static polynomial reduced(pool *into, polynomial f, uint64_t n)
{
    polynomial g = {0};
    EACH (polynomial_term, t, f) {
        const int64_t c = (int64_t)mpz_fdiv_ui(t->c, n);
        if (c != 0)
            LIST_ADD(into, g, (polynomial_term){t->i, t->j, pool_word(into, c)});
    }
    return g;
}

/* f(x, y) mod q as a polynomial in y, the constant first. */
static integer_list column_at(pool *into, polynomial f, uint64_t x, uint64_t q)
{
    uint64_t powers[BOUND_PLANE_DEGREE + 1] = {1}, sums[BOUND_PLANE_DEGREE + 1] = {0};
    for (int64_t i = 1, in_x = polynomial_degree_in_x(f); i <= in_x; i++)
        powers[i] = powers[i - 1] * x % q;
    EACH (polynomial_term, t, f)
        sums[t->j] += mpz_get_ui(t->c) * powers[t->i];
    integer_list column = {0};
    for (int64_t j = 0, in_y = polynomial_degree_in_y(f); j <= in_y; j++)
        LIST_ADD(into, column, pool_word(into, (int64_t)(sums[j] % q)));
    return column;
}

static bool solve_column(const zero_table *t, const local_zeros *part, const prime_factor *power,
                         uint64_t x, job *j)
{
    pool *scratch = pool_new();
    local_roots roots = {.p = power->prime, .k = power->exponent};
    const bool ok =
        root_descent(&roots, scratch, column_at(scratch, t->f, x, part->q), true, NULL, j);
    for (size_t i = 0; ok && i < roots.classes.count; i++)
        LIST_ADD(t->pool, part->columns[x],
                 (word_class){(uint32_t)mpz_get_ui(roots.classes.items[i].residue),
                              (uint32_t)mpz_get_ui(roots.classes.items[i].modulus)});
    pool_release(scratch);
    return ok;
}

static bool add_part(zero_table *t, const prime_factor *power, job *j)
{
    local_zeros part = {.q = 1};
    for (int64_t k = 0; k < power->exponent; k++)
        part.q *= mpz_get_ui(power->prime);
    while (part.weight % part.q != 1)
        part.weight += t->n / part.q;
    part.columns = pool_take(t->pool, part.q, sizeof *part.columns);
    LIST_ADD(t->pool, t->parts, part);

    bool ok = job_announce(j, "finding roots", (double)part.q / BLINK_COLUMNS);
    for (uint64_t x = 0; ok && x < part.q; x++)
        ok = solve_column(t, &part, power, x, j) &&
             job_progress(j, "finding roots", (double)x / (double)part.q);
    return ok;
}

static bool add_parts(zero_table *t, job *j)
{
    factorization primes;
    factorization_init(&primes, pool_word(t->pool, (int64_t)t->n));
    bool ok = factor_fully(&primes, (integer_list){0}, j);
    for (size_t i = 0; ok && i < primes.count; i++)
        ok = add_part(t, &primes.factors[i], j);
    factorization_clear(&primes);
    return ok;
}

/* Adds to the column every y that the parts from `first` on can make of this sum. */
static void combine(zero_table *t, uint64_t x, size_t first, uint64_t sum)
{
    if (first == t->parts.count) {
        t->column[t->height++] = (uint32_t)(sum % t->n);
        return;
    }
    const local_zeros *part = &t->parts.items[first];
    EACH (word_class, c, part->columns[x % part->q])
        for (uint64_t y = c->residue; y < part->q; y += c->modulus)
            combine(t, x, first + 1, sum + y * part->weight);
}

static int compare_residues(const void *left, const void *right)
{
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

/* One part may have no root here while another has thousands, so that is looked for first. */
static void fill_column(zero_table *t, uint64_t x)
{
    t->height = 0;
    EACH (local_zeros, part, t->parts)
        if (part->columns[x % part->q].count == 0)
            return;
    combine(t, x, 0, 0);
    qsort(t->column, t->height, sizeof *t->column, compare_residues);
}

bool zero_list_visit(polynomial f, uint64_t n, zero_visitor *visit, void *context, job *j)
{
    zero_table t = {.pool = pool_new(), .n = n};
    t.f = reduced(t.pool, f, n);
    t.column = pool_take(t.pool, n, sizeof *t.column);
    const bool ok = add_parts(&t, j);
    bool goes_on = ok;
    for (uint64_t x = 0; goes_on && x < n; x++) {
        fill_column(&t, x);
        for (size_t i = 0; goes_on && i < t.height; i++)
            goes_on = visit(context, x, t.column[i]);
    }
    pool_release(t.pool);
    return ok;
}
