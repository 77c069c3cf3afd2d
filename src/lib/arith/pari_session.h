/* libpari as a guest that any thread may call: it starts on first need, prints nothing, and its
   errors become failures. Only for a build with libpari. */
#ifndef ECTERM_ARITH_PARI_SESSION_H
#define ECTERM_ARITH_PARI_SESSION_H

#include "base/job.h"

/* It reads and writes its context. A PARI error leaves it by a jump, so it owns nothing. */
typedef void (*pari_task)(void *context);

/* Runs a task within the job's room, and leaves libpari's stack as it was. The job hears of its
   progress under the name `activity`, and may be cancelled then. */
bool pari_session_run(pari_task task, void *context, const char *activity, job *j);

#endif
