/* The panel during `step`: the congruence that has been reached, the total, and the cusp table. */
#include <inttypes.h>

#include "base/memory.h"
#include "curve/cusp_table.h"
#include "render/notation.h"
#include "render/panel_parts.h"

enum { MOST_PARTS = 4, MOST_LINES = 6 };

/* Whether a step turns to another prime, or from the primes to their product. */
static bool starts_afresh(step_list steps, size_t at)
{
    const step *s = &steps.items[at];
    while (at > 0 && steps.items[--at].p == NULL)
        continue;
    mpz_srcptr before = steps.items[at].p;
    return s->kind == STEP_PRODUCT || s->kind == STEP_REPEATED_TOTAL ||
           (s->p != NULL && before != NULL && mpz_cmp(s->p, before) != 0);
}

/* The count at one prime starts at `first`. It has a total if one of its steps has a share. */
static int64_t exponent_of_count(step_list steps, size_t first)
{
    int64_t k = 0;
    for (size_t i = first; i < steps.count && (i == first || !starts_afresh(steps, i)); i++) {
        k = k == 0 && steps.items[i].p != NULL ? steps.items[i].k : k;
        if (steps.items[i].share != NULL)
            return k;
    }
    return 0;
}

static void follow_table(panel_place *at, const step *s)
{
    /* By the power of p that the equation has been divided by. */
    static const int64_t exits[][2] = {[2] = {2, 3}, {4, 4}, {5, 5}, {6, 7}, {8, 8}};
    if (s->kind == STEP_CUSP) {
        at->at_cusp = true;
        at->first_row = 1;
        at->last_row = CUSP_ROW_NONMINIMAL;
        at->arrived = false;
    } else if (s->kind == STEP_ROW || s->kind == STEP_BELOW_THRESHOLD) {
        at->first_row = at->last_row = s->as.row.row;
        at->arrived = true;
    } else if (!at->arrived && s->congruence != NULL &&
               s->congruence->whole.c < (int64_t)LENGTH_OF(exits)) {
        at->first_row = exits[s->congruence->whole.c][0];
    }
}

panel_place panel_place_at(const view *v, const panel_moment *moment)
{
    panel_place at = {0};
    size_t first = 0;
    for (size_t i = 0; i < moment->steps.count && i <= moment->at; i++) {
        const step *s = &moment->steps.items[i];
        if (starts_afresh(moment->steps, i)) {
            at = (panel_place){0};
            first = i;
        }
        EACH (local_data, local, v->locals)
            if (s->p != NULL && mpz_cmp(local->p, s->p) == 0)
                at.local = local;
        at.p = s->p != NULL ? s->p : at.p;
        at.reached = s->congruence != NULL || s->stage != NULL ? s : at.reached;
        at.reached = s->kind == STEP_PLANE_REST || s->kind == STEP_PLANE_RECURRENCE ||
                             s->kind == STEP_PLANE_SUM
                         ? NULL
                         : at.reached;
        at.done = (step_list){moment->steps.items + first, i + 1 - first};
        follow_table(&at, s);
    }
    at.equation = moment->equation;
    at.k = at.local != NULL || (v->plane != NULL && at.p != NULL)
               ? exponent_of_count(moment->steps, first)
               : 0;
    return at;
}

void panel_congruence(const canvas *c, const view *v, const panel_place *at)
{
    if (v->plane != NULL) {
        put_in_letters(c, at->reached != NULL ? at->reached->stage->f : v->plane->f, "xy");
        put(c, " ≡ 0");
    } else if (at->equation != NULL) {
        put(c, at->equation);
    } else {
        put_equation(c, v->coefficients);
    }
    put(c, " (mod ");
    put_power(c, at->p, at->reached == NULL ? at->k : at->reached->k > 0 ? at->reached->k : 0);
    put(c, ")");
}

static bool adds_something(const step *s)
{
    return s->share != NULL && mpz_sgn(s->share->adds.coefficient) != 0;
}

void panel_total(const canvas *c, const panel_place *at, bool with_parts)
{
    mpz_srcptr p = at->p;
    amount total;
    amount_init(&total);
    size_t parts = 0;
    EACH (step, s, at->done)
        if (adds_something(s)) {
            amount_add(&total, s->share->adds.coefficient, s->share->adds.exponent, p);
            parts++;
        }
    amount_normalize(&total, p);
    size_t left = with_parts && parts > 1 && parts <= MOST_PARTS ? parts : 0;
    EACH (step, s, at->done)
        if (left > 0 && adds_something(s)) {
            put_form_value(c, &s->share->adds);
            put(c, --left > 0 ? " + " : " = ");
        }
    paint(c, TONE_ACCENT);
    put_form_value(c, &(amount_form){total.coefficient, p, total.exponent});
    paint(c, TONE_PLAIN);
    amount_clear(&total);
}

static void put_weight(const canvas *c, const step *reached)
{
    const amount_form weight =
        reached->stage != NULL ? reached->stage->weight
                               : (amount_form){NULL, reached->p, reached->congruence->multiplicity};
    const bool is_power = weight.coefficient == NULL || mpz_cmp_ui(weight.coefficient, 1) == 0;
    if (is_power && weight.exponent == 0)
        return;
    put(c, " a solution counts ");
    if (is_power)
        put_power(c, weight.p, weight.exponent);
    else
        put_form(c, &weight);
    put(c, " times\n");
}

void panel_progress(const panel_page *page, const panel_place *at)
{
    const canvas *c = page->canvas;
    panel_heading(page, "Current congruence");
    const size_t before = panel_lines(c);
    put(c, " ");
    panel_congruence(c, page->view, at);
    put(c, "\n");
    if (page->view->plane != NULL)
        panel_cut(c, before + (page->detail >= DETAIL_SENTENCES ? 2 : 1) * (size_t)MOST_LINES);
    if (at->reached != NULL && at->reached->k > 0)
        put_weight(c, at->reached);
    panel_heading(page, "Running total");
    put(c, " ");
    panel_total(c, at, page->detail > DETAIL_BARE);
    put(c, "\n");
}

void panel_cusp_table(const panel_page *page, const panel_place *at)
{
    static const char *const rows[][3] = {
        {"≥1", "1", "II"},  {"1", "≥2", "III"},  {"≥2", "2", "IV"},  {"≥2", "≥3", "I*, if not 5-8"},
        {"≥3", "4", "IV*"}, {"3", "≥5", "III*"}, {"≥4", "5", "II*"}, {"≥4", "≥6", "scale down"},
    };
    const canvas *c = page->canvas;
    panel_heading(page, "Cusp table");
    say_in(c, TONE_FAINT, "row v(A) v(B) h Kodaira");
    for (int row = 1; row <= CUSP_ROW_NONMINIMAL; row++) {
        const bool here = row >= at->first_row && row <= at->last_row;
        put(c, "\n");
        paint(c, here ? TONE_ACCENT : TONE_FAINT);
        say(c, "%s %d", !here ? " " : at->arrived ? "▶" : "?", row);
        put_right(c, 8, rows[row - 1][0]);
        put_right(c, 12, rows[row - 1][1]);
        say(c, "  %d %s", cusp_threshold(row), rows[row - 1][2]);
        paint(c, TONE_PLAIN);
    }
    put(c, "\n");
    say_in(c, TONE_FAINT, at->arrived ? " ▶ marks this cusp's row" : " ? marks the possible rows");
    put(c, "\n");
    if (page->detail >= DETAIL_LEGEND) {
        say_in(c, TONE_FAINT, " h: the formula needs k ≥ h");
        put(c, "\n");
    }
}
