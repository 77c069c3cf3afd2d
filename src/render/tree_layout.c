#include "render/tree_layout.h"

#include <string.h>

enum { UNBOUNDED_WIDTH = 160, ROOMY_LANE = 7 };

static const tree_branch *branch_at(const tree_layout *l, const offshoot *o)
{
    return &l->tree->branches.items[o->branch];
}

static size_t larger(size_t x, size_t y)
{
    return x > y ? x : y;
}

static size_t free_lane(const tree_row *r)
{
    return r->spots.count > 0 ? r->spots.items[r->spots.count - 1].lane + 1 : 0;
}

/* Whether all the solutions of a singular branch lift fully, until they die or the tree ends. */
static bool is_chain(const tree_layout *l, const tree_branch *b)
{
    while (b->above.count == 1)
        b = branch_at(l, b->above.items);
    return b->above.count == 0 && b->fate != LIFTS_P;
}

static bool is_pruned(const tree_layout *l, const tree_branch *b)
{
    return l->fitting == FIT_PRUNED && b->above.count > 0 && is_chain(l, b);
}

/* The first lane that is free in this row, and from which its lines would cross no others. */
static size_t first_lane(const tree_layout *l, const tree_branch *b)
{
    const size_t lane = free_lane(&l->rows[b->k]);
    if (b->above.count == 0 || is_pruned(l, b))
        return lane;
    if (l->fitting == FIT_STRAIGHT || !is_chain(l, b))
        return larger(lane, first_lane(l, branch_at(l, b->above.items)));
    return larger(lane + 1, free_lane(&l->rows[b->k + 1])) - 1;
}

static void place(tree_layout *l, offshoot_list shoots, size_t parent, size_t least)
{
    EACH (offshoot, o, shoots) {
        const tree_branch *b = branch_at(l, o);
        tree_row *r = &l->rows[b->k];
        const tree_spot s = {o, larger(least, first_lane(l, b)), parent,
                             is_pruned(l, b) ? MARK_PRUNED : (size_t)b->fate};
        if (s.lane >= l->most_lanes) {
            l->is_clipped = true;
            for (int64_t k = b->k; k <= b->reach && k <= l->tree->k; k++)
                l->rows[k].is_clipped = true;
            return; /* none of the later ones reaches further */
        }
        LIST_ADD(l->pool, r->spots, s);
        l->lanes = larger(l->lanes, s.lane + 1);
        l->has_mark[s.mark] = true;
        if (s.mark != MARK_PRUNED)
            place(l, b->above, r->spots.count - 1, s.lane);
    }
}

static size_t widest_label(const canvas *c, offshoot_list shoots, const tree_layout *l)
{
    size_t widest = 0;
    EACH (offshoot, o, shoots)
        widest = larger(widest, canvas_measure(c, tree_times_phrase(o->times, &l->labels).text));
    return widest;
}

tree_layout tree_lay_out(const canvas *c, const lift_tree *t, bool has_trace, pool *scratch)
{
    tree_layout blank = {.tree = t, .pool = scratch, .labels = {t->p, has_trace}};
    size_t counts = strlen("count");
    size_t label = widest_label(c, t->roots, &blank);
    EACH (tree_level, level, t->levels)
        counts = larger(counts, canvas_measure(c, tree_level_count(c, &blank.labels, level).text));
    EACH (tree_branch, b, t->branches)
        label = larger(label, widest_label(c, b->above, &blank));
    const size_t moduli =
        larger(strlen("mod"), canvas_measure(c, tree_power_phrase(t->p, t->k).text));

    const size_t width = c->style->width > 0 ? c->style->width : UNBOUNDED_WIDTH;
    blank.count_end = moduli + 1 + counts;
    blank.margin = blank.count_end + 2 + label;
    blank.spacing = label + 2;
    const size_t room = width > blank.margin ? width - blank.margin - 1 : 0;
    const size_t ellipsis = canvas_measure(c, " …");
    tree_layout l;
    for (size_t attempt = FIT_STRAIGHT;; attempt++) {
        const bool is_last = attempt > FIT_PRUNED;
        l = blank;
        l.fitting = is_last ? FIT_PRUNED : (tree_fitting)attempt;
        l.most_lanes = 1 + (is_last ? larger(room, ellipsis) - ellipsis : room) / l.spacing;
        l.rows = pool_take(scratch, (size_t)t->k + 1, sizeof *l.rows);
        place(&l, t->roots, 0, 0);
        if (!l.is_clipped || is_last)
            break;
    }
    while (!l.is_clipped && l.spacing < ROOMY_LANE && (l.spacing + 1) * l.lanes <= room) {
        l.margin += l.spacing == blank.spacing;
        l.spacing++;
    }
    return l;
}
