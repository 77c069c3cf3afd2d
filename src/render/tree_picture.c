/* Each branch is a number and a mark in one of several lanes. A line that stays in its lane joins
   two marks. One that moves to the right ends on the number, a cell short of the lane, so that the
   next line can leave that lane in the same row:

       1●     5●
        ├────┐ └────┐
       5●   20●    25●  */
#include "render/tree_picture.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "render/notation.h"
#include "render/wrap.h"

enum {
    UNBOUNDED_WIDTH = 160,
    ROOMY_LANE = 7,
    NARROW_WIDTH = 60,
    LARGEST_WRITTEN_PRIME = 997, /* past it, numbers are written in terms of p */
    TRACE_DIGITS = 7,            /* a longer trace is written as a_p */
    SUM_TERMS = 5,
};

/* The ways to lay a tree out, from the clearest to the narrowest. */
typedef enum { FIT_STRAIGHT, FIT_BENT, FIT_PRUNED } fitting;

typedef enum { MARK_PRUNED = LIFTS_KINDS, MARK_COUNT } extra_mark;

static const struct {
    const char *sign, *ascii;
    tone tone;
} marks[MARK_COUNT] = {
    [LIFTS_NONE] = {"✗", "X", TONE_ALARM},
    [LIFTS_P] = {"○", "o", TONE_GOOD},
    [LIFTS_P_SQUARED] = {"●", "*", TONE_ACCENT},
    [MARK_PRUNED] = {"◆", "#", TONE_MARK},
};

typedef struct {
    const offshoot *shoot;
    size_t lane, parent; /* the latter is an index in the row before */
    size_t mark;
} spot;

typedef struct {
    LIST(spot) spots; /* from left to right */
    bool is_clipped;
} row;

typedef struct {
    const lift_tree *tree;
    pool *pool;
    fitting fitting;
    size_t most_lanes, lanes;
    bool is_clipped;
    bool has_mark[MARK_COUNT];
    row *rows;                         /* by k */
    size_t count_end, margin, spacing; /* where counts end, the first lane is, and lanes repeat */
} layout;

static const tree_branch *branch_at(const layout *l, const offshoot *o)
{
    return &l->tree->branches.items[o->branch];
}

static size_t larger(size_t x, size_t y)
{
    return x > y ? x : y;
}

static bool is_written_out(const mpz_t p)
{
    return mpz_cmp_ui(p, LARGEST_WRITTEN_PRIME) <= 0;
}

static phrase power_phrase(const mpz_t p, int64_t k)
{
    return is_written_out(p) ? brief_power(p, (uint64_t)k)
                             : brief_format("p%s", k > 1 ? brief_raised((uint64_t)k).text : "");
}

/* A positive n as a polynomial in p, such as p²−p. Only a trace makes a coefficient long. */
static phrase polynomial_phrase(const mpz_t n, const mpz_t p)
{
    phrase sum = {""};
    mpz_t rest, digit;
    mpz_init_set(rest, n);
    mpz_init(digit);
    for (int64_t e = 0; mpz_sgn(rest) != 0; e++) {
        mpz_fdiv_qr(rest, digit, rest, p);
        mpz_mul_2exp(digit, digit, 1);
        const bool is_negative = mpz_cmp(digit, p) > 0;
        mpz_fdiv_q_2exp(digit, digit, 1);
        if (is_negative) {
            mpz_sub(digit, p, digit);
            mpz_add_ui(rest, rest, 1);
        }
        const char *sign = is_negative ? "−" : mpz_sgn(rest) != 0 ? "+" : "";
        if (e == 0 && mpz_sizeinbase(digit, 10) > TRACE_DIGITS)
            sum = brief_format("−a_p");
        else if (mpz_sgn(digit) != 0)
            sum = brief_format("%s%s%s%s", sign,
                               e > 0 && mpz_cmp_ui(digit, 1) == 0 ? "" : brief(digit).text,
                               e > 0 ? power_phrase(p, e).text : "", sum.text);
    }
    mpz_clears(rest, digit, NULL);
    return sum;
}

static phrase times_phrase(const mpz_t n, const mpz_t p)
{
    return is_written_out(p) ? brief(n) : polynomial_phrase(n, p);
}

