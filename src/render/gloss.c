#include "render/gloss.h"

enum { LABEL_COLUMN = 22 };

void put_label(const canvas *c, const char *name)
{
    say(c, "  %s", name);
    pad_to(c, LABEL_COLUMN, 2);
}

void put_glosses(const canvas *c, gloss_list glosses)
{
    size_t column = 0;
    EACH (gloss, row, glosses) {
        const size_t width = 4 + canvas_measure(c, row->name);
        column = width > column ? width : column;
    }
    EACH (gloss, row, glosses) {
        put(c, "  ");
        say_in(c, TONE_ACCENT, "%s", row->name);
        pad_to(c, column, 2);
        say(c, "%s\n", row->summary);
    }
}
