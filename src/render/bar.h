/* A share as a bar of blocks. */
#ifndef ECTERM_RENDER_BAR_H
#define ECTERM_RENDER_BAR_H

#include "render/canvas.h"

/* A bar of `cells` that is filled to a fraction, and `rest` in the cells after that. */
void put_bar(const canvas *c, double fraction, size_t cells, const char *rest);

#endif
