/* A table in a step's wording, folded to the width of the window. */
#ifndef ECTERM_EXPLAIN_FOLDING_H
#define ECTERM_EXPLAIN_FOLDING_H

#include "render/canvas.h"

/* Puts the rows that start here, each after a line break. Returns the end of the last. */
const char *put_folded_table(const canvas *c, const char *rows, size_t indent);

#endif
