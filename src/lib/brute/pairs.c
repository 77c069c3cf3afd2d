/* Any polynomial, by trying every pair. */
#include "base/memory.h"
#include "brute/brute.h"

enum { BLINK_OPERATIONS = 1 << 22 };

uint64_t brute_value(polynomial f, uint64_t x, uint64_t y, uint64_t n)
{
    uint64_t sum = 0;
    EACH (polynomial_term, t, f) {
        uint64_t part = mpz_fdiv_ui(t->c, n);
        for (int64_t e = 0; e < t->i + t->j; e++)
            part = part * (e < t->i ? x : y) % n;
        sum += part;
    }
    return sum % n;
}

/* Along a column, f is followed by its finite differences, which need only additions. */
static bool visit_column(uint32_t *differences, polynomial f, uint64_t x, uint32_t n,
                         brute_visitor *visit, void *context)
{
    const int64_t degree = polynomial_degree_in_y(f);
    for (int64_t y = 0; y <= degree; y++)
        differences[y] = (uint32_t)brute_value(f, x, (uint64_t)y, n);
    for (int64_t order = 1; order <= degree; order++)
        for (int64_t y = degree; y >= order; y--)
            differences[y] = (differences[y] + n - differences[y - 1]) % n;
    for (uint32_t y = 0; y < n; y++) {
        if (differences[0] == 0 && !visit(context, x, y))
            return false;
        for (int64_t order = 0; order < degree; order++) {
            const uint32_t sum = differences[order] + differences[order + 1];
            differences[order] = sum >= n ? sum - n : sum;
        }
    }
    return true;
}

bool brute_pairs(polynomial f, uint64_t n, brute_visitor *visit, void *context, job *j)
{
    const double rows = (double)polynomial_degree_in_y(f) + 1;
    const double start =
        (double)f.count * ((double)polynomial_degree(f) * 8 + (double)polynomial_bits(f) / 16);
    if (!job_announce_size(j, "enumerating", (double)n * rows * ((double)n + start),
                           BLINK_OPERATIONS))
        return false;
    uint32_t *differences = memory_new((size_t)rows, sizeof *differences);
    for (uint64_t x = 0; x < n && visit_column(differences, f, x, (uint32_t)n, visit, context); x++)
        if (!job_progress(j, "enumerating", (double)x / (double)n))
            break;
    free(differences);
    return !j->is_cancelled;
}
