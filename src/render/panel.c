/* Which sections the panel has, and in how much detail. */
#include <string.h>

#include "render/notation.h"
#include "render/panel_parts.h"
#include "render/wrap.h"

enum { MOST_EQUATION_LINES = 3, LONGEST_NUMBER_BITS = 40 };

static size_t lines_in(const canvas *c)
{
    size_t count = 0;
    for (const char *at = text_view(c->out); (at = strchr(at, '\n')) != NULL; at++)
        count++;
    return count;
}

/* Cuts off the lines after the first `count`, and marks the last that stays. */
static void keep_lines(const canvas *c, size_t count)
{
    if (lines_in(c) <= count)
        return;
    const char *end = strchr(text_view(c->out), '\n');
    for (; count > 1; count--)
        end = strchr(end + 1, '\n');
    text_truncate(c->out, (size_t)(end - text_view(c->out)));
    paint(c, TONE_PLAIN);
    put(c, " …");
    wrap_clip(c);
    put(c, "\n");
}

/* Wraps the lines, and clips those that a long number still makes too wide. */
static void fit_lines(const canvas *c)
{
    wrap_canvas(c, 0);
    text wrapped = *c->out;
    *c->out = (text){0};
    for (const char *line = text_view(&wrapped); *line != '\0'; line += strcspn(line, "\n") + 1) {
        text_add_bytes(c->out, line, strcspn(line, "\n"));
        wrap_clip(c);
        put(c, "\n");
    }
    text_clear(&wrapped);
}

void panel_heading(const panel_page *page, const char *title)
{
    const canvas *c = page->canvas;
    put(c, c->out->length > 0 && page->detail >= DETAIL_SPACED ? "\n" : "");
    say_in(c, TONE_STRONG, "%s", title);
    put(c, "\n");
}

phrase panel_number(const mpz_t n, const char *name)
{
    return mpz_sizeinbase(n, 2) <= LONGEST_NUMBER_BITS ? brief(n) : brief_format("%s", name);
}

static void put_variable(const canvas *c, const char *name, mpz_srcptr n)
{
    if (n == NULL)
        say(c, "no %s yet", name);
    else if (mpz_sizeinbase(n, 2) > LONGEST_NUMBER_BITS)
        say(c, "%s of %zu bits", name, mpz_sizeinbase(n, 2));
    else
        say(c, "%s = %s", name, brief(n).text);
}

static void put_variables(const canvas *c, const view *v)
{
    if (v->p == NULL && v->k == NULL) {
        put(c, "lift has no p or k yet");
        return;
    }
    put(c, v->p != NULL ? "lift uses " : "lift has ");
    put_variable(c, "p", v->p);
    put(c, ", ");
    put_variable(c, "k", v->k);
}

static void put_curve(const panel_page *page, bool is_stepping)
{
    const canvas *c = page->canvas;
    panel_heading(page, "Curve");
    put(c, " ");
    if (page->view->coefficients.count == 0) {
        put(c, "none yet; try: curve 2 3\n");
        return;
    }
    put_equation(c, page->view->coefficients);
    put(c, "\n");
    fit_lines(c);
    keep_lines(c, 1 + (page->detail >= DETAIL_SENTENCES ? 2 : 1) * (size_t)MOST_EQUATION_LINES);
    if (!is_stepping) {
        put(c, " ");
        put_variables(c, page->view);
        put(c, "\n");
    }
}

static const local_data *only_prime(const view *v, const panel_place *at)
{
    return at->local == NULL && v->prime_count == 1 ? v->locals.items : at->local;
}

static void compose(const panel_page *page, const panel_moment *moment)
{
    const view *v = page->view;
    const bool is_stepping = moment->steps.count > 0;
    panel_place at = panel_place_at(v, moment);
    const local_data *only = only_prime(v, &at);
    if (!is_stepping && only != NULL && only->row != 0 &&
        (moment->in_lesson || page->detail >= DETAIL_TABLE))
        at = (panel_place){
            .at_cusp = true, .first_row = only->row, .last_row = only->row, .arrived = true};
    const bool is_crowded = at.at_cusp && page->detail < DETAIL_TABLE;
    const bool is_brief = is_stepping && is_crowded;

    put_curve(page, is_stepping);
    if (v->coefficients.count > 0)
        panel_reduction(page, only, is_brief);
    if (at.k > 0)
        panel_progress(page, &at);
    if (at.at_cusp)
        panel_cusp_table(page, &at);
    if (page->detail >= DETAIL_LIFTS && !is_stepping)
        panel_lifts(page);
    if (at.k == 0 && !is_crowded)
        panel_bars(page, moment->forming);
    if (page->detail >= DETAIL_LEGEND)
        panel_legend(page, only, is_crowded);
    fit_lines(page->canvas);
}

void render_panel(const canvas *c, const view *v, const panel_moment *moment)
{
    style look = *c->style;
    look.digits = look.width - 2;
    look.reflows = false;
    const canvas panel = {c->out, &look};
    for (panel_detail detail = DETAIL_LIFTS;; detail--) {
        text_truncate(c->out, 0);
        compose(&(panel_page){&panel, v, detail}, moment);
        if (lines_in(c) <= look.height || detail == DETAIL_BARE)
            break;
    }
    keep_lines(&panel, look.height);
}

void render_summary(const canvas *c, const view *v, const panel_moment *moment)
{
    style look = *c->style;
    look.digits = look.width;
    const canvas line = {c->out, &look};
    const panel_place at = panel_place_at(v, moment);
    const local_data *only = only_prime(v, &at);
    if (v->coefficients.count == 0) {
        put(c, "No curve yet; try: curve 2 3");
    } else if (at.k > 0) {
        panel_congruence(&line, v, &at);
        put(c, " • total ");
        panel_total(&line, &at, false);
    } else {
        put_equation(&line, v->coefficients);
        for (size_t i = 0; i < 2; i++)
            if ((i == 0 ? v->p : v->k) != NULL) {
                put(c, i == 0 || v->p == NULL ? " • " : ", ");
                put_variable(c, i == 0 ? "p" : "k", i == 0 ? v->p : v->k);
            }
        EACH (local_data, local, v->locals)
            if (only == NULL || only == local) {
                say(c, " • mod %s: ", panel_number(local->p, "p").text);
                panel_reduction_type(c, local);
            }
    }
    wrap_clip(c);
}
