#include "count/solutions.h"

#include "arith/word.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "brute/brute.h"
#include "congruence/zero_list.h"
#include "curve/plane.h"

enum {
    BLINK_MODULUS = 2000,
    PAIRS_ARE_QUICKER = 8192 /* up to this modulus, to try a column beats finding its roots */
};

typedef struct {
    solution_set *found;
    pool *pool;
    uint64_t n;
    polynomial by_x, by_y; /* the partial derivatives */
} solution_lister;

static bool list_solution(void *context, uint64_t x, uint64_t y)
{
    const solution_lister *l = context;
    const uint64_t shared = word_gcd(word_gcd(l->n, brute_value(l->by_x, x, y, l->n)),
                                     brute_value(l->by_y, x, y, l->n));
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

static solution_lister lister_of(solution_set *out, pool *into, polynomial f, uint64_t n)
{
    *out = (solution_set){0};
    solution_lister l = {.found = out, .pool = into, .n = n};
    EACH (polynomial_term, t, f) {
        const int64_t c = (int64_t)mpz_fdiv_ui(t->c, n);
        if (t->i > 0 && c != 0)
            LIST_ADD(into, l.by_x, (polynomial_term){t->i - 1, t->j, pool_word(into, c * t->i)});
        if (t->j > 0 && c != 0)
            LIST_ADD(into, l.by_y, (polynomial_term){t->i, t->j - 1, pool_word(into, c * t->j)});
    }
    return l;
}

static bool check_length(const solution_set *found, job *j)
{
    return found->all.count <= BOUND_POINTS ||
           REFUSE(&j->failure, REASON_TOO_MANY_TO_LIST, "there are more than %s solutions",
                  brief_grouped_ui(BOUND_POINTS).text);
}

bool solutions_list(solution_set *out, pool *into, const curve *E, uint64_t n, job *j)
{
    if (!job_announce_size(j, "enumerating", (double)n, BLINK_MODULUS))
        return false;
    solution_lister l = lister_of(out, into, plane_polynomial_of(into, curve_keep(into, E)), n);
    brute_points(E, n, list_solution, &l);
    return check_length(out, j);
}

bool solutions_list_zeros(solution_set *out, pool *into, polynomial f, uint64_t n, job *j)
{
    solution_lister l = lister_of(out, into, f, n);
    const bool ok = n <= PAIRS_ARE_QUICKER ? brute_pairs(f, n, list_solution, &l, j)
                                           : zero_list_visit(f, n, list_solution, &l, j);
    return ok && check_length(out, j);
}
