/* The contexts and curves that a program makes and frees. */
#include "base/bounds.h"
#include "base/memory.h"
#include "config.h"
#include "public/context.h"
#include "term/catalog.h"
#include "trace/memo.h"

/* A context with all that it points to. */
typedef struct {
    ecterm_context context;
    job job;
    map terms;
    trace_memo traces;
    ecterm_progress *callback;
    void *data;
} owned_context;

const char *ecterm_version(void)
{
    return PACKAGE_VERSION;
}

static void pass_progress(void *context, const char *activity, double fraction)
{
    owned_context *c = context;
    if (c->callback != NULL && !c->job.is_cancelled && !c->callback(c->data, activity, fraction))
        job_cancel(&c->job);
}

static bool pass_announcement(void *context, const char *activity)
{
    pass_progress(context, activity, -1);
    return true;
}

ecterm_context *ecterm_context_new(void)
{
    owned_context *c = memory_new(1, sizeof *c);
    c->context = (ecterm_context){.job = &c->job, .terms = &c->terms};
    c->job =
        (job){.memory = machine_memory(),
              .threads = 1,
              .watcher = {.context = c, .permit = pass_announcement, .progress = pass_progress},
              .traces = &c->traces};
    catalog_load(&c->terms);
    return &c->context;
}

void ecterm_context_free(ecterm_context *context)
{
    owned_context *c = (owned_context *)context;
    if (c == NULL)
        return;
    map_clear(&c->terms, term_free);
    memo_clear(&c->traces);
    free(c);
}

void ecterm_set_memory(ecterm_context *context, uint64_t bytes)
{
    const uint64_t most = UINT64_C(1) << 53; /* a job reckons its room as a double */
    context->job->memory = bytes == 0 ? machine_memory() : bytes < most ? bytes : most;
}

void ecterm_set_threads(ecterm_context *context, uint32_t threads)
{
    context->job->threads = threads == 0              ? machine_cores()
                            : threads < BOUND_THREADS ? threads
                                                      : BOUND_THREADS;
}

void ecterm_set_progress(ecterm_context *context, ecterm_progress *callback, void *data)
{
    owned_context *c = (owned_context *)context;
    c->callback = callback;
    c->data = data;
}

const char *ecterm_message(const ecterm_context *context)
{
    const failure *f = &context->job->failure;
    return f->kind != FAILURE_NONE ? f->message : "";
}

ecterm_curve *ecterm_curve_new(const mpz_t A, const mpz_t B)
{
    curve *E = memory_new(1, sizeof *E);
    curve_init_short(E, A, B);
    return E;
}

ecterm_curve *ecterm_curve_new_long(const mpz_t a1, const mpz_t a2, const mpz_t a3, const mpz_t a4,
                                    const mpz_t a6)
{
    curve *E = memory_new(1, sizeof *E);
    curve_init(E, (const mpz_srcptr[]){a1, a2, a3, a4, a6});
    return E;
}

void ecterm_curve_free(ecterm_curve *E)
{
    if (E != NULL)
        curve_clear(E);
    free(E);
}
