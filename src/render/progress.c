#include <math.h>

#include "base/utf8.h"
#include "render/forms.h"

enum { FULL_BLOCK = 0x2588, BAR_CELLS = 16, ROOMY = 72 };

void put_bar(const canvas *c, double fraction, size_t cells, const char *rest)
{
    const size_t steps = c->style->ascii ? 1 : 8;
    const size_t filled = (size_t)lround(fmin(fmax(fraction, 0), 1) * (double)(cells * steps));
    for (size_t i = 0; i < cells; i++) {
        if (i == filled / steps && filled % steps > 0 && *rest == ' ')
            text_add_code(c->out, FULL_BLOCK + 8 - (uint32_t)(filled % steps));
        else
            put(c, i < filled / steps ? "█" : rest);
    }
}

void render_progress(const canvas *c, const char *activity, double fraction, double elapsed,
                     double remaining)
{
    say(c, "%s  ", activity);
    if (fraction >= 0) {
        paint(c, TONE_ACCENT);
        put_bar(c, fraction, c->style->width >= ROOMY ? BAR_CELLS : BAR_CELLS / 2, "░");
        paint(c, TONE_PLAIN);
        say(c, " %3.0f %%  ", floor(100 * fraction));
    }
    if (remaining >= 0)
        say(c, "about %s left", brief_seconds(fmax(remaining, 1)).text);
    else
        put(c, brief_seconds(elapsed).text);
    if (canvas_column(c) + 16 <= c->style->width)
        say_in(c, TONE_FAINT, "  Ctrl-C stops");
}
