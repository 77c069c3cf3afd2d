#include "lift/tree.h"

#include <inttypes.h>
#include <stdlib.h>

#include "arith/valuation.h"
#include "base/memory.h"
#include "base/text.h"

void tree_builder_init(tree_builder *b, lift_tree *out, pool *into, const mpz_t p, int64_t k)
{
    *out = (lift_tree){.p = pool_integer(into, p), .k = k};
    *b = (tree_builder){.tree = out, .pool = into, .scratch = pool_new()};
    const size_t memos = (size_t)((k + 1) * (k + 2));
    b->doomed = pool_take(b->scratch, memos, sizeof *b->doomed);
    b->steady = pool_take(b->scratch, memos, sizeof *b->steady);
    mpz_t z;
    mpz_init(z);
    mpz_mul(z, p, p);
    b->p_squared = pool_integer(b->scratch, z);
    mpz_sub(z, z, p);
    b->off_line = pool_integer(b->scratch, z);
    mpz_clear(z);
}

void tree_builder_clear(tree_builder *b)
{
    map_clear(&b->shapes, NULL);
    pool_release(b->scratch);
}

void tree_add_offshoot(tree_builder *b, offshoot_list *list, int64_t index, const mpz_t times)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i].branch != index)
            continue;
        mpz_t sum;
        mpz_init(sum);
        mpz_add(sum, list->items[i].times, times);
        list->items[i].times = pool_integer(b->scratch, sum);
        mpz_clear(sum);
        return;
    }
    LIST_ADD(b->scratch, *list, (offshoot){index, pool_integer(b->scratch, times)});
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

int64_t tree_branch_of(tree_builder *b, int64_t k, lift_fate fate, offshoot_list above)
{
    lift_tree *t = b->tree;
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
    const size_t index = map_index(&b->shapes, text_view(&shape));
    if (index == t->branches.count) {
        map_put(&b->shapes, text_view(&shape), NULL);
        made.above = keep_offshoots(b->pool, above);
        LIST_ADD(b->pool, t->branches, made);
    }
    text_clear(&shape);
    return (int64_t)index;
}

int64_t tree_doomed_branch(tree_builder *b, int64_t k, int64_t c)
{
    const int64_t depth = b->tree->k;
    int64_t *known = &b->doomed[k * (depth + 2) + valuation_min(c, depth + 1)];
    if (*known == 0) {
        offshoot_list above = {0};
        if (k < c && k < depth)
            tree_add_offshoot(b, &above, tree_doomed_branch(b, k + 1, c), b->p_squared);
        *known = 1 + tree_branch_of(b, k, k < c ? LIFTS_P_SQUARED : LIFTS_NONE, above);
    }
    return *known - 1;
}

int64_t tree_steady_branch(tree_builder *b, int64_t k, int64_t c)
{
    const int64_t depth = b->tree->k;
    int64_t *known = &b->steady[k * (depth + 2) + valuation_min(c, depth + 1)];
    if (*known == 0) {
        offshoot_list above = {0};
        if (k < depth)
            tree_add_offshoot(b, &above, tree_steady_branch(b, k + 1, c + 1), b->tree->p);
        if (k < depth && k < c)
            tree_add_offshoot(b, &above, tree_doomed_branch(b, k + 1, c), b->off_line);
        *known = 1 + tree_branch_of(b, k, k < c ? LIFTS_P_SQUARED : LIFTS_P, above);
    }
    return *known - 1;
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

void tree_finish(tree_builder *b, offshoot_list roots)
{
    sort_offshoots(roots, b->tree->branches.items);
    b->tree->roots = keep_offshoots(b->pool, roots);
    count_levels(b->tree, b->pool);
}
