#include "lang/deputy.h"

#include "base/memory.h"

typedef struct {
    evaluator evaluator; /* first, so that it stands for the whole */
    state state;
    job job;
    caret caret;
    outcome outcome;
    trace_memo traces;
} deputy;

static double no_progress(const void *context)
{
    (void)context;
    return 0;
}

/* The sweep is another thread's, so there is no progress or case to tell. */
static const sweep_gauge ANOTHERS_SWEEP = {.progress = no_progress};

static value *copy_values(pool *into, const value *values, size_t count)
{
    value *copies = pool_take(into, count, sizeof *copies);
    for (size_t i = 0; i < count; i++)
        copies[i] = value_keep(into, value_share(values[i]));
    return copies;
}

/* The terms can be shared once none of them is left to be parsed. */
static void copy_state(deputy *d, const state *s)
{
    pool *own = d->outcome.pool;
    for (size_t i = 0; i < s->terms.count; i++)
        term_parsed(s->terms.entries[i].value, &s->terms);
    d->state = *s;
    d->state.symbols = pool_copy(own, s->symbols, s->symbol_count * sizeof *s->symbols);
    for (size_t i = 0; i < s->symbol_count; i++)
        value_keep(own, value_share(s->symbols[i].value));
    d->state.traces = &d->traces;
    for (size_t i = 0; i < s->traces->added && i < MEMO_ENTRIES; i++) {
        const memo_entry *known = &s->traces->entries[i];
        memo_add(&d->traces, known->p, known->A, known->B, known->trace);
    }
}

evaluator *deputy_new(const evaluator *original, double memory, observer watcher)
{
    deputy *d = memory_new(1, sizeof *d);
    pool *own = d->outcome.pool = pool_new();
    copy_state(d, original->state);
    d->outcome.domain = original->outcome->domain;
    d->job = job_detached(original->job);
    d->job.memory = (uint64_t)memory;
    d->job.stored = value_total_bytes;
    d->job.watcher = watcher;

    evaluator *e = &d->evaluator;
    *e = (evaluator){.state = &d->state,
                     .job = &d->job,
                     .failure = &d->job.failure,
                     .caret = &d->caret,
                     .outcome = &d->outcome,
                     .pool = own,
                     .line = original->line,
                     .start = original->start,
                     .end = original->end,
                     .sense = original->sense,
                     .inside = original->inside,
                     .depth = original->depth,
                     .sweep = &ANOTHERS_SWEEP};
    if (e->inside != NULL)
        e->locals = copy_values(own, original->locals, e->inside->definition.count);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        if (original->coefficients[i] != NULL)
            e->coefficients[i] = copy_values(own, original->coefficients[i], 1);
    evaluator_start(e);
    return e;
}

void deputy_free(evaluator *e)
{
    deputy *d = (deputy *)e;
    evaluator_finish(e);
    memo_clear(&d->traces);
    pool_release(d->outcome.pool);
    free(d);
}
