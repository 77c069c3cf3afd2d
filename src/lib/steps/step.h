/* A derivation is a list of steps. A step is an object: its kind, the rule that it cites, and the
   numbers that the computation had in hand. It holds no sentence. */
#ifndef ECTERM_STEPS_STEP_H
#define ECTERM_STEPS_STEP_H

#include "report/record.h"

typedef enum {
#define STEP(constant, kind, rule) constant,
#include "steps/step.def"
#undef STEP
    STEP_KIND_COUNT
} step_kind;

/* Appends a step; NULL if `steps` is. */
record *step_add(record *steps, step_kind kind);

/* Needs a record that step_add() made. */
step_kind step_kind_of(const record *step);

#endif
