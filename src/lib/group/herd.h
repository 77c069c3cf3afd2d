/* Many points that each add one of a few fixed points at every step, and share one inversion. Which
   one a point adds depends on its x alone, so two walks that meet go on together. */
#ifndef ECTERM_GROUP_HERD_H
#define ECTERM_GROUP_HERD_H

#include "group/field_group.h"

enum { HERD_WALKERS = 256, HERD_JUMP_BITS = 5, HERD_JUMPS = 1 << HERD_JUMP_BITS };

typedef struct herd herd;

/* What a step did. */
typedef struct {
    uint8_t jump[HERD_WALKERS];
    uint64_t mark[HERD_WALKERS]; /* a hash of the new x */
} herd_moves;

/* Needs p >= 5, finite points, and a different x in neighbouring jumps. */
herd *herd_new(const field_group *F, const group_point walkers[HERD_WALKERS],
               const group_point jumps[HERD_JUMPS]);
void herd_free(herd *h);

void herd_step(herd *h, herd_moves *moves);

/* About how long one walker takes for a step. */
double herd_step_seconds(const field_group *F);

#endif
