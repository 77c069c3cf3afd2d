/* Above a solution (x₀, y₀) modulo p^k, the equation is F(x₀ + p^k·X, y₀ + p^k·Y) = p^c·G(X, Y),
   where p does not divide G. What becomes of a residue (X, Y) modulo p depends on G there:

     - G is not 0: F has the valuation c on the whole class, which lifts fully up to p^c and dies;
     - G has a smooth zero: the next G is linear modulo p, and by Hensel's lemma so is every later
   one;
     - G has a singular zero: only this is substituted and looked at again.

   The first two shapes depend on k and c alone, so the work is far less than the count. */
#include "lift/branches.h"

#include <inttypes.h>
#include <stdlib.h>

#include "arith/roots.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "base/map.h"
#include "base/memory.h"
#include "lift/lift.h"

enum { BLINK_VISITS = 2000, BLINK_TREE_BITS = 512 };

/* The functions that give a branch give its index in the tree. */
typedef struct {
    lift_tree *tree;
    pool *pool, *scratch;
    mpz_srcptr p, one, p_squared, off_line; /* the last is p² − p */
    map shapes;                             /* the index of each branch, by a description of it */
    int64_t *doomed, *steady;               /* by k and c: one more than an index, or 0 */
    int64_t visits;
    job *job;
} grower;

static void add_offshoot(offshoot_list *list, int64_t index, const mpz_t times, grower *g)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].branch != index)
            continue;
        mpz_t sum;
        mpz_init(sum);
        mpz_add(sum, list->items[i].times, times);
        list->items[i].times = pool_integer(g->scratch, sum);
        mpz_clear(sum);
        return;
    }
    LIST_ADD(g->scratch, *list, (offshoot){index, pool_integer(g->scratch, times)});
}

static bool comes_before(const tree_branch *x, const tree_branch *y)
{
    if ((x->fate == LIFTS_P) != (y->fate == LIFTS_P))
        return x->fate == LIFTS_P;
    if (x->reach != y->reach)
        return x->reach > y->reach;
    return x->size > y->size || (x->size >= y->size && x < y);
}

static void sort_offshoots(offshoot_list list, const tree_branch *all)
{
    for (size_t i = 1; i < list.count; i++) {
        const offshoot moved = list.items[i];
        size_t at = i;
        for (; at > 0 && comes_before(&all[moved.branch], &all[list.items[at - 1].branch]); at--)
            list.items[at] = list.items[at - 1];
        list.items[at] = moved;
    }
}

static offshoot_list keep_offshoots(pool *into, offshoot_list list)
{
    offshoot_list kept = {0};
    EACH (offshoot, o, list)
        LIST_ADD(into, kept, (offshoot){o->branch, pool_integer(into, o->times)});
    return kept;
}

/* The one branch of this shape. */
static int64_t branch_of(int64_t k, lift_fate fate, offshoot_list above, grower *g)
{
    lift_tree *t = g->tree;
    tree_branch made = {.k = k, .fate = fate, .reach = k + (fate != LIFTS_NONE), .size = 1};
    text shape = {0};
    text_addf(&shape, "%" PRId64 " %d", k, (int)fate);
    sort_offshoots(above, t->branches.items);
    EACH (offshoot, o, above) {
        const tree_branch *next = &t->branches.items[o->branch];
        made.reach = next->reach > made.reach ? next->reach : made.reach;
        made.size += next->size;
        text_addf(&shape, " %" PRId64 ":", o->branch);
        text_add_mpz(&shape, o->times, 16);
    }
    const size_t index = map_index(&g->shapes, text_view(&shape));
    if (index == t->branches.count) {
        map_put(&g->shapes, text_view(&shape), NULL);
        made.above = keep_offshoots(g->pool, above);
        LIST_ADD(g->pool, t->branches, made);
    }
    text_clear(&shape);
    return (int64_t)index;
}

/* A solution modulo p^k on whose whole class F has the valuation c. */
static int64_t doomed_branch(int64_t k, int64_t c, grower *g)
{
    const int64_t depth = g->tree->k;
    int64_t *known = &g->doomed[k * (depth + 2) + valuation_min(c, depth + 1)];
    if (*known == 0) {
        offshoot_list above = {0};
        if (k < c && k < depth)
            add_offshoot(&above, doomed_branch(k + 1, c, g), g->p_squared, g);
        *known = 1 + branch_of(k, k < c ? LIFTS_P_SQUARED : LIFTS_NONE, above, g);
    }
    return *known - 1;
}

