/* The last sum of two points, for `plot mod` to draw. */
#ifndef ECTERM_COMMANDS_SHARED_CHORD_H
#define ECTERM_COMMANDS_SHARED_CHORD_H

#include "commands/shared/listing.h"
#include "render/chord.h"

extern const shape chord_shape;

/* NULL unless it was a sum of two of these solutions. */
const chord *chord_among(const solution_listing *solutions, evaluator *e);

#endif
