/* Any struct that has a shape, as bytes for the pipe between two processes of one build. */
#ifndef ECTERM_UI_WIRE_H
#define ECTERM_UI_WIRE_H

#include "render/shape.h"

void wire_pack(text *out, const shape *s, const void *data);

/* Fills the fields that the shape has, from bytes at *cursor that wire_pack() wrote. */
void wire_unpack(void *data, pool *into, const shape *s, const char **cursor);

#endif