/* One whose G is linear modulo p, so that p of its residues are zeros of the same kind. */
static int64_t steady_branch(int64_t k, int64_t c, grower *g)
{
    const int64_t depth = g->tree->k;
    int64_t *known = &g->steady[k * (depth + 2) + valuation_min(c, depth + 1)];
    if (*known == 0) {
        offshoot_list above = {0};
        if (k < depth)
            add_offshoot(&above, steady_branch(k + 1, c + 1, g), g->p, g);
        if (k < depth && k < c)
            add_offshoot(&above, doomed_branch(k + 1, c, g), g->off_line, g);
        *known = 1 + branch_of(k, k < c ? LIFTS_P_SQUARED : LIFTS_P, above, g);
    }
    return *known - 1;
}

static bool refuse(const grower *g)
{
    return FAIL(&g->job->failure, FAILURE_LIMIT,
                "this tree has more than %s singular branches to follow one by one; a shallower "
                "tree has fewer, and lift gives the count at any depth",
                brief_grouped_ui(BOUND_TREE_VISITS).text);
}

static bool branch_out(offshoot_list *above, const weierstrass *G, int64_t k, int64_t c, grower *g);

/* Adds the branch of the singular zero (x, y) of G. */
static bool follow(offshoot_list *list, const weierstrass *G, const mpz_t x, const mpz_t y,
                   int64_t k, int64_t c, grower *g)
{
    if (++g->visits > BOUND_TREE_VISITS)
        return refuse(g);
    if (!job_note_work(g->job, "growing the tree", 1.0 / BLINK_VISITS))
        return false;
    const int64_t depth = g->tree->k;
    weierstrass next;
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        mpz_init_set(next.c[i], G->c[i]);
    weierstrass_shift_x(&next, x);
    weierstrass_shift_y(&next, y);
    weierstrass_scale(&next, g->p, 1, 1, 0);
    c += weierstrass_remove_content(&next, g->p, depth + 1 - c);
    k++;

    offshoot_list above = {0};
    const bool is_settled = c == k || c > depth;
    const bool ok = is_settled || branch_out(&above, &next, k, c, g);
    if (ok)
        add_offshoot(list,
                     is_settled ? doomed_branch(k, c, g) : branch_of(k, LIFTS_P_SQUARED, above, g),
                     g->one, g);
    weierstrass_clear(&next);
    return ok;
}

/* The residues of G, while they are being sorted. */
typedef struct {
    offshoot_list *above;
    const weierstrass *G;
    int64_t k, c;
    mpz_t smooth, singular; /* how many zeros there are of each kind */
} census;

static bool follow_words(census *s, uint64_t x, uint64_t y, grower *g)
{
    mpz_t at_x, at_y;
    mpz_init_set_ui(at_x, x);
    mpz_init_set_ui(at_y, y);
    const bool ok = follow(s->above, s->G, at_x, at_y, s->k, s->c, g);
    mpz_clears(at_x, at_y, NULL);
    return ok;
}

/* At 2 and 3. The singular zeros are a point or a line, so the first two give them all. */
static bool take_tiny_census(census *s, grower *g)
{
    const int64_t p = mpz_get_si(g->p);
    const point_survey found = weierstrass_survey(s->G, p);
    mpz_set_si(s->smooth, found.smooth);
    mpz_set_si(s->singular, found.singular);
    bool ok = true;
    for (int64_t i = 0; ok && i < found.singular; i++)
        ok = follow_words(s, (uint64_t)(found.x[0] + i * (p + found.x[1] - found.x[0])),
                          (uint64_t)(found.y[0] + i * (p + found.y[1] - found.y[0])), g);
    return ok;
}

/* The degree modulo p of the right side of G, or −1 if that vanishes. */
static int right_degree(const weierstrass *G, const mpz_t p)
{
    int degree = 3;
    while (degree >= 0 && mpz_divisible_p(G->c[ONE - degree], p))
        degree--;
    return degree;
}

