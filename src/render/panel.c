/* The panel: the curve, its reduction, and below them the sizes or, in `step`, the cusp table. */
#include "render/panel.h"

#include <inttypes.h>
#include <string.h>

#include "render/notation.h"
#include "render/wrap.h"

enum { PANEL_DIGITS = 30, MOST_EQUATION_LINES = 4, ROOMY_HEIGHT = 32, LEAST_BARS = 6 };

static size_t lines_in(const canvas *c)
{
    size_t count = 0;
    for (const char *at = text_view(c->out); (at = strchr(at, '\n')) != NULL; at++)
        count++;
    return count;
}

static void keep_lines(const canvas *c, size_t count)
{
    const char *at = text_view(c->out);
    for (; count > 0 && strchr(at, '\n') != NULL; count--)
        at = strchr(at, '\n') + 1;
    text_truncate(c->out, (size_t)(at - text_view(c->out)));
}

static void heading(const canvas *c, const char *title)
{
    put(c, c->out->length > 0 && c->style->height >= ROOMY_HEIGHT ? "\n" : "");
    say_in(c, TONE_STRONG, "%s", title);
    put(c, "\n");
}

static void put_curve(const canvas *c, const view *v)
{
    heading(c, "Curve");
    const size_t start = c->out->length;
    put(c, " ");
    if (v->coefficients.count > 0)
        put_equation(c, v->coefficients);
    else
        put(c, "none yet; try: curve 2 3");
    put(c, "\n");
    wrap_canvas(c, start);
    keep_lines(c, 1 + MOST_EQUATION_LINES);
}

static phrase prime_phrase(const local_data *local)
{
    const size_t bits = mpz_sizeinbase(local->p, 2);
    return bits <= 40 ? brief(local->p) : brief_format("p (%zu bits)", bits);
}

static void put_type(const canvas *c, const local_data *local)
{
    say_in(c, local->reduction == REDUCTION_GOOD ? TONE_GOOD : TONE_MARK, "%s",
           reduction_names[local->reduction]);
    if (local->row != 0)
        say(c, " • row %" PRId64, local->row);
    if (local->has_fibre)
        say(c, " • %s", kodaira_phrase(&local->fibre).text);
    put(c, "\n");
}

static void put_valuations(const canvas *c, const local_data *local, const char *indent)
{
    put(c, indent);
    if (local->has_short_model)
        say(c, "v(A) %s  v(B) %s  ", valuation_phrase(local->v_A).text,
            valuation_phrase(local->v_B).text);
    say(c, "v(%s) %s\n", discriminant_name(local), valuation_phrase(local->v_disc).text);
    if (local->reduction == REDUCTION_GOOD)
        return;
    say(c, "%sscalings %s", indent, valuation_phrase(local->scalings).text);
    if (local->has_depth) {
        put(c, "  ");
        put_depth(c, local, " ", "  ");
    }
    put(c, "\n");
}

static void put_reduction(const canvas *c, const view *v, const local_data *only)
{

    const size_t count = v->prime_count;
    only = count == 1 ? v->locals.items : only;
    if (only != NULL) {
        heading(c, brief_format("Reduction at %s", prime_phrase(only).text).text);
        put(c, " ");
        put_type(c, only);
        heading(c, "Valuations");
        put_valuations(c, only, " ");
        return;
    }
    heading(c, "Reduction");
    if (v->locals.count == 0)
        put(c, v->is_too_large || count > 0 ? " too large here: ask local\n"
                                            : " no prime yet; try: local 5\n");
    const size_t reserved = lines_in(c) + LEAST_BARS + 3;
    const size_t room = c->style->height > reserved ? c->style->height - reserved : 1;
    size_t shown = 0;
    EACH (local_data, local, v->locals) {
        if ((++shown == room || shown == v->locals.count) && shown < count) {
            say(c, " and %zu more primes\n", count - shown + 1);
            break;
        }
        say(c, " at %s: ", prime_phrase(local).text);
        put_type(c, local);
        if (3 * count <= room)
            put_valuations(c, local, "   ");
    }
}

/* Where a derivation stands after some of its steps. */
typedef struct {
    const local_data *local; /* of the prime at work */
    bool at_cusp;
    int64_t first_row, last_row; /* where the descent may end next */
    bool arrived;
} place;

static place place_at(const view *v, const panel_moment *moment)
{
    static const int64_t exits[][2] = {[2] = {2, 3}, {4, 4}, {5, 5}, {6, 7}, {8, 8}};
    place found = {0};
    for (size_t i = 0; i < moment->steps.count && i <= moment->at; i++) {
        const step *current = &moment->steps.items[i];
        const step_kind kind = current->kind;
        EACH (local_data, local, v->locals)
            if (current->p != NULL && mpz_cmp(local->p, current->p) == 0)
                found.local = local;
        if (kind == STEP_FACTOR || kind == STEP_CUSP)
            found = (place){found.local, kind == STEP_CUSP, 1, 1, false};
        if (kind >= STEP_ABOVE_CUSP && kind <= STEP_SCALING) {
            const int64_t divided = current->congruence->whole.c;
            found.first_row = exits[divided][0];
            found.last_row = exits[divided][1];
        }
        if (kind == STEP_ROW || kind == STEP_BELOW_THRESHOLD) {
            found.first_row = found.last_row = current->as.row.row;
            found.arrived = true;
        }
    }
    return found;
}

static void put_cusp_table(const canvas *c, const place *at)
{
    static const char *const rows[][4] = {
        {"≥1", "1", "2", "II"},           {"1", "≥2", "2", "III"},    {"≥2", "2", "3", "IV"},
        {"≥2", "≥3", "4", "I*, not 5-8"}, {"≥3", "4", "5", "IV*"},    {"3", "≥5", "5", "III*"},
        {"≥4", "5", "6", "II*"},          {"≥4", "≥6", "6", "scale"},
    };
    heading(c, "Cusp table");
    say_in(c, TONE_FAINT, " row v(A) v(B) h type");
    for (int64_t row = 1; row <= 8; row++) {
        const bool here = row >= at->first_row && row <= at->last_row;
        put(c, "\n");
        paint(c, here ? TONE_ACCENT : row < at->first_row ? TONE_FAINT : TONE_PLAIN);
        say(c, "%s %" PRId64, !here ? " " : at->arrived ? "▶" : "?", row);
        put_right(c, 8, rows[row - 1][0]);
        put_right(c, 13, rows[row - 1][1]);
        say(c, "  %s %s", rows[row - 1][2], rows[row - 1][3]);
        paint(c, TONE_PLAIN);
    }
    put(c, "\n");
}

void render_panel(const canvas *c, const view *v, const panel_moment *moment)
{
    style narrow = *c->style;
    narrow.digits = PANEL_DIGITS;
    narrow.reflows = false;
    const canvas panel = {c->out, &narrow};
    const place at = place_at(v, moment);
    put_curve(&panel, v);
    if (v->coefficients.count > 0)
        put_reduction(&panel, v, at.local);
    if (at.at_cusp)
        put_cusp_table(&panel, &at);

    const size_t used = lines_in(&panel) + 3;
    if (used < narrow.height) {
        heading(&panel, "Packed integers (bits, log)");
        panel_bars(&panel, &v->sized, narrow.height - used, moment->forming);
    }
    wrap_canvas(&panel, 0);
    keep_lines(c, narrow.height);
}
