/* The steps behind the local data of an equation. */
#ifndef ECTERM_LIFT_LOCAL_STEPS_H
#define ECTERM_LIFT_LOCAL_STEPS_H

#include "curve/local.h"
#include "steps/step.h"

/* `local` must be all that local_analyse() finds for E. */
void local_record_steps(step_log *why, const curve *E, const local_data *local);

/* The first of them, which needs no prime. */
void local_record_invariants(step_log *why, const curve *E, mpz_srcptr p);

#endif
