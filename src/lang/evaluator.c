#include "lang/evaluator.h"

#include <string.h>

enum { FUEL = 1 << 12, MOST_WARNINGS = 8, TITLE_BYTES = 60 };

const char SWEEPING[] = "trying the cases";

static bool pass_permit(void *context, const char *activity)
{
    const observer *watcher = &((const evaluator *)context)->watcher;
    return watcher->permit == NULL || watcher->permit(watcher->context, activity);
}

void evaluator_tell_case(evaluator *e)
{
    if (e->rows == NULL || e->rows->reached == NULL)
        return;
    text names = {0};
    if (e->sweep != NULL && e->sweep->write_case != NULL)
        e->sweep->write_case(&names, e->sweep->context);
    e->rows->reached(e->rows->context, text_view(&names));
    e->told_at = e->sweep != NULL ? machine_clock() : 0;
    text_clear(&names);
}

static void keep_case_told(evaluator *e, bool before_long_work)
{
    if (e->sweep != NULL && (before_long_work || machine_clock() - e->told_at > BLINK_SECONDS))
        evaluator_tell_case(e);
}

/* In a sweep the progress is the sweep's, and not that of one case. */
static void pass_progress(void *context, const char *activity, double fraction)
{
    evaluator *e = context;
    keep_case_told(e, fraction < 0);
    if (e->before_waiting != NULL)
        e->before_waiting(e->waiting_context);
    if (e->watcher.progress != NULL)
        e->watcher.progress(e->watcher.context, e->sweep != NULL ? SWEEPING : activity,
                            e->sweep != NULL ? e->sweep->progress(e->sweep->context) : fraction);
}

static void pass_size(void *context, const integer_size *size)
{
    const evaluator *e = context;
    if (e->sweep == NULL)
        e->watcher.size(e->watcher.context, size);
}

static void keep_warning(void *context, const char *warning)
{
    const evaluator *e = context;
    text_list *warnings = &e->outcome->warnings;
    for (size_t i = 0; i < warnings->count; i++)
        if (strcmp(warnings->items[i], warning) == 0)
            return;
    if (warnings->count < MOST_WARNINGS)
        LIST_ADD(e->outcome->pool, *warnings,
                 pool_text(e->outcome->pool, warning, strlen(warning)));
}

void evaluator_start(evaluator *e)
{
    e->fuel = FUEL;
    e->watcher = e->job->watcher;
    e->job->watcher = (observer){e, pass_permit, pass_progress,
                                 e->watcher.size != NULL ? pass_size : NULL, keep_warning};
    e->job->traces = e->state->traces;
}

void evaluator_finish(evaluator *e)
{
    e->job->watcher = e->watcher;
    e->job->traces = NULL;
    sizes_clear(&e->sizes);
    curve_cache_forget(&e->curves);
}

/* This is how many quick cases come to be long work. */
bool evaluator_pulse(evaluator *e)
{
    const double now = machine_clock();
    const double blinks = e->looked_at > 0 ? (now - e->looked_at) / BLINK_SECONDS : 0;
    e->fuel = FUEL;
    e->looked_at = now;
    if (!job_note_work(e->job, e->sweep != NULL ? SWEEPING : "evaluating", blinks))
        return false;
    keep_case_told(e, false);
    if (e->sweep != NULL && e->watcher.progress != NULL)
        e->watcher.progress(e->watcher.context, SWEEPING, e->sweep->progress(e->sweep->context));
    return true;
}

value evaluator_variable(const evaluator *e, uint32_t index)
{
    if (index < CURVE_COEFFICIENTS && e->coefficients[index] != NULL)
        return *e->coefficients[index];
    const symbol *global = &e->state->symbols[index];
    const binding *local = e->inside != NULL ? map_get(&e->inside->bindings, global->name) : NULL;
    const value v = local != NULL ? e->locals[local - e->inside->definition.bindings] : (value){0};
    return v.kind != VALUE_NONE ? v : global->value;
}

void evaluator_point_at(const evaluator *e, const expr *n)
{
    if (e->inside == NULL && n != NULL)
        caret_place(e->caret, n->offset);
}

void evaluator_report(evaluator *e, const report_form *how, const void *data, size_t size)
{
    e->outcome->report.form = how;
    e->outcome->report.data = size > 0 ? pool_copy(e->pool, data, size) : NULL;
}

void evaluator_assign(evaluator *e, const char *name, value v)
{
    LIST_ADD(e->pool, e->outcome->assignments,
             (assignment){pool_text(e->pool, name, strlen(name)), value_keep(e->pool, v)});
}

const sizing *evaluator_sizing(evaluator *e, size_t start, size_list sizes)
{
    const size_t length = e->end - start;
    size_t shown = length < TITLE_BYTES ? length : TITLE_BYTES;
    while (shown < length && (e->line[start + shown] & 0xC0) == 0x80)
        shown++;
    return POOL_COPY(
        e->pool, sizing,
        pool_format(e->pool, "%.*s%s", (int)shown, e->line + start, shown < length ? "…" : ""),
        sizes);
}

bool evaluator_wrote(evaluator *e)
{
    return e->rows->written(e->rows->context, false) ||
           FAIL(e->failure, FAILURE_INTERRUPTED, "interrupted");
}
