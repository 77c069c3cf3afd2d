/* Which sections the panel has, and in how much detail. */
#include "render/panel.h"

#include "render/notation.h"
#include "render/panel_parts.h"
#include "render/wrap.h"

enum { MOST_EQUATION_LINES = 3 };

static void put_variable(const canvas *c, const char *before, const char *name, const mpz_t n)
{
    if (mpz_sizeinbase(n, 2) > PANEL_NUMBER_BITS)
        say(c, "%s%s of %zu bits", before, name, mpz_sizeinbase(n, 2));
    else
        say(c, "%s%s = %s", before, name, brief(n).text);
}

/* Those of p and k that have a value. False if neither has. */
static bool put_variables(const canvas *c, const char *before, const view *v)
{
    if (v->p != NULL)
        put_variable(c, before, "p", v->p);
    if (v->k != NULL)
        put_variable(c, v->p != NULL ? ", " : before, "k", v->k);
    return v->p != NULL || v->k != NULL;
}

static bool has_curve(const view *v)
{
    return v->coefficients.count > 0 || v->plane != NULL;
}

static void put_own_equation(const canvas *c, const view *v)
{
    if (v->plane == NULL) {
        put_typed_equation(c, v->typed, v->domain);
        return;
    }
    put_plane(c, v->plane);
    put_own_domain(c, v->domain);
}

static void put_curve(const panel_page *page, bool is_stepping)
{
    const canvas *c = page->canvas;
    panel_heading(page, "Curve");
    put(c, " ");
    if (!has_curve(page->view)) {
        put(c, "none yet; try: curve 2 3\n");
        return;
    }
    put_own_equation(c, page->view);
    put(c, "\n");
    panel_cut(c, 1 + (page->detail >= DETAIL_SENTENCES ? 2 : 1) * (size_t)MOST_EQUATION_LINES);
    if (!is_stepping && put_variables(c, " lift uses ", page->view))
        put(c, "\n");
}

static const local_data *only_prime(const view *v, const panel_place *at)
{
    return at->local == NULL && v->prime_count == 1 ? v->locals.items : at->local;
}

/* Nothing can be typed while a lesson or `step` has the keys. */
static bool is_at_prompt(const panel_moment *moment)
{
    return moment->steps.count == 0 && !moment->in_group && !moment->in_lesson;
}

static void compose(const panel_page *page, const panel_moment *moment)
{
    const view *v = page->view;
    const bool is_stepping = moment->steps.count > 0 || moment->in_group;
    panel_place at = panel_place_at(v, moment);
    const local_data *only = only_prime(v, &at);
    if (!is_stepping && only != NULL && only->row != 0 &&
        (moment->in_lesson || page->detail >= DETAIL_TABLE))
        at = (panel_place){
            .at_cusp = true, .first_row = only->row, .last_row = only->row, .arrived = true};
    const bool is_crowded = at.at_cusp && page->detail < DETAIL_TABLE;
    const bool is_brief = is_stepping && is_crowded;

    if (has_curve(v) || is_at_prompt(moment))
        put_curve(page, is_stepping);
    if (v->plane != NULL)
        panel_plane_reduction(page, at.p);
    else if (v->coefficients.count > 0)
        panel_reduction(page, only, is_brief);
    if (at.k > 0)
        panel_progress(page, &at);
    if (at.at_cusp)
        panel_cusp_table(page, &at);
    if (page->detail >= DETAIL_LIFTS && !is_stepping)
        panel_lifts(page);
    if (at.k == 0 && !is_crowded && !moment->in_group)
        panel_bars(page, moment->forming);
    if (page->detail >= DETAIL_LEGEND && v->plane != NULL)
        panel_plane_legend(page);
    else if (page->detail >= DETAIL_LEGEND)
        panel_legend(page, only, is_crowded);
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
        if (panel_lines(&panel) <= look.height || detail == DETAIL_BARE)
            break;
    }
    panel_cut(&panel, look.height);
}

void render_summary(const canvas *c, const view *v, const panel_moment *moment)
{
    style look = *c->style;
    look.digits = look.width;
    const canvas line = {c->out, &look};
    const panel_place at = panel_place_at(v, moment);
    const local_data *only = only_prime(v, &at);
    if (!has_curve(v)) {
        put(c, is_at_prompt(moment) ? "No curve yet; try: curve 2 3" : "");
    } else if (at.k > 0 && v->plane != NULL) {
        /* The total comes first, as a polynomial may fill the line. */
        put(c, "total ");
        panel_total(&line, &at, false);
        put(c, " • ");
        panel_congruence(&line, v, &at);
    } else if (at.k > 0) {
        panel_congruence(&line, v, &at);
        put(c, " • total ");
        panel_total(&line, &at, false);
    } else {
        put_own_equation(&line, v);
        put_variables(c, " • ", v);
        EACH (local_data, local, v->locals)
            if (only == NULL || only == local) {
                say(c, " • mod %s: ", panel_number(local->p, "p").text);
                panel_reduction_type(c, local);
            }
        EACH (plane_local, local, v->plane_locals) {
            say(c, " • mod %s: ", panel_number(local->p, "p").text);
            panel_singularities(c, local);
        }
    }
    wrap_clip(c);
}
