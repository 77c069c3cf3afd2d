/* The packed integer M as a map of its cells, and some of the cells bit by bit. */
#include <inttypes.h>

#include "render/forms.h"

enum { DEFAULT_WIDTH = 80, MARGIN = 8 };

/* As many slabs on a line as fit. A slab too long for a line is folded. */
static void put_map(const canvas *c, const record *report)
{
    const int64_t n = mpz_get_si(record_big(report, "modulus"));
    const int64_t slab = n * n;
    const int64_t room = (int64_t)(c->style->width > 0 ? c->style->width : DEFAULT_WIDTH) - MARGIN;
    const int64_t per_line = room > slab ? room / (slab + 1) * slab
                             : room > n  ? (room - 1) / n * n
                                         : n;
    const record *full = record_first(record_get(report, "full"));
    for (int64_t v = 0, used = per_line; v < record_small(report, "cells"); v++, used++) {
        const bool starts_slab = v % slab == 0;
        if (used == per_line || (starts_slab && per_line < slab)) {
            say(c, "%s%-7s", v > 0 ? "\n" : "",
                starts_slab ? brief_format("z = %" PRId64, v / slab).text : "");
            used = 0;
        }
        const bool is_full = full != NULL && record_small(full, "index") == v;
        put(c, starts_slab || used == 0 ? " " : "");
        say_in(c, is_full ? TONE_ACCENT : TONE_PLAIN, is_full ? "█" : "∙");
        full = is_full ? full->next : full;
    }
    put(c, "\n");
}

static void put_cells(const canvas *c, const record *cells, int64_t w, tone t)
{
    RECORD_EACH (cell, cells) {
        say(c, "%3" PRId64 "%3" PRId64 "%4" PRId64 "%8" PRId64 "  ", record_small(cell, "x"),
            record_small(cell, "y"), record_small(cell, "z"), record_small(cell, "E"));
        paint(c, t);
        for (int64_t bit = 2 * w; bit-- > 0;)
            say(c, "%d%s", (int)(record_small(cell, "bits") >> bit & 1), bit == w ? " " : "");
        paint(c, TONE_PLAIN);
        put(c, "\n");
    }
}

void text_cells(const canvas *c, const record *report)
{
    const int64_t w = record_small(report, "w");
    const int64_t cells = record_small(report, "cells");
    say(c,
        "M has %s bits: %" PRId64 " cells of %" PRId64 " bits, one for each (x, y, z)%s. From the "
        "lowest cell up, with █ for all ones:\n",
        brief_grouped(record_big(report, "bits")).text, cells, 2 * w,
        record_flag(report, "short_model") ? " of the short equation" : "");
    put_map(c, report);
    say_in(c, TONE_STRONG, "  x  y   z       E  the cell");
    put(c, "\n");
    put_cells(c, record_get(report, "full"), w, TONE_ACCENT);
    put_cells(c, record_get(report, "others"), w, TONE_PLAIN);
    say(c,
        "In every other cell, as in these last, one half is the complement of the other: %" PRId64
        " ones. So the count is HW(M)/%" PRId64 " − %" PRId64 " = %s/%" PRId64 " − %" PRId64 " = ",
        w, w, cells, brief(record_big(report, "weight")).text, w, cells);
    say_in(c, TONE_STRONG, "%s", brief(record_big(report, "value")).text);
    put(c, ".\n");
}
