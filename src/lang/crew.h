/* Threads that evaluate the cases of a clause ahead of their turn.

   The statement's thread goes on finding the cases, and visits them in order as their values come
   back. A case that failed on another thread, or that had something new to warn of, is evaluated
   again in its turn. So all that can be seen is as it is with one thread. */
#ifndef ECTERM_LANG_CREW_H
#define ECTERM_LANG_CREW_H

#include "lang/clause.h"

typedef struct crew crew;

/* Whether the job has the threads and the memory for one. */
bool crew_is_possible(evaluator *e);

/* The job must have been permitted long work. NULL if there can be no threads. */
crew *crew_start(const case_plan *plan, evaluator *e);

/* Adds a case, with a value for each name, which stay the caller's. NULL is for a step that has led
   to no case. This and crew_drain() visit earlier cases, and tell a failure with its case. After
   any verdict but CASE_NEXT only crew_dismiss() may follow. */
case_verdict crew_add(crew *c, const value *names);

/* Visits all the cases that have been added. */
case_verdict crew_drain(crew *c);

/* The names of the case whose turn it is, or NULL if none is waiting. */
const value *crew_turn(const crew *c);

/* The part of all the cases so far that has been visited, with those `before` the crew. */
double crew_progress(const crew *c, uint64_t before);

/* Ends a crew without waiting for cases that are of no more use. If a thread is in the midst of
   one, the crew becomes the evaluator's `stragglers`, to be waited for later. */
void crew_dismiss(crew *c);

/* To be called before evaluator_finish(), unless the process is about to end. */
void crew_await_stragglers(evaluator *e);

#endif