/* The number itself if it has few digits, and otherwise as c·p^e. */
static phrase count_phrase(const mpz_t n, const mpz_t p, size_t digits)
{
    const phrase whole = brief(n);
    if (strlen(whole.text) <= digits)
        return whole;
    mpz_t unit;
    mpz_init(unit);
    const int64_t e = (int64_t)mpz_remove(unit, n, p);
    phrase form = times_phrase(unit, p);
    const bool is_sum = strchr(form.text, '+') != NULL || strstr(form.text, "−") != NULL;
    if (e > 0 && mpz_cmp_ui(unit, 1) == 0)
        form = power_phrase(p, e);
    else if (e > 0)
        form = brief_format(is_sum ? "(%s)·%s" : "%s·%s", form.text, power_phrase(p, e).text);
    mpz_clear(unit);
    return form;
}

static size_t free_lane(const row *r)
{
    return r->spots.count > 0 ? r->spots.items[r->spots.count - 1].lane + 1 : 0;
}

/* Whether all the solutions of a singular branch lift fully, until they die or the tree ends. */
static bool is_chain(const layout *l, const tree_branch *b)
{
    while (b->above.count == 1)
        b = branch_at(l, b->above.items);
    return b->above.count == 0 && b->fate != LIFTS_P;
}

static bool is_pruned(const layout *l, const tree_branch *b)
{
    return l->fitting == FIT_PRUNED && b->above.count > 0 && is_chain(l, b);
}

/* The first lane that is free in this row, and from which its lines would cross no others. */
static size_t first_lane(const layout *l, const tree_branch *b)
{
    const size_t lane = free_lane(&l->rows[b->k]);
    if (b->above.count == 0 || is_pruned(l, b))
        return lane;
    if (l->fitting == FIT_STRAIGHT || !is_chain(l, b))
        return larger(lane, first_lane(l, branch_at(l, b->above.items)));
    return larger(lane + 1, free_lane(&l->rows[b->k + 1])) - 1;
}

