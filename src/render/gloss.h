/* Names with what they stand for beside them. */
#ifndef ECTERM_RENDER_GLOSS_H
#define ECTERM_RENDER_GLOSS_H

#include "base/pool.h"
#include "render/canvas.h"

/* Indents a name, and moves on to the column of what it names. */
void put_label(const canvas *c, const char *name);

/* Two columns, of names and what they mean. */
typedef struct {
    const char *name, *summary;
} gloss;
typedef LIST(gloss) gloss_list;
void put_glosses(const canvas *c, gloss_list glosses);

#endif