/* G is Y² − p·r(X), and the whole line Y = 0 is singular. Where r is not 0, the branch dies. */
static bool follow_line(census *s, grower *g)
{
    weierstrass r;
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++) {
        mpz_init(r.c[i]);
        if (i >= XXX)
            mpz_divexact(r.c[i], s->G->c[i], g->p);
    }
    bool ok = true;
    mpz_set(s->singular, g->p);
    if (s->c == g->tree->k) { /* each is a solution modulo p^(K+1), and no more is asked */
        add_offshoot(s->above, doomed_branch(s->k + 1, s->c + 1, g), g->p, g);
    } else if (right_degree(&r, g->p) < 0) {
        ok = mpz_cmp_ui(g->p, BOUND_TREE_VISITS) <= 0 || refuse(g);
        for (uint64_t x = 0; ok && x < mpz_get_ui(g->p); x++)
            ok = follow_words(s, x, 0, g);
    } else {
        root_set roots;
        roots_init(&roots, r.c[XXX], r.c[XX], r.c[X1], r.c[ONE], g->p);
        for (size_t i = 0; ok && i < roots.count; i++)
            ok = follow(s->above, s->G, roots.root[i], r.c[YY], s->k, s->c, g);
        mpz_sub_ui(r.c[ONE], g->p, roots.count);
        add_offshoot(s->above, doomed_branch(s->k + 1, s->c + 1, g), r.c[ONE], g);
        roots_clear(&roots);
    }
    weierstrass_clear(&r);
    return ok;
}

/* The zeros modulo p of Y² − q(X), which are p and the sum of χ(q(X)). */
static bool count_zeros(mpz_t out, const weierstrass *G, int degree, bool is_singular, grower *g)
{
    if (degree == 3) { /* only the equation itself is still a cubic */
        curve E;
        curve_init_short(&E, G->c[X1], G->c[ONE]);
        const bool ok = lift_value(out, &E, g->p, 1, g->job);
        curve_clear(&E);
        return ok;
    }
    mpz_set_si(out, degree == 2 ? -1 : 0);
    if (degree == 0 || is_singular)
        mpz_add(out, out, g->p);
    mpz_mul_si(out, out, mpz_jacobi(G->c[ONE - degree], g->p));
    mpz_add(out, out, g->p);
    return true;
}

/* From 5 on the equation is short. Its singular zeros have y = 0, so G is u·Y² − q(X) throughout.
 */
static bool take_census(census *s, grower *g)
{
    const weierstrass *G = s->G;
    const int degree = right_degree(G, g->p);
    if (mpz_divisible_p(G->c[YY], g->p)) { /* then so are the terms in X² and X³ */
        mpz_mul_ui(s->smooth, g->p, degree == 1);
        return true;
    }
    if (degree < 0)
        return follow_line(s, g);

    root_set roots = {.repeated = NULL};
    const bool may_repeat = degree >= 2;
    if (may_repeat)
        roots_init(&roots, G->c[XXX], G->c[XX], G->c[X1], G->c[ONE], g->p);
    const bool is_singular = roots.repeated != NULL;
    const bool ok = count_zeros(s->smooth, G, degree, is_singular, g) &&
                    (!is_singular ||
                     follow(s->above, G, roots.repeated, pool_word(g->scratch, 0), s->k, s->c, g));
    mpz_set_ui(s->singular, is_singular);
    mpz_sub(s->smooth, s->smooth, s->singular);
    if (may_repeat)
        roots_clear(&roots);
    return ok;
}

/* What lies above a solution modulo p^k, where F = p^c·G. Needs k < K and c <= K. */
static bool branch_out(offshoot_list *above, const weierstrass *G, int64_t k, int64_t c, grower *g)
{
    census s = {.above = above, .G = G, .k = k, .c = c};
    mpz_t rest;
    mpz_inits(s.smooth, s.singular, rest, NULL);
    const bool ok = mpz_cmp_ui(g->p, 3) <= 0 ? take_tiny_census(&s, g) : take_census(&s, g);
    mpz_sub(rest, g->p_squared, s.smooth);
    mpz_sub(rest, rest, s.singular);
    if (ok && mpz_sgn(s.smooth) > 0)
        add_offshoot(above, steady_branch(k + 1, c + 1, g), s.smooth, g);
    if (ok && mpz_sgn(rest) > 0 && k < c)
        add_offshoot(above, doomed_branch(k + 1, c, g), rest, g);
    mpz_clears(s.smooth, s.singular, rest, NULL);
    return ok;
}

