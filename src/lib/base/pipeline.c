#include "base/pipeline.h"

#include <pthread.h>

#include "base/bounds.h"
#include "base/memory.h"

enum { SLOTS_PER_THREAD = 4, STACK_BYTES = 1 << 20, CACHE_LINE = 64 };

typedef struct {
    const pipeline *plan;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    char *slots;
    size_t stride;
    bool *ready;
    size_t window;
    uint64_t claimed;
    uint64_t consumed;
    bool stopped;
} flow;

static void *slot_of(const flow *f, uint64_t index)
{
    return f->slots + index % f->window * f->stride;
}

/* With the lock held: produces the next piece if it has a free slot, or waits for a change. */
static void produce_or_wait(flow *f)
{
    if (f->claimed == f->plan->count || f->claimed - f->consumed == f->window) {
        pthread_cond_wait(&f->changed, &f->lock);
        return;
    }
    const uint64_t index = f->claimed++;
    pthread_mutex_unlock(&f->lock);
    f->plan->produce(f->plan->context, index, slot_of(f, index));
    pthread_mutex_lock(&f->lock);
    f->ready[index % f->window] = true;
    pthread_cond_broadcast(&f->changed);
}

static void *help(void *argument)
{
    flow *f = argument;
    pthread_mutex_lock(&f->lock);
    while (!f->stopped && f->claimed < f->plan->count)
        produce_or_wait(f);
    pthread_mutex_unlock(&f->lock);
    return NULL;
}

static void lead(flow *f)
{
    pthread_mutex_lock(&f->lock);
    while (!f->stopped && f->consumed < f->plan->count) {
        const uint64_t index = f->consumed;
        if (!f->ready[index % f->window]) {
            produce_or_wait(f);
            continue;
        }
        pthread_mutex_unlock(&f->lock);
        const bool go_on = f->plan->consume(f->plan->context, index, slot_of(f, index));
        pthread_mutex_lock(&f->lock);
        f->ready[index % f->window] = false;
        f->consumed++;
        f->stopped = !go_on;
        pthread_cond_broadcast(&f->changed);
    }
    pthread_mutex_unlock(&f->lock);
}

bool pipeline_run(const pipeline *plan)
{
    const size_t threads = plan->count < plan->threads ? plan->count : plan->threads;
    flow f = {.plan = plan,
              .lock = PTHREAD_MUTEX_INITIALIZER,
              .changed = PTHREAD_COND_INITIALIZER,
              .stride = (plan->slot_size / CACHE_LINE + 2) * CACHE_LINE, /* none shares a line */
              .window = threads > 1 ? SLOTS_PER_THREAD * threads : 1};
    f.slots = memory_new(f.window, f.stride);
    f.ready = memory_new(f.window, sizeof *f.ready);

    /* A thread that cannot be started leaves its share to the others. */
    pthread_t helpers[BOUND_THREADS];
    pthread_attr_t attributes;
    size_t started = 0;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    while (started + 1 < threads && pthread_create(&helpers[started], &attributes, help, &f) == 0)
        started++;
    pthread_attr_destroy(&attributes);

    lead(&f);

    while (started > 0)
        pthread_join(helpers[--started], NULL);
    free(f.slots);
    free(f.ready);
    return !f.stopped;
}
