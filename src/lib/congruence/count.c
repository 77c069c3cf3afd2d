/* The descent counts, unless it goes on so long that the recurrence of its series takes over. */
#include "congruence/count.h"

#include "congruence/record.h"
#include "congruence/recurrence.h"

typedef struct {
    amount *out;
    polynomial f;
    mpz_srcptr p;
    int64_t k, stages;
    descent_recorder *recorder; /* or NULL */
    recurrence_result recurrence;
    job *job;
} single_count;

/* It replaces what the descent has added up. */
static bool take_count(void *context, int64_t k, const amount *count)
{
    (void)k;
    const single_count *c = context;
    mpz_set(c->out->coefficient, count->coefficient);
    c->out->exponent = count->exponent;
    return true;
}

static bool take_stage(void *context, const descent_stage *at)
{
    single_count *c = context;
    if (c->recorder != NULL)
        record_stage(c->recorder, at);
    if (recurrence_is_due(c->stages++, c->p, at->k))
        c->recurrence =
            recurrence_range(&(amount_rows){c->k, c->k, c, take_count}, c->f, c->p, c->job);
    return c->recurrence == RECURRENCE_NONE;
}

bool congruence_count(amount *out, polynomial f, const mpz_t p, int64_t k, step_log *why, job *j)
{
    pool *scratch = pool_new();
    congruence_network net;
    network_init(&net, scratch, f, p);
    single_count c = {out, f, p, k, .job = j};
    if (why != NULL && k > 0)
        c.recorder = record_start(scratch, &net, k, why->pool);
    else if (why != NULL)
        step_add(why, STEP_ZERO_RING, p, 0);
    const bool ok = descend(out, &net, k, &(descent_watcher){take_stage, &c}, j) ||
                    c.recurrence == RECURRENCE_DONE;
    amount_normalize(out, p);
    if (ok && c.recorder != NULL)
        record_finish(why, c.recorder, out, c.recurrence == RECURRENCE_DONE);
    network_clear(&net);
    pool_release(scratch);
    return ok;
}
