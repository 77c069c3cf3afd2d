/* The curve at its primes, in words: the reduction, its invariants, and what their letters mean. */
#include <inttypes.h>
#include <math.h>

#include "render/bar.h"
#include "render/notation.h"
#include "render/panel_parts.h"

enum { SHARE_CELLS = 10, LEAST_BAR = 4, TALL = 48, FEW_LIFTS = 6 };
enum { LEGEND_DIGITS = 3 }; /* of a prime that leaves its note on one line */

void panel_reduction_type(const canvas *c, const local_data *local)
{
    say_in(c, local->reduction == REDUCTION_GOOD ? TONE_GOOD : TONE_MARK, "%s",
           reduction_names[local->reduction]);
    if (local->row != 0)
        say(c, ", row %" PRId64, local->row);
}

static void put_valuations(const canvas *c, const local_data *local)
{
    put(c, " ");
    if (local->has_short_model)
        say(c, "v(A) = %s, v(B) = %s, ", valuation_phrase(local->v_A).text,
            valuation_phrase(local->v_B).text);
    say(c, "v(%s) = %s\n", discriminant_name(local), valuation_phrase(local->v_disc).text);
}

/* After a scaling, the Kodaira symbol and the depth are no longer those of the typed equation. */
static void put_invariants(const canvas *c, const local_data *local)
{
    const char *indent = local->scalings > 0 ? "  " : " ";
    if (local->minimal_model.count == 0) {
        put(c, " it scales down for ever\n");
        return;
    }
    if (local->scalings > 0) {
        say(c, " not minimal: %" PRId64 " scaling%s\n its minimal model has\n", local->scalings,
            plural(local->scalings));
        say(c, "  %s%s\n", local->minimal_reduction == REDUCTION_GOOD ? "" : "a ",
            local->minimal_reduction == REDUCTION_GOOD ? "good reduction"
                                                       : reduction_names[local->minimal_reduction]);
    }
    if (local->has_fibre)
        say(c, "%sKodaira symbol %s\n", indent, kodaira_phrase(&local->fibre).text);
    if (local->has_depth) {
        put(c, indent);
        put_depth(c, local);
        put(c, "\n");
    }
}

static void put_meaning(const canvas *c, const local_data *local)
{
    const phrase p = panel_number(local->p, "p");
    if (local->reduction == REDUCTION_GOOD)
        say(c, " Every solution mod %s is smooth, so it lifts to %s solutions mod %s².\n", p.text,
            p.text, p.text);
    else
        say(c,
            " Mod %s the curve %s. Above that point, a solution may lift in many ways or in "
            "none.\n",
            p.text, local->reduction == REDUCTION_CUSP ? "has a sharp point" : "crosses itself");
}

static void put_one(const panel_page *page, const local_data *local, bool is_brief)
{
    const canvas *c = page->canvas;
    const phrase title = brief_format("Reduction mod %s", panel_number(local->p, "p").text);
    if (is_brief) {
        panel_heading(page,
                      brief_format("%s: %s", title.text, reduction_names[local->reduction]).text);
        put_valuations(c, local);
        return;
    }
    panel_heading(page, title.text);
    put(c, " ");
    panel_reduction_type(c, local);
    put(c, local->row != 0 ? " of the table\n" : "\n");
    if (page->detail >= DETAIL_SENTENCES)
        put_meaning(c, local);
    put_valuations(c, local);
    put_invariants(c, local);
}

void panel_reduction(const panel_page *page, const local_data *only, bool is_brief)
{
    const canvas *c = page->canvas;
    const view *v = page->view;
    if (only != NULL) {
        put_one(page, only, is_brief);
        return;
    }
    if (v->prime_count == 0 && v->domain.kind != VALUE_NONE)
        return;
    panel_heading(page, v->are_bad_primes && v->locals.count > 0 ? "Reduction at bad primes"
                                                                 : "Reduction");
    if (v->locals.count == 0)
        put(c, v->is_too_large || v->prime_count > 0 ? " too large; see: help local\n"
                                                     : " no prime yet; try: local 5\n");
    size_t shown = 0;
    EACH (local_data, local, v->locals) {
        if (!panel_list_prime(page, local->p, shown++, v->locals.count))
            break;
        panel_reduction_type(c, local);
        put(c, "\n");
        if (page->detail >= DETAIL_VALUES)
            put_valuations(c, local);
    }
}

void panel_lifts(const panel_page *page)
{
    const canvas *c = page->canvas;
    integer_list lifts = page->view->lifts;
    if (c->style->height < TALL && lifts.count > FEW_LIFTS)
        lifts.count = FEW_LIFTS;
    if (lifts.count == 0)
        return;
    mpz_srcptr p = page->view->lifted_at;
    const size_t digits = digit_count(lifts.items[lifts.count - 1]);
    const size_t column = 4 + (digits > 3 ? digits : 3);
    const size_t bar_start = column + SHARE_CELLS + 2;
    if (bar_start > c->style->width)
        return;
    double top = 1;
    for (size_t i = 0; i < lifts.count; i++)
        top = fmax(top, mpz_get_d(lifts.items[i]) / pow(mpz_get_d(p), (double)i + 1));

    panel_heading(page, brief_format("Solutions mod %s^k", brief(p).text).text);
    paint(c, TONE_FAINT);
    put(c, " k");
    put_right(c, column, "N_k");
    put_right(c, column + SHARE_CELLS, "N_k/p^k");
    paint(c, TONE_PLAIN);
    for (size_t i = 0; i < lifts.count; i++) {
        const double share = mpz_get_d(lifts.items[i]) / pow(mpz_get_d(p), (double)i + 1);
        say(c, "\n %zu", i + 1);
        put_right(c, column, brief(lifts.items[i]).text);
        put_right(c, column + SHARE_CELLS, brief_format("%.4g", share).text);
        if (bar_start + LEAST_BAR <= c->style->width) {
            pad_to(c, bar_start, 1);
            put_bar(c, share / top, c->style->width - bar_start, " ");
        }
    }
    put(c, "\n");
}

static bool is_long(integer_list coefficients)
{
    for (size_t i = 0; i < CURVE_A4; i++)
        if (mpz_sgn(coefficients.items[i]) != 0)
            return true;
    return false;
}

void panel_legend(const panel_page *page, const local_data *only, bool is_brief)
{
    const canvas *c = page->canvas;
    if (page->view->locals.count == 0 || (only == NULL && page->detail < DETAIL_VALUES))
        return;
    const bool is_named = only != NULL && !has_more_digits(only->p, LEGEND_DIGITS);
    const phrase p = is_named ? brief(only->p) : brief_format("p");
    if (!is_brief)
        panel_heading(page, "Legend");
    panel_note(c, brief_format("v(n): how often %s divides n", p.text).text);
    if (is_brief)
        return;
    bool has_letters[2] = {false, false};
    EACH (local_data, local, page->view->locals)
        has_letters[local->has_short_model] |= only == NULL || only == local;
    if (has_letters[true] && is_long(page->view->coefficients))
        panel_note(c, "A, B: of the short equation");
    if (has_letters[true])
        panel_note(c, "Δ = 4A³ + 27B²");
    if (has_letters[false])
        panel_note(c, "disc: the discriminant");
    if (only != NULL && only->has_depth && only->eta != 0)
        panel_note(c, "η: +1 split, −1 non-split");
    if (only != NULL && only->has_depth && only->epsilon != 0)
        panel_note(c, "ε: +1 if a double root lifts");
    panel_note(c, "for more: help panel");
}
