#include <inttypes.h>

#include "base/bounds.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "commands/shared/listing.h"
#include "render/figure.h"

enum { DEFAULT_WIDTH = 80 };

/* Moves past the first of the marks if it is this point. */
static bool pass_if_at(solution_list *marks, const solution *point)
{
    if (marks->count == 0 || marks->items->x != point->x || marks->items->y != point->y)
        return false;
    *marks = (solution_list){marks->items + 1, marks->count - 1};
    return true;
}

static void show(const canvas *c, const void *data)
{
    const solution_listing *r = data;
    solution_set set = r->solutions;
    const size_t cell = 2 * digit_count(r->modulus) + 6;
    const size_t width = c->style->width > 0 ? c->style->width : DEFAULT_WIDTH;
    const size_t per_line = width > cell + 2 ? (width - 2) / cell : 1;
    say(c, "%zu affine solution%s mod %s%s", set.all.count, plural((int64_t)set.all.count),
        brief(r->modulus).text,
        set.singular.count + set.above.count > 0 ? "; * is singular modulo a prime" : "");
    for (size_t i = 0; i < set.all.count; i++) {
        const solution *point = &set.all.items[i];
        const bool marked = pass_if_at(&set.singular, point) || pass_if_at(&set.above, point);
        put(c, i % per_line == 0 ? "\n" : "");
        pad_to(c, 2 + i % per_line * cell, 0);
        say_in(c, marked ? TONE_MARK : TONE_PLAIN, "(%" PRId64 ", %" PRId64 ")%s", point->x,
               point->y, marked ? "*" : "");
    }
    put(c, "\n");
}

static void terse(const canvas *c, const void *data)
{
    TERSE_TABLE(c, &solution_shape, ((const solution_listing *)data)->solutions.all);
}

static integer_list curve_of(const void *data)
{
    return ((const solution_listing *)data)->curve;
}

static void modulus(const canvas *c, const void *data)
{
    put_number(c, ((const solution_listing *)data)->modulus);
}

static bool picture(const figure *f, const void *data)
{
    const solution_listing *r = data;
    figure_of_solutions(f, &r->solutions, mpz_get_ui(r->modulus), NULL);
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &solution_listing_shape,
                                      .show = show,
                                      .terse = terse,
                                      .curve = curve_of,
                                      .modulus = modulus,
                                      .picture = picture};
    solution_listing r;
    if (!listing_make(&r, call, BOUND_POINTS, e))
        return false;
    follow_modulus(r.modulus, e);
    REPORT(e, &looks, &r);
    return true;
}

static bool explain(const expr *call, evaluator *e)
{
    return run(call, e) && counting_derive(call, QUESTION_RING, e);
}

const command points_command = {
    .name = "points",
    .is_reserved = true,
    .synopsis = "points mod N",
    .summary = "list the solutions",
    .usage = "points mod N",
    .details = "A star marks the points that are singular modulo a prime of N.",
    .example = "points mod 7",
    .words = "mod",
    .parse = parse_modulus,
    .run = run,
    .explain = explain,
};
