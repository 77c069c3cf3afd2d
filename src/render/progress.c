#include <math.h>

#include "base/brief.h"
#include "render/bar.h"
#include "render/render.h"

enum { BAR_CELLS = 16, ROOMY = 72 };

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
