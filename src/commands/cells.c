#include <inttypes.h>
#include <string.h>

#include "base/bounds.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "count/methods.h"
#include "count/packed.h"

enum { DEFAULT_WIDTH = 80, MARGIN = 8, BESIDE_U = 11 };

typedef struct {
    integer_list curve;
    mpz_srcptr modulus, value;
    bool short_model;
    packed_cells cut;
} cells_report;

static bool is_wide(const void *cell)
{
    return ((const packed_cell *)cell)->word == 0;
}

/* clang-format off */
static const shape packed_cell_shape = SHAPE(packed_cell,
    {FIELD(packed_cell, index)}, {FIELD(packed_cell, x)}, {FIELD(packed_cell, y)},
    {FIELD(packed_cell, z)}, {FIELD(packed_cell, E)},
    {FIELD_AS("bits", packed_cell, word), .flags = OMIT_ZERO},
    {FIELD(packed_cell, bits), .flags = OMIT_NULL, .applies = is_wide});

static const shape packed_cells_shape = SHAPE(packed_cells,
    {FIELD(packed_cells, w)},
    {FIELD(packed_cells, cells)},
    {FIELD(packed_cells, bits)},
    {FIELD(packed_cells, weight)},
    {LIST_OF("full", packed_cells, full, packed_cell)},
    {LIST_OF("others", packed_cells, others, packed_cell)});

static const shape cells_report_shape = SHAPE(cells_report,
    {INTEGERS("curve", cells_report, curve)},
    {FIELD(cells_report, modulus)},
    {FIELD(cells_report, short_model)},
    {NESTED(NULL, cells_report, cut, packed_cells)},
    {FIELD(cells_report, value)});
/* clang-format on */

/* The columns that z takes beyond three digits. */
static int extra_for_z(const cells_report *r)
{
    const int64_t n = mpz_get_si(r->modulus);
    const int digits = (int)strlen(brief_format("%" PRId64, r->cut.cells / n / n - 1).text);
    return digits > 3 ? digits - 3 : 0;
}

/* As many slabs on a line as fit. A slab too long for a line is folded. */
static void put_map(const canvas *c, const cells_report *r)
{
    const int64_t n = mpz_get_si(r->modulus);
    const int64_t slab = n * n;
    const int64_t room = (int64_t)(c->style->width > 0 ? c->style->width : DEFAULT_WIDTH) - MARGIN;
    const int64_t per_line = room > slab ? room / (slab + 1) * slab
                             : room > n  ? (room - 1) / n * n
                                         : n;
    size_t full = 0;
    for (int64_t v = 0, used = per_line; v < r->cut.cells; v++, used++) {
        const bool starts_slab = v % slab == 0;
        if (used == per_line || (starts_slab && per_line < slab)) {
            say(c, "%s%-7s", v > 0 ? "\n" : "",
                starts_slab ? brief_format("z = %" PRId64, v / slab).text : "");
            used = 0;
        }
        const bool is_full = full < r->cut.full.count && r->cut.full.items[full].index == v;
        put(c, starts_slab || used == 0 ? " " : "");
        say_in(c, is_full ? TONE_ACCENT : TONE_PLAIN, is_full ? "█" : "∙");
        full += is_full;
    }
    put(c, "\n");
}

static int widest_value(cell_list cells)
{
    int widest = 1;
    EACH (packed_cell, cell, cells) {
        const int digits = (int)strlen(brief_format("%" PRId64, cell->E).text);
        widest = digits > widest ? digits : widest;
    }
    return widest;
}

