#include "count/solutions.h"

#include "arith/word.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "brute/brute.h"

enum { BLINK_MODULUS = 2000 };

typedef struct {
    solution_set *found;
    pool *pool;
    uint64_t n;
    uint64_t a[CURVE_COEFFICIENTS];
} listing;

static bool list_solution(void *context, uint64_t x, uint64_t y)
{
    const listing *l = context;
    const uint64_t by_y = 2 * y + l->a[CURVE_A1] * x + l->a[CURVE_A3];
    const uint64_t by_x =
        (3 * x + 2 * l->a[CURVE_A2]) * x + l->a[CURVE_A4] + l->a[CURVE_A1] * (l->n - y);
    const uint64_t shared = word_gcd(word_gcd(l->n, by_x), by_y);
    uint64_t largest_prime = shared;
    for (uint64_t d = 2; d * d <= largest_prime; d++)
        while (largest_prime % d == 0 && largest_prime > d)
            largest_prime /= d;

    const solution here = {(int64_t)x, (int64_t)y};
    LIST_ADD(l->pool, l->found->all, here);
    if (shared > 1 && x < largest_prime && y < largest_prime)
        LIST_ADD(l->pool, l->found->singular, here);
    else if (shared > 1)
        LIST_ADD(l->pool, l->found->above, here);
    return l->found->all.count <= BOUND_POINTS;
}

bool solutions_list(solution_set *out, pool *into, const curve *E, uint64_t n, job *j)
{
    if (!job_announce_size(j, "enumerating", (double)n, BLINK_MODULUS))
        return false;
    *out = (solution_set){0};
    listing l = {.found = out, .pool = into, .n = n};
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        l.a[i] = mpz_fdiv_ui(E->a[i], n);
    brute_points(E, n, list_solution, &l);
    return out->all.count <= BOUND_POINTS ||
           REFUSE(&j->failure, REASON_TOO_MANY_TO_LIST, "there are more than %s solutions",
                  brief_grouped_ui(BOUND_POINTS).text);
}