static void place(layout *l, offshoot_list shoots, size_t parent, size_t least)
{
    EACH (offshoot, o, shoots) {
        const tree_branch *b = branch_at(l, o);
        row *r = &l->rows[b->k];
        const spot s = {o, larger(least, first_lane(l, b)), parent,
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

static size_t widest_label(const canvas *c, offshoot_list shoots, const mpz_t p)
{
    size_t widest = 0;
    EACH (offshoot, o, shoots)
        widest = larger(widest, canvas_measure(c, times_phrase(o->times, p).text));
    return widest;
}

static phrase level_count(const canvas *c, const lift_tree *t, const tree_level *level)
{
    const bool is_narrow = c->style->width > 0 && c->style->width < NARROW_WIDTH;
    return count_phrase(level->solutions, t->p, is_narrow ? 6 : 10);
}

static layout lay_out(const canvas *c, const lift_tree *t, pool *scratch)
{
    size_t counts = strlen("count");
    size_t label = widest_label(c, t->roots, t->p);
    EACH (tree_level, level, t->levels)
        counts = larger(counts, canvas_measure(c, level_count(c, t, level).text));
    EACH (tree_branch, b, t->branches)
        label = larger(label, widest_label(c, b->above, t->p));
    const size_t moduli = larger(strlen("mod"), canvas_measure(c, power_phrase(t->p, t->k).text));

    const size_t width = c->style->width > 0 ? c->style->width : UNBOUNDED_WIDTH;
    layout blank = {.tree = t, .pool = scratch, .count_end = moduli + 1 + counts};
    blank.margin = blank.count_end + 2 + label;
    blank.spacing = label + 2;
    const size_t room = width > blank.margin ? width - blank.margin - 1 : 0;
    const size_t ellipsis = canvas_measure(c, " …");
    layout l;
    for (size_t attempt = FIT_STRAIGHT;; attempt++) {
        const bool is_last = attempt > FIT_PRUNED;
        l = blank;
        l.fitting = is_last ? FIT_PRUNED : (fitting)attempt;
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

static void put_mark(const canvas *c, size_t mark)
{
    say_in(c, marks[mark].tone, "%s", c->style->ascii ? marks[mark].ascii : marks[mark].sign);
}

static size_t column_of(const layout *l, const spot *s)
{
    return l->margin + s->lane * l->spacing;
}

/* The lines that lead from the row before to row k. */
static void put_lines(const canvas *c, const layout *l, int64_t k)
{
    const row *r = &l->rows[k];
    for (size_t i = 0; i < r->spots.count; i++) {
        const spot *s = &r->spots.items[i];
        const spot *parent = &l->rows[k - 1].spots.items[s->parent];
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

static void put_row(const canvas *c, const layout *l, const tree_level *level)
{
    const lift_tree *t = l->tree;
    const row *r = &l->rows[level->k];
    put(c, power_phrase(t->p, level->k).text);
    paint(c, TONE_STRONG);
    put_right(c, l->count_end, level_count(c, t, level).text);
    paint(c, TONE_PLAIN);
    EACH (spot, s, r->spots) {
        put_right(c, column_of(l, s), times_phrase(s->shoot->times, t->p).text);
        put_mark(c, s->mark);
    }
    if (r->is_clipped) {
        pad_to(c, l->margin + (l->most_lanes - 1) * l->spacing + 2, 1);
        put(c, "…");
    }
    put(c, "\n");
}

/* The count of the deepest of the first levels that makes a short sum, as the picture gives it. */
static void put_worked_sum(const canvas *c, const layout *l)
{
    const lift_tree *t = l->tree;
    int64_t k = t->k < 3 ? t->k : 3;
    while (k > 1 && l->rows[k].spots.count > SUM_TERMS)
        k--;
    if (k == 1 || l->fitting == FIT_PRUNED || l->rows[k].spots.count == 0 || !is_written_out(t->p))
        return;
    say(c, " So mod %s there are ", power_phrase(t->p, k).text);
    EACH (spot, last, l->rows[k].spots) {
        phrase product = brief(last->shoot->times);
        const spot *s = last;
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
    if (mpz_sizeinbase(trace, 10) > TRACE_DIGITS) {
        put(c, "The trace is a_p = ");
        put_number(c, trace);
        put(c, ".\n");
    }
    mpz_clear(trace);
}

static void put_legend(const canvas *c, const layout *l)
{
    const mpz_srcptr p = l->tree->p;
    const phrase square =
        is_written_out(p) ? brief_format("%lu", mpz_get_ui(p) * mpz_get_ui(p)) : power_phrase(p, 2);
    const struct {
        size_t mark;
        phrase meaning;
    } keys[] = {
        {LIFTS_P, brief_format("smooth: it lifts to %s solutions", power_phrase(p, 1).text)},
        {LIFTS_P_SQUARED, brief_format("singular: it lifts to %s solutions", square.text)},
        {MARK_PRUNED, brief_format("like %s, but cut short to fit: it does not fork again",
                                   c->style->ascii ? marks[LIFTS_P_SQUARED].ascii
                                                   : marks[LIFTS_P_SQUARED].sign)},
        {LIFTS_NONE, brief_format("singular: it does not lift, and dies")},
    };
    for (size_t i = 0; i < LENGTH_OF(keys); i++) {
        if (!l->has_mark[keys[i].mark])
            continue;
        put_mark(c, keys[i].mark);
        say(c, "  %s\n", keys[i].meaning.text);
    }
    put_long_trace(c, l->tree);
    put(c, "Like branches are drawn once, with how many grow from one solution.");
    put_worked_sum(c, l);
    put(c, l->is_clipped ? " Some, at …, do not fit this width; the counts include them.\n" : "\n");
}

void put_tree(const canvas *c, const lift_tree *tree, integer_list coefficients)
{
    /* No one else is to break these lines, so the sentences among them are wrapped here. */
    style wrapping = *c->style;
    wrapping.reflows = false;
    const canvas prose = {c->out, &wrapping};
    size_t start = c->out->length;
    put(c, "How the solutions of ");
    put_equation(c, coefficients);
    put(c, " lift at p = ");
    put_number(c, tree->p);
    say(c, tree->reduction == REDUCTION_GOOD ? ", a %s prime:\n" : ", where it has a %s:\n",
        reduction_names[tree->reduction]);
    wrap_canvas(&prose, start);

    pool *scratch = pool_new();
    const layout l = lay_out(c, tree, scratch);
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
