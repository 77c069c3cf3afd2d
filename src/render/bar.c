#include "render/bar.h"

#include <math.h>

enum { FULL_BLOCK = 0x2588 };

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
