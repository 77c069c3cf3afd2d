/* The steps of a descent. They are few: what a long descent does later is summed up in one. */
#ifndef ECTERM_CONGRUENCE_RECORD_H
#define ECTERM_CONGRUENCE_RECORD_H

#include "congruence/descend.h"
#include "steps/step.h"

typedef struct descent_recorder descent_recorder;

/* For a descent from p^k, k >= 1. The recorder lives in `scratch`. */
descent_recorder *record_start(pool *scratch, const congruence_network *net, int64_t k,
                               pool *steps);

void record_stage(descent_recorder *r, const descent_stage *at);

/* Adds the steps to `why`, whose pool is theirs. Their shares sum to the normalized `total`. */
void record_finish(step_log *why, descent_recorder *r, const amount *total, bool by_recurrence);

#endif