/* Where a cell does not fit on a line, its lower half stands under its upper half. */
static void put_cells(const canvas *c, const cells_report *r, cell_list cells, int U_width, tone t)
{
    const int64_t w = r->cut.w;
    const int margin = BESIDE_U + extra_for_z(r) + U_width;
    const bool is_stacked = c->style->width > 0 && (size_t)(margin + 2 * w + 1) > c->style->width;
    EACH (packed_cell, cell, cells) {
        say(c, "%2" PRId64 "%3" PRId64 "%*" PRId64 "%*" PRId64 "  ", cell->x, cell->y,
            4 + extra_for_z(r), cell->z, U_width, cell->E);
        for (int64_t top = 2 * w; top > 0; top -= w) {
            if (top == w)
                say(c, "%s%*s", is_stacked ? "\n" : "", is_stacked ? margin : 1, "");
            paint(c, t);
            for (int64_t bit = top; bit-- > top - w;)
                put(c, mpz_tstbit(cell->bits, (mp_bitcnt_t)bit) ? "1" : "0");
            paint(c, TONE_PLAIN);
        }
        put(c, "\n");
    }
}

static void show(const canvas *c, const void *data)
{
    const cells_report *r = data;
    const int64_t w = r->cut.w;
    const int64_t cells = r->cut.cells;
    say(c,
        "M has %s bits: %" PRId64 " cells of %" PRId64
        " bits, one for each (x, y, z)%s. From the lowest cell up, with █ for all ones:\n",
        brief_grouped(r->cut.bits).text, cells, 2 * w,
        r->short_model ? " of the short equation" : "");
    put_map(c, r);
    const int U_width = 2 + widest_value(r->cut.others);
    say_in(c, TONE_STRONG, " x  y%*s%*s  the cell", 4 + extra_for_z(r), "z", U_width, "U");
    put(c, "\n");
    put_cells(c, r, r->cut.full, U_width, TONE_ACCENT);
    put_cells(c, r, r->cut.others, U_width, TONE_PLAIN);
    say(c,
        "In every other cell%s one half is the complement of the other: %" PRId64
        " ones. So the count is HW(M)/%" PRId64 " − %" PRId64 " = %s/%" PRId64 " − %" PRId64 " = ",
        r->cut.others.count > 0 ? ", as in these last," : "", w, w, cells,
        brief(r->cut.weight).text, w, cells);
    say_in(c, TONE_STRONG, "%s", brief(r->value).text);
    put(c, ".\n");
}

static integer_list curve_of(const void *data)
{
    return ((const cells_report *)data)->curve;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &cells_report_shape, .show = show, .curve = curve_of};
    cells_report r;
    query q;
    const bool ok = read_small_modulus(&q, call, BOUND_CELLS_MODULUS,
                                       ", as M has about N⁴ cells; try: cells mod 5", e) &&
                    (term_for(&q.request) != NULL ||
                     FAIL(e->failure, FAILURE_DOMAIN,
                          "M needs y² = x³ + Ax + B, and modulo a multiple of 2 or 3 this equation "
                          "cannot be rewritten so; try: points mod N")) &&
                    packed_cut(&r.cut, e->pool, &q.request, e->job);
    if (ok) {
        r.curve = curve_keep(e->pool, q.request.curve);
        r.modulus = pool_integer(e->pool, q.n);
        r.value = pool_word(e->pool, (int64_t)r.cut.full.count);
        r.short_model = !q.request.curve->is_short;
        follow_query(&q, e);
        size_list sizes = {0};
        LIST_ADD(e->pool, sizes,
                 (integer_size){"M", "all_moduli", r.cut.bits, SIZE_MEASURED, false});
        e->outcome->previewed = evaluator_sizing(e, e->start, sizes);
        REPORT(e, &looks, &r);
    }
    query_clear(&q);
    return ok;
}

static bool explain(const expr *call, evaluator *e)
{
    return run(call, e) && counting_derive(call, QUESTION_RING, e);
}

const command cells_command = {
    .name = "cells",
    .is_reserved = true,
    .synopsis = "cells mod N",
    .summary = "the packed integer M, cell by cell",
    .usage = "cells mod N",
    .details = "Forms Theorem 1's integer M for a small N and cuts it into its cells. The cells "
               "that are all ones are the solutions.",
    .example = "cells mod 3",
    .words = "mod",
    .parse = parse_modulus,
    .run = run,
    .explain = explain,
};
