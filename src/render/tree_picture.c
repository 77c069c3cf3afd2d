/* Each branch is a number and a mark in one of several lanes. A line that stays in its lane joins
   two marks. One that moves to the right ends on the number, a cell short of the lane, so that the
   next line can leave that lane in the same row:

       1◆     5◆
        ├────┐ └────┐
       5◆   20◆    25◆  */
#include "render/tree_picture.h"

#include "base/memory.h"
#include "render/notation.h"
#include "render/tree_labels.h"
#include "render/tree_layout.h"
#include "render/wrap.h"

enum { SUM_TERMS = 5 };

/* Smooth and singular look as they do in a plot. */
static const struct {
    const char *sign, *ascii;
    tone tone;
} marks[MARK_COUNT] = {
    [LIFTS_NONE] = {"✗", "X", TONE_PLAIN},
    [LIFTS_P] = {"●", "*", TONE_ACCENT},
    [LIFTS_P_SQUARED] = {"◆", "@", TONE_ALARM},
    [MARK_PRUNED] = {"◇", "#", TONE_MARK},
};

static void put_mark(const canvas *c, size_t mark)
{
    say_in(c, marks[mark].tone, "%s", c->style->ascii ? marks[mark].ascii : marks[mark].sign);
}

static size_t column_of(const tree_layout *l, const tree_spot *s)
{
    return l->margin + s->lane * l->spacing;
}

/* The lines that lead from the row before to row k. */
static void put_lines(const canvas *c, const tree_layout *l, int64_t k)
{
    const tree_row *r = &l->rows[k];
    for (size_t i = 0; i < r->spots.count; i++) {
        const tree_spot *s = &r->spots.items[i];
        const tree_spot *parent = &l->rows[k - 1].spots.items[s->parent];
        const bool is_first = i == 0 || s[-1].parent != s->parent;
        const bool is_last = i + 1 == r->spots.count || s[1].parent != s->parent;
        const bool is_straight = s->lane == parent->lane;
        if (is_first) {
            pad_to(c, column_of(l, parent), 0);
            put(c, !is_straight ? "└" : is_last ? "│" : "├");
        }
        if (is_straight)
            continue;
        for (size_t at = canvas_column(c); at + 1 < column_of(l, s); at++)
            put(c, "─");
        put(c, is_last ? "┐" : "┬");
    }
    put(c, "\n");
}

static void put_row(const canvas *c, const tree_layout *l, const tree_level *level)
{
    const lift_tree *t = l->tree;
    const tree_row *r = &l->rows[level->k];
    put(c, tree_power_phrase(t->p, level->k).text);
    paint(c, TONE_STRONG);
    put_right(c, l->count_end, tree_level_count(c, &l->labels, level).text);
    paint(c, TONE_PLAIN);
    EACH (tree_spot, s, r->spots) {
        put_right(c, column_of(l, s), tree_times_phrase(s->shoot->times, &l->labels).text);
        put_mark(c, s->mark);
    }
    if (r->is_clipped) {
        pad_to(c, l->margin + (l->most_lanes - 1) * l->spacing + 2, 1);
        put(c, "…");
    }
    put(c, "\n");
}

/* The count of the deepest of the first levels that makes a short sum, as the picture gives it. */
static void put_worked_sum(const canvas *c, const tree_layout *l)
{
    const lift_tree *t = l->tree;
    int64_t k = t->k < 3 ? t->k : 3;
    while (k > 1 && l->rows[k].spots.count > SUM_TERMS)
        k--;
    if (k == 1 || l->fitting == FIT_PRUNED || l->rows[k].spots.count == 0 ||
        !tree_is_written_out(t->p)) {
        put(c, ", to get a row's count.");
        return;
    }
    say(c, ": mod %s there are ", tree_power_phrase(t->p, k).text);
    EACH (tree_spot, last, l->rows[k].spots) {
        phrase product = brief(last->shoot->times);
        const tree_spot *s = last;
        for (int64_t level = k - 1; level > 0; level--) {
            s = &l->rows[level].spots.items[s->parent];
            product = brief_format("%s·%s", brief(s->shoot->times).text, product.text);
        }
        say(c, "%s%s", last == l->rows[k].spots.items ? "" : " + ", product.text);
    }
    say(c, " = %s.", brief(t->levels.items[k - 1].solutions).text);
}

static void put_long_trace(const canvas *c, const lift_tree *t)
{
    mpz_t trace;
    mpz_init(trace);
    mpz_sub(trace, t->p, t->levels.items[0].solutions);
    if (has_more_digits(trace, TREE_TRACE_DIGITS)) {
        put(c, "The trace is a_p = ");
        put_number(c, trace);
        put(c, ".\n");
    }
    mpz_clear(trace);
}

static void put_legend(const canvas *c, const tree_layout *l)
{
    const mpz_srcptr p = l->tree->p;
    const struct {
        size_t mark;
        phrase meaning;
    } keys[] = {
        {LIFTS_P, tree_fate_phrase(LIFTS_P, p)},
        {LIFTS_P_SQUARED, tree_fate_phrase(LIFTS_P_SQUARED, p)},
        {MARK_PRUNED, brief_format("like %s, but cut short to fit: it does not fork again",
                                   c->style->ascii ? marks[LIFTS_P_SQUARED].ascii
                                                   : marks[LIFTS_P_SQUARED].sign)},
        {LIFTS_NONE, tree_fate_phrase(LIFTS_NONE, p)},
    };
    for (size_t i = 0; i < LENGTH_OF(keys); i++) {
        if (!l->has_mark[keys[i].mark])
            continue;
        put_mark(c, keys[i].mark);
        say(c, "  %s\n", keys[i].meaning.text);
    }
    if (l->labels.has_trace)
        put_long_trace(c, l->tree);
    put(c, TREE_READING);
    put_worked_sum(c, l);
    put(c, l->is_clipped ? " Some, at …, do not fit this width; the counts include them.\n" : "\n");
}

void put_tree(const canvas *c, const lift_tree *tree, const count_subject *of,
              reduction_type reduction)
{
    /* No one else is to break these lines, so the sentences among them are wrapped here. */
    style wrapping = *c->style;
    wrapping.reflows = false;
    const canvas prose = {c->out, &wrapping};
    size_t start = c->out->length;
    put(c, "How the solutions of ");
    put_curve_of(c, of);
    put(c, " lift at p = ");
    put_number(c, tree->p);
    if (of->plane != NULL)
        put(c, ":\n");
    else
        say(c, reduction == REDUCTION_GOOD ? ", a %s prime:\n" : ", where it has a %s:\n",
            reduction_names[reduction]);
    wrap_canvas(&prose, start);

    pool *scratch = pool_new();
    const tree_layout l = tree_lay_out(c, tree, of->plane == NULL, scratch);
    paint(c, TONE_FAINT);
    put(c, "mod");
    put_right(c, l.count_end, "count");
    paint(c, TONE_PLAIN);
    put(c, "\n");
    EACH (tree_level, level, tree->levels) {
        if (level->k > 1 && l.rows[level->k].spots.count > 0)
            put_lines(c, &l, level->k);
        put_row(c, &l, level);
    }

    start = c->out->length;
    if (tree->roots.count > 0)
        put_legend(c, &l);
    else
        say(c, "There is no solution mod %s, so there is none to lift.\n", brief(tree->p).text);
    wrap_canvas(&prose, start);
    pool_release(scratch);
}
