#include <inttypes.h>
#include <string.h>

#include "base/bounds.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "count/methods.h"
#include "count/packed.h"
#include "lang/advice.h"
#include "lang/current.h"
#include "term/compile.h"

enum { DEFAULT_WIDTH = 80, MARGIN = 8, BESIDE_U = 11 };

typedef struct {
    integer_list curve;
    const plane_curve *plane; /* in its place, or NULL */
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
    {INTEGERS("curve", cells_report, curve), .flags = ZERO_IS_NULL},
    {NESTED(NULL, cells_report, plane, plane_curve)},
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
    const int64_t room =
        (int64_t)(c->style->width > 0 ? c->style->width : DEFAULT_WIDTH) - MARGIN - extra_for_z(r);
    const int64_t per_line = room > slab ? room / (slab + 1) * slab
                             : room > n  ? (room - 1) / n * n
                                         : n;
    size_t full = 0;
    for (int64_t v = 0, used = per_line; v < r->cut.cells; v++, used++) {
        const bool starts_slab = v % slab == 0;
        if (used == per_line || (starts_slab && per_line < slab)) {
            say(c, "%s%-*s", v > 0 ? "\n" : "", MARGIN - 1 + extra_for_z(r),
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

/* Offers the largest modulus up to `most` that can be drawn. */
static bool offer_smaller(const query *q, uint64_t most, evaluator *e)
{
    if (e->failure->reason != REASON_TOO_MANY_TO_LIST)
        return false;
    request smaller = q->request;
    smaller.question = QUESTION_RING;
    smaller.k = 1;
    job quiet = job_detached(e->job);
    for (; most > 1; most--) {
        smaller.n = pool_word(e->pool, (int64_t)most);
        if (term_for(&smaller) != NULL && packed_fits(&smaller, &quiet))
            break;
    }
    return advice_offer(e, NULL, "try: cells mod %" PRIu64, most);
}

static bool read_modulus(query *q, const expr *call, evaluator *e)
{
    const char *why = current_plane(e) != NULL ? ", as M has a cell for each (x, y, z)"
                                               : ", as M has about N⁴ cells";
    if (!read_small_modulus(q, call, BOUND_CELLS_MODULUS, why, e))
        return offer_smaller(q, 5, e);
    if (term_for(&q->request) == NULL)
        return compile_admits(request_polynomial(e->pool, &q->request), e->failure);
    return packed_fits(&q->request, e->job) || offer_smaller(q, mpz_get_ui(q->n) - 1, e);
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &cells_report_shape, .show = show, .curve = curve_of};
    cells_report r;
    query q;
    const bool ok = read_modulus(&q, call, e) && packed_cut(&r.cut, e->pool, &q.request, e->job);
    if (ok) {
        const count_subject subject = request_subject(e->pool, &q.request);
        r.curve = subject.coefficients;
        r.plane = subject.plane;
        r.modulus = pool_integer(e->pool, q.n);
        r.value = pool_word(e->pool, (int64_t)r.cut.full.count);
        r.short_model = term_is_from_paper(&q.request) && !q.request.curve->is_short;
        follow_query(&q, e);
        size_list sizes = {0};
        LIST_ADD(e->pool, sizes,
                 (integer_size){"M", term_is_from_paper(&q.request) ? "all_moduli" : COMPILED_TERM,
                                r.cut.bits, SIZE_MEASURED, false});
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
    .details = "Forms the integer M of Theorem 1, or of curve_term, for a small N and cuts it into "
               "its cells. The cells "
               "that are all ones are the solutions.",
    .example = "cells mod 3",
    .words = "mod",
    .parse = parse_modulus,
    .run = run,
    .explain = explain,
};
