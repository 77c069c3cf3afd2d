/* Above a solution (x₀, y₀) modulo p^k, the equation is F(x₀ + p^k·X, y₀ + p^k·Y) = p^c·G(X, Y),
   where p does not divide G. What becomes of a residue (X, Y) modulo p depends on G there:

     - G is not 0: F has the valuation c on the whole class, which lifts fully up to p^c and dies;
     - G has a smooth zero: by Hensel's lemma, every later G is linear modulo p;
     - G has a singular zero: only this is substituted and looked at again.

   The first two shapes depend on k and c alone, so the work is far less than the count. */
#include "lift/branches.h"

#include "arith/power_series.h"
#include "arith/roots.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "congruence/network.h"
#include "curve/plane.h"
#include "lift/short_zeros.h"

enum { BLINK_VISITS = 2000, BLINK_PRODUCTS = 1 << 19, BLINK_TREE_BITS = 512 };

typedef struct {
    tree_builder built;
    mpz_srcptr p, zero, one;
    int64_t depth, visits;
    job *job;
} grower;

static bool refuse(const grower *g)
{
    return REFUSE(&g->job->failure, REASON_TREE_TOO_WIDE,
                  "this tree has more than %s singular branches to follow one by one; a shallower "
                  "tree has fewer, and lift gives the count at any depth",
                  brief_grouped_ui(BOUND_TREE_VISITS).text);
}

/* The class of a solution modulo p^k, on which F = p^c·G. */
typedef struct {
    polynomial G;
    int64_t k, c;
    pool *pool; /* lasts while the class is looked at */
} solution_class;

/* Moves the content of G into c, and shortens what is left to the digits that the tree can see. */
static void reduce(solution_class *at, const grower *g)
{
    int64_t content = g->depth + 1 - at->c;
    EACH (polynomial_term, t, at->G)
        content = valuation_min(content, valuation(t->c, g->p));
    at->c += content;
    mpz_t divisor, modulus, c;
    mpz_inits(divisor, modulus, c, NULL);
    mpz_pow_ui(divisor, g->p, (uint64_t)content);
    mpz_pow_ui(modulus, g->p, (uint64_t)(g->depth + 1 - at->c));
    polynomial reduced = {0};
    EACH (polynomial_term, t, at->G) {
        mpz_divexact(c, t->c, divisor);
        mpz_tdiv_r(c, c, modulus);
        if (mpz_sgn(c) != 0)
            LIST_ADD(at->pool, reduced, (polynomial_term){t->i, t->j, pool_integer(at->pool, c)});
    }
    at->G = reduced;
    mpz_clears(divisor, modulus, c, NULL);
}

static bool branch_out(offshoot_list *above, const solution_class *at, grower *g);

/* Adds the branch of the singular zero (x, y) of G. */
static bool follow(offshoot_list *list, const solution_class *at, mpz_srcptr x, mpz_srcptr y,
                   grower *g)
{
    const double side = (double)polynomial_degree(at->G);
    if (++g->visits > BOUND_TREE_VISITS)
        return refuse(g);
    if (!job_note_work(g->job, "growing the tree",
                       1.0 / BLINK_VISITS + side * side * side / BLINK_PRODUCTS))
        return false;
    solution_class next = {.k = at->k + 1, .c = at->c, .pool = pool_new()};
    next.G = network_substitute(next.pool, at->G, &(zero_locus){LOCUS_POINT, x, y, g->zero}, g->p);
    reduce(&next, g);

    offshoot_list above = {0};
    const bool is_settled = next.c == next.k || next.c > g->depth;
    const bool ok = is_settled || branch_out(&above, &next, g);
    if (ok)
        tree_add_offshoot(&g->built, list,
                          is_settled ? tree_doomed_branch(&g->built, next.k, next.c)
                                     : tree_branch_of(&g->built, next.k, LIFTS_P_SQUARED, above),
                          g->one);
    pool_release(next.pool);
    return ok;
}

/* The same for the point of a line at which its free variable is t. */
static bool follow_on(offshoot_list *list, const solution_class *at, const zero_locus *line,
                      const mpz_t t, grower *g)
{
    if (line->kind == LOCUS_VERTICAL)
        return follow(list, at, line->x0, t, g);
    mpz_t y;
    mpz_init_set(y, line->y0);
    mpz_addmul(y, line->slope, t);
    const bool ok = follow(list, at, t, y, g);
    mpz_clear(y);
    return ok;
}

/* On a singular line G is p·r(t). This gives r modulo p, and returns its degree, or −1. */
static int64_t restrict_to(mpz_srcptr *r, const solution_class *at, const zero_locus *line,
                           const grower *g)
{
    const bool is_vertical = line->kind == LOCUS_VERTICAL;
    const polynomial H = network_substitute(at->pool, at->G, line, g->p);
    int64_t degree = -1;
    mpz_t c;
    mpz_init(c);
    EACH (polynomial_term, t, H) {
        if ((is_vertical ? t->i : t->j) > 0 || mpz_divisible_p(t->c, g->built.p_squared))
            continue;
        mpz_divexact(c, t->c, g->p);
        r[t->i + t->j] = pool_integer(at->pool, c);
        degree = t->i + t->j > degree ? t->i + t->j : degree;
    }
    mpz_clear(c);
    return degree;
}

