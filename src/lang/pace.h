/* Times the cases of a clause, to tell whether threads would pay. */
#ifndef ECTERM_LANG_PACE_H
#define ECTERM_LANG_PACE_H

#include <stdbool.h>
#include <stdint.h>

/* It starts as {0}. The caller counts the cases, and calls pace_look() at `next_look`. */
typedef struct {
    uint64_t cases, next_look;
    double started;
    double trial_started, worked; /* by the clock, and by the thread's own if it has been read */
    uint64_t before_trial;
    double case_seconds;
} pace;

/* True if a trial of a few milliseconds has ended, whose cases were worth handing over. */
bool pace_look(pace *p);

/* Whether the rest is worth starting threads for, when this part of the cases is done. */
bool pace_leaves_enough(const pace *p, double done);

/* Begins a new trial, after cases that were handed over. */
void pace_resume(pace *p);

/* Whether so many cases are worth handing over, if they must then be waited for. */
bool pace_is_worth_a_wait(const pace *p, uint64_t stretch);

#endif
