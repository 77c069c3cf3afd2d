#include "lang/pace.h"

#include "base/job.h"

enum { MOST_BETWEEN_LOOKS = 128 };

static const double TRIAL_SECONDS = 0.003;

/* Each is a few times what it costs: to hand over a case, to wait for the threads, and to fork a
   worker and start them. */
static const double LEAST_CASE = 8e-8, LEAST_STRETCH = 5e-4, LEAST_REST = BLINK_SECONDS / 2;

/* On a busy machine the clock makes quick cases look slow. The thread's own does not, but a short
   clause cannot afford to read it. So the first trial counts only by this margin. */
static const double DOUBT = 100;

/* Cases that are handed over are not timed. So an old figure fades, until they are timed again. */
static const double FADING = 0.9;

bool pace_look(pace *p)
{
    const double now = machine_clock();
    p->next_look =
        p->cases + (p->cases < MOST_BETWEEN_LOOKS ? p->cases / 2 + 1 : MOST_BETWEEN_LOOKS);
    if (p->cases == 0)
        p->started = p->trial_started = now;
    if (now - p->trial_started < TRIAL_SECONDS)
        return false;
    const double cases = (double)(p->cases - p->before_trial);
    const double worked = machine_thread_clock();
    p->case_seconds =
        (p->worked > 0 ? worked - p->worked : (now - p->trial_started) / DOUBT) / cases;
    p->trial_started = now;
    p->worked = worked;
    p->before_trial = p->cases;
    return p->case_seconds >= LEAST_CASE;
}

bool pace_leaves_enough(const pace *p, double done)
{
    return (p->trial_started - p->started) * (1 - done) >= LEAST_REST * done;
}

void pace_resume(pace *p)
{
    p->trial_started = machine_clock();
    p->worked = machine_thread_clock();
    p->before_trial = p->cases;
    p->next_look = p->cases + 1;
    p->case_seconds *= FADING;
}

bool pace_is_worth_a_wait(const pace *p, uint64_t stretch)
{
    return (double)stretch * p->case_seconds >= LEAST_STRETCH;
}