/* Where r is not 0, the branch dies. At 2 and 3 it is quicker to follow every point. */
static bool follow_line(offshoot_list *list, const solution_class *at, const zero_locus *line,
                        grower *g)
{
    if (at->c == g->depth) { /* each is a solution modulo p^(K+1), and no more is asked */
        tree_add_offshoot(&g->built, list, tree_doomed_branch(&g->built, at->k + 1, at->c + 1),
                          g->p);
        return true;
    }
    const size_t most = (size_t)polynomial_degree(at->G) + 1;
    mpz_srcptr *r = pool_take(at->pool, most, sizeof(mpz_srcptr));
    const int64_t degree = mpz_cmp_ui(g->p, 3) > 0 ? restrict_to(r, at, line, g) : -1;
    mpz_t *t = power_series_new(at->pool, most);
    if (degree < 0) {
        bool ok = mpz_cmp_ui(g->p, BOUND_TREE_VISITS) <= 0 || refuse(g);
        for (; ok && mpz_cmp(*t, g->p) < 0; mpz_add_ui(*t, *t, 1))
            ok = follow_on(list, at, line, *t, g);
        return ok;
    }
    if (!job_note_work(g->job, "growing the tree", roots_blinks(degree, g->p)))
        return false;
    const size_t roots = roots_find(t, r, degree, g->p);
    for (size_t i = 0; i < roots; i++)
        if (!follow_on(list, at, line, t[i], g))
            return false;
    mpz_sub_ui(*t, g->p, roots);
    if (mpz_sgn(*t) > 0)
        tree_add_offshoot(&g->built, list, tree_doomed_branch(&g->built, at->k + 1, at->c + 1), *t);
    return true;
}

/* What lies above a class. Needs k < K and c <= K. */
static bool branch_out(offshoot_list *above, const solution_class *at, grower *g)
{
    zero_survey zeros;
    if (!short_zeros_survey(&zeros, at->pool, at->G, g->p, g->job))
        return false;
    mpz_ptr rest = *power_series_new(at->pool, 1);
    mpz_sub(rest, g->built.p_squared, zeros.smooth);
    EACH (zero_locus, locus, zeros.singular) {
        const bool is_point = locus->kind == LOCUS_POINT;
        if (is_point ? !follow(above, at, locus->x0, locus->y0, g)
                     : !follow_line(above, at, locus, g))
            return false;
        mpz_sub(rest, rest, is_point ? g->one : g->p);
    }
    if (mpz_sgn(zeros.smooth) > 0)
        tree_add_offshoot(&g->built, above, tree_steady_branch(&g->built, at->k + 1, at->c + 1),
                          zeros.smooth);
    if (mpz_sgn(rest) > 0 && at->k < at->c)
        tree_add_offshoot(&g->built, above, tree_doomed_branch(&g->built, at->k + 1, at->c), rest);
    return true;
}

polynomial branches_equation(pool *into, const curve *E, const mpz_t p)
{
    integer_list a = curve_keep(into, E);
    if (mpz_cmp_ui(p, 3) > 0) {
        a.items[0] = a.items[1] = a.items[2] = pool_word(into, 0);
        a.items[3] = pool_integer(into, E->A);
        a.items[4] = pool_integer(into, E->B);
    }
    return plane_polynomial_of(into, a);
}

int64_t branches_deepest(const mpz_t p)
{
    return valuation_min(BOUND_TREE_DEPTH, BOUND_TREE_BITS / (int64_t)mpz_sizeinbase(p, 2));
}

bool branches_grow(lift_tree *out, pool *into, polynomial f, const mpz_t p, int64_t k, job *j)
{
    if (k > branches_deepest(p))
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "a tree has at most %d levels, and at most %s bits in p^K; lift gives the "
                    "count at any depth",
                    BOUND_TREE_DEPTH, brief_grouped_ui(BOUND_TREE_BITS).text);
    if (!job_announce_size(j, "growing the tree", (double)k * (double)mpz_sizeinbase(p, 2),
                           BLINK_TREE_BITS))
        return false;
    grower g = {.p = p, .depth = k, .job = j};
    tree_builder_init(&g.built, out, into, p, k);
    g.zero = pool_word(g.built.scratch, 0);
    g.one = pool_word(g.built.scratch, 1);

    offshoot_list roots = {0};
    solution_class plane = {.G = f, .pool = g.built.scratch};
    reduce(&plane, &g);
    if (plane.c > k)
        tree_add_offshoot(&g.built, &roots, tree_doomed_branch(&g.built, 1, plane.c),
                          g.built.p_squared);
    const bool ok = plane.c > k || branch_out(&roots, &plane, &g);
    if (ok)
        tree_finish(&g.built, roots);
    tree_builder_clear(&g.built);
    return ok;
}
