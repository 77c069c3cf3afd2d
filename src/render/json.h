/* Any struct that has a shape, as JSON. */
#ifndef ECTERM_RENDER_JSON_H
#define ECTERM_RENDER_JSON_H

#include "render/canvas.h"
#include "render/shape.h"

/* One object on a line. It starts with "command", unless that is NULL. The shape may be NULL. */
void json_line(const canvas *c, const char *command, const shape *s, const void *data,
               text_list warnings);

#endif
