/* Times 4, the equation modulo n reads u² ≡ g(x) modulo 4n, with u = 2y + a1·x + a3 modulo 2n.
   Since g(x) ≡ (a1·x + a3)² modulo 4, every root u has the right parity and gives one y. */
#include "base/memory.h"
#include "brute/brute.h"

enum { BLINK_MODULUS = 1 << 18, PROGRESS_INTERVAL = 1 << 20 };

typedef struct {
    uint64_t modulus; /* 4n */
    uint64_t a[CURVE_COEFFICIENTS];
} equation;

static equation equation_of(const curve *E, uint64_t n)
{
    equation e = {.modulus = 4 * n};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        e.a[i] = mpz_fdiv_ui(E->a[i], n);
    return e;
}

static uint64_t linear_at(const equation *e, uint64_t x)
{
    return (e->a[CURVE_A1] * x + e->a[CURVE_A3]) % e->modulus;
}

/* A square is 0 or 1 modulo 4, so half of the residues need a place in a table. */
static size_t place_of(const equation *e, uint64_t square)
{
    square %= e->modulus;
    return square / 4 * 2 + square % 2;
}

static size_t place_at(const equation *e, uint64_t x)
{
    const uint64_t quadratic = ((x + e->a[CURVE_A2]) * x + e->a[CURVE_A4]) % e->modulus;
    const uint64_t linear = linear_at(e, x);
    return place_of(e, 4 * (quadratic * x + e->a[CURVE_A6]) + linear * linear);
}

bool brute_ring(uint64_t *count, const curve *E, uint64_t n, job *j)
{
    if (!job_reserve(j, 2.0 * (double)n * sizeof(uint32_t), "the table of squares") ||
        !job_announce_size(j, "enumerating", (double)n, BLINK_MODULUS))
        return false;
    const equation e = equation_of(E, n);
    uint32_t *roots = memory_new(2 * n, sizeof *roots);
    *count = 0;
    bool ok = true;
    for (uint64_t i = 0; ok && i < 3 * n; i++) {
        if (i < 2 * n)
            roots[place_of(&e, i * i)]++;
        else
            *count += roots[place_at(&e, i - 2 * n)];
        if ((i + 1) % PROGRESS_INTERVAL == 0)
            ok = job_progress(j, "enumerating", (double)i / (3 * (double)n));
    }
    free(roots);
    return ok;
}

static int compare_words(const void *a, const void *b)
{
    const uint32_t x = *(const uint32_t *)a;
    const uint32_t y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}

void brute_points(const curve *E, uint64_t n, bool (*visit)(void *context, uint64_t x, uint64_t y),
                  void *context)
{
    /* The roots of each square, as a list of u + 1 that ends with 0. */
    const equation e = equation_of(E, n);
    uint32_t *first = memory_new(2 * n, sizeof *first);
    uint32_t *next = memory_new(2 * n, sizeof *next);
    uint32_t *column = memory_new(n, sizeof *column);
    for (uint64_t u = 0; u < 2 * n; u++) {
        next[u] = first[place_of(&e, u * u)];
        first[place_of(&e, u * u)] = (uint32_t)u + 1;
    }
    bool go_on = true;
    for (uint64_t x = 0; go_on && x < n; x++) {
        size_t height = 0;
        for (uint32_t link = first[place_at(&e, x)]; link != 0; link = next[link - 1])
            column[height++] = (uint32_t)((link - 1 + e.modulus - linear_at(&e, x)) / 2 % n);
        qsort(column, height, sizeof *column, compare_words);
        for (size_t i = 0; go_on && i < height; i++)
            go_on = visit(context, x, column[i]);
    }
    free(first);
    free(next);
    free(column);
}
