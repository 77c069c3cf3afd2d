/* A tally as bars in SVG. */
#include "base/bounds.h"
#include "commands/shared/tallying.h"
#include "render/figure.h"

bool tally_picture(const figure *f, const void *data)
{
    const case_tally *t = data;
    if (t->lines.count == 0 || t->lines.count > BOUND_PLOT_BARS)
        return false;
    bar_list bars = {0};
    EACH (tally_line, line, t->lines) {
        text label = {0};
        value_write_bare(&label, line->value, (value_style){0});
        const figure_bar bar = {pool_text(f->pool, text_view(&label), label.length), line->times};
        LIST_ADD(f->pool, bars, bar);
        text_clear(&label);
    }
    figure_of_tally(f, bars, t->of, t->cases);
    return true;
}