/* Multiplies along the paths, and adds along the levels. */
static void count_levels(lift_tree *t, pool *into)
{
    const size_t count = t->branches.count;
    const size_t cells = count + (size_t)t->k * LIFTS_KINDS;
    mpz_t *of_branch = memory_new(cells, sizeof *of_branch);
    mpz_t *of_level = of_branch + count;
    for (size_t i = 0; i < cells; i++)
        mpz_init(of_branch[i]);
    EACH (offshoot, o, t->roots)
        mpz_set(of_branch[o->branch], o->times);
    for (size_t i = count; i-- > 0;) {
        tree_branch *b = &t->branches.items[i];
        mpz_ptr total = of_level[(b->k - 1) * LIFTS_KINDS + b->fate];
        b->solutions = pool_integer(into, of_branch[i]);
        mpz_add(total, total, b->solutions);
        EACH (offshoot, o, b->above)
            mpz_addmul(of_branch[o->branch], b->solutions, o->times);
    }
    for (int64_t k = 1; k <= t->k; k++, of_level += LIFTS_KINDS) {
        tree_level level = {.k = k};
        for (size_t fate = 0; fate < LIFTS_KINDS; fate++)
            level.with[fate] = pool_integer(into, of_level[fate]);
        for (size_t fate = 1; fate < LIFTS_KINDS; fate++)
            mpz_add(of_level[0], of_level[0], of_level[fate]);
        level.solutions = pool_integer(into, of_level[0]);
        LIST_ADD(into, t->levels, level);
    }
    for (size_t i = 0; i < cells; i++)
        mpz_clear(of_branch[i]);
    free(of_branch);
}

/* The change to a short equation is invertible modulo p^k from 5 on, so it keeps the tree. */
static void start_equation(weierstrass *F, const curve *E, const mpz_t p, int64_t k)
{
    weierstrass_init(F, E);
    if (mpz_cmp_ui(p, 3) > 0) {
        mpz_set_ui(F->c[XY], 0);
        mpz_set_ui(F->c[Y1], 0);
        mpz_set_ui(F->c[XX], 0);
        mpz_set(F->c[X1], E->A);
        mpz_set(F->c[ONE], E->B);
    }
    mpz_t modulus;
    mpz_init(modulus);
    mpz_pow_ui(modulus, p, (uint64_t)k + 1);
    for (size_t i = 0; i < WEIERSTRASS_TERMS; i++)
        mpz_tdiv_r(F->c[i], F->c[i], modulus);
    mpz_clear(modulus);
}

int64_t branches_deepest(const mpz_t p)
{
    return valuation_min(BOUND_TREE_DEPTH, BOUND_TREE_BITS / (int64_t)mpz_sizeinbase(p, 2));
}

bool branches_grow(lift_tree *out, pool *into, const curve *E, const mpz_t p, int64_t k, job *j)
{
    if (k > branches_deepest(p))
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "a tree has at most %d levels, and at most %s bits in p^K; lift gives the "
                    "count at any depth",
                    BOUND_TREE_DEPTH, brief_grouped_ui(BOUND_TREE_BITS).text);
    if (!job_announce_size(j, "growing the tree", (double)k * (double)mpz_sizeinbase(p, 2),
                           BLINK_TREE_BITS))
        return false;
    *out = (lift_tree){.p = pool_integer(into, p), .k = k, .reduction = curve_reduction(E, p)};
    const size_t memos = (size_t)((k + 1) * (k + 2));
    grower g = {.tree = out, .pool = into, .scratch = pool_new(), .p = p, .job = j};
    g.doomed = pool_take(g.scratch, memos, sizeof *g.doomed);
    g.steady = pool_take(g.scratch, memos, sizeof *g.steady);
    g.one = pool_word(g.scratch, 1);
    mpz_t z;
    mpz_init(z);
    mpz_mul(z, p, p);
    g.p_squared = pool_integer(g.scratch, z);
    mpz_sub(z, z, p);
    g.off_line = pool_integer(g.scratch, z);
    mpz_clear(z);

    weierstrass F;
    offshoot_list roots = {0};
    start_equation(&F, E, p, k);
    const bool ok = branch_out(&roots, &F, 0, 0, &g);
    if (ok) {
        sort_offshoots(roots, out->branches.items);
        out->roots = keep_offshoots(into, roots);
        count_levels(out, into);
    }
    weierstrass_clear(&F);
    map_clear(&g.shapes, NULL);
    pool_release(g.scratch);
    return ok;
}
