#include "base/conveyor.h"

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>

#include "base/machine.h"
#include "base/memory.h"

enum { STACK_BYTES = 8 << 20, CACHE_LINE = 64, LONGEST_RUN = 512 };
static const long PATIENCE_NANOSECONDS = 5000000, BILLION = 1000000000;

/* A thread claims a run of items that takes about this long, beside which the lock costs little. */
static const double RUN_SECONDS = 2e-4;

static const uint64_t IDLE = UINT64_MAX;

typedef struct {
    conveyor *conveyor;
    pthread_t thread;
    _Atomic uint64_t at; /* the item in hand, or IDLE */
    char apart[CACHE_LINE];
} hand;

struct conveyor {
    conveyor_work *work;
    void *context;
    hand *hands;
    uint32_t count;
    atomic_bool is_stopped;
    char apart[CACHE_LINE];

    pthread_mutex_t lock;
    pthread_cond_t has_items, has_results;
    uint64_t added, claimed;
    uint64_t wanted; /* by the owner while it waits; otherwise IDLE */
};

bool conveyor_is_stopped(const conveyor *c)
{
    return atomic_load_explicit(&c->is_stopped, memory_order_relaxed);
}

/* With the lock held. */
static uint64_t first_undone(const conveyor *c)
{
    uint64_t first = c->claimed;
    for (const hand *h = c->hands; h < c->hands + c->count; h++) {
        const uint64_t at = atomic_load_explicit(&h->at, memory_order_acquire);
        first = at < first ? at : first;
    }
    return first;
}

/* Called with the lock held, which it gives up for the work. Returns the next run's length. */
static uint64_t do_run(conveyor *c, hand *h, uint64_t length)
{
    const uint64_t fair = (c->added - c->claimed + c->count - 1) / c->count;
    const uint64_t open = c->added - first_undone(c);
    const uint32_t share = open < c->count ? c->count / (uint32_t)open : 1;
    const uint64_t first = c->claimed;
    const uint64_t end = c->claimed += length < fair ? length : fair;
    atomic_store_explicit(&h->at, first, memory_order_relaxed);
    pthread_mutex_unlock(&c->lock);

    const double started = machine_clock();
    for (uint64_t item = first; item < end && !conveyor_is_stopped(c); item++) {
        atomic_store_explicit(&h->at, item, memory_order_release);
        c->work(c->context, (uint32_t)(h - c->hands), item, share);
    }
    const double fitting = RUN_SECONDS * (double)(end - first) / (machine_clock() - started + 1e-9);

    pthread_mutex_lock(&c->lock);
    atomic_store_explicit(&h->at, IDLE, memory_order_relaxed);
    if (first_undone(c) >= c->wanted)
        pthread_cond_signal(&c->has_results);
    const uint64_t most = 2 * length < LONGEST_RUN ? 2 * length : LONGEST_RUN;
    return fitting < (double)most ? (uint64_t)fitting + 1 : most;
}

static void *serve(void *argument)
{
    hand *h = argument;
    conveyor *c = h->conveyor;
    pthread_mutex_lock(&c->lock);
    for (uint64_t length = 1; !conveyor_is_stopped(c);) {
        if (c->claimed < c->added)
            length = do_run(c, h, length);
        else
            pthread_cond_wait(&c->has_items, &c->lock);
    }
    pthread_mutex_unlock(&c->lock);
    return NULL;
}

conveyor *conveyor_start(uint32_t threads, conveyor_work *work, void *context)
{
    conveyor *c = memory_new(1, sizeof *c);
    *c = (conveyor){.work = work,
                    .context = context,
                    .hands = memory_new(threads, sizeof(hand)),
                    .lock = PTHREAD_MUTEX_INITIALIZER,
                    .has_items = PTHREAD_COND_INITIALIZER,
                    .has_results = PTHREAD_COND_INITIALIZER,
                    .wanted = IDLE};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    for (hand *h = c->hands; c->count < threads; h++, c->count++) {
        *h = (hand){.conveyor = c, .at = IDLE};
        if (pthread_create(&h->thread, &attributes, serve, h) != 0)
            break;
    }
    pthread_attr_destroy(&attributes);
    if (c->count > 0)
        return c;
    conveyor_free(c);
    return NULL;
}

/* With the lock held. */
static uint64_t await(conveyor *c, uint64_t wanted)
{
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_sec += (until.tv_nsec + PATIENCE_NANOSECONDS) / BILLION;
    until.tv_nsec = (until.tv_nsec + PATIENCE_NANOSECONDS) % BILLION;
    c->wanted = wanted;
    while (first_undone(c) < wanted &&
           pthread_cond_timedwait(&c->has_results, &c->lock, &until) == 0)
        continue;
    c->wanted = IDLE;
    return first_undone(c);
}

uint64_t conveyor_exchange(conveyor *c, uint64_t added, uint64_t wanted)
{
    pthread_mutex_lock(&c->lock);
    if (added > c->added)
        pthread_cond_broadcast(&c->has_items);
    c->added = added;
    const uint64_t done = await(c, wanted);
    pthread_mutex_unlock(&c->lock);
    return done;
}

void conveyor_stop(conveyor *c)
{
    pthread_mutex_lock(&c->lock);
    atomic_store_explicit(&c->is_stopped, true, memory_order_relaxed);
    pthread_cond_broadcast(&c->has_items);
    await(c, c->claimed);
    pthread_mutex_unlock(&c->lock);
}

bool conveyor_is_busy(conveyor *c)
{
    pthread_mutex_lock(&c->lock);
    const bool is_busy = first_undone(c) < c->claimed;
    pthread_mutex_unlock(&c->lock);
    return is_busy;
}

void conveyor_free(conveyor *c)
{
    for (uint32_t i = 0; i < c->count; i++)
        pthread_join(c->hands[i].thread, NULL);
    pthread_cond_destroy(&c->has_items);
    pthread_cond_destroy(&c->has_results);
    pthread_mutex_destroy(&c->lock);
    free(c->hands);
    free(c);
}
