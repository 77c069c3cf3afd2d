/* libpari's state belongs to the process, so this file has the only variables of the library.

   A libpari with thread-local storage gives each thread a stack of its own. One without has a
   single stack, for which the threads take turns. */
#include "arith/pari_session.h"

#include "config.h"

#if HAVE_PARI

#include <pthread.h>
#include <time.h>

#include "arith/pari_start.h"
#include "base/memory.h"

enum { WORKING_STACK = 32 << 20 };

/* Each thread reserves addresses for its largest stack, and a process has only so many. */
static const size_t LARGEST_STACK = (size_t)64 << 30;

static pthread_once_t once = PTHREAD_ONCE_INIT;

/* The program started libpari before we did, so its stacks and its settings are not ours. */
static bool is_borrowed;

typedef struct {
    job *job;
    const char *activity;
} running_task;

static _Thread_local const running_task *running;

static void ignore_char(char c)
{
    (void)c;
}

static void ignore_flush(void)
{
}

/* libpari has no callback for progress, but it can be made to write a line at each step. */
static void hear_step(const char *line)
{
    (void)line;
    const running_task *l = running;
    running = NULL;
    if (l != NULL && !job_progress(l->job, l->activity, -1))
        pari_err(e_MISC, "cancelled");
    running = l;
}

#ifdef ENABLE_TLS

static struct pari_global_state inheritance; /* what a new thread copies from the first */
static pthread_key_t own_stack;

static void end_thread(void *thread)
{
    pari_thread_close();
    pari_thread_free(thread);
    free(thread);
}

static void prepare_threads(void)
{
    struct pari_thread first;
    pari_thread_alloc(&first, STARTING_STACK, NULL);
    inheritance = first.gs;
    pari_thread_free(&first);
    pthread_key_create(&own_stack, end_thread);
}

static bool enter(const job *j)
{
    (void)j;
    if (pari_mainstack != NULL || is_borrowed)
        return true;
    struct pari_thread *thread = memory_new(1, sizeof *thread);
    pari_thread_alloc(thread, STARTING_STACK, NULL);
    thread->gs = inheritance;
    pari_thread_start(thread);
    pthread_setspecific(own_stack, thread);
    return true;
}

static void leave(void)
{
}

#else

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;

/* The guard against deep recursion knows only the C stack of the first thread. */
static void prepare_threads(void)
{
    pari_stackcheck_init(NULL);
}

/* Another thread's turn may last for hours, so the wait can be cancelled. */
static bool enter(const job *j)
{
    struct timespec deadline;
    do {
        clock_gettime(CLOCK_REALTIME, &deadline);
        deadline.tv_sec++;
        if (pthread_mutex_timedlock(&turn, &deadline) == 0)
            return true;
    } while (job_progress(j, "waiting for libpari", -1));
    return false;
}

static void leave(void)
{
    pthread_mutex_unlock(&turn);
}

#endif

static void start(void)
{
    static PariOUT diagnostics = {ignore_char, hear_step, ignore_flush};
    is_borrowed = gen_0 != NULL;
    if (is_borrowed)
        return;
    start_libpari();
    prepare_threads();
    pariErr = &diagnostics;
    DEBUGMEM = 0;
    setdebug("ellsea", 1);
    setdebug("factorint", 4);
    setdebug("mpqs", 5);
}

/* The stack may grow to half the room; the rest is for PARI's heap and the caller's integers. */
static void fit_stack(uint64_t room)
{
    const size_t wanted = room / 2 < LARGEST_STACK ? room / 2 : LARGEST_STACK;
    const size_t steps = wanted / STARTING_STACK; /* so that it is seldom made anew */
    const size_t largest = (steps > 0 ? steps : 1) * STARTING_STACK;
    if (largest != pari_mainstack->vsize)
        paristack_setsize(largest < WORKING_STACK ? largest : WORKING_STACK, largest);
}

static void fail_from_pari(GEN error, job *j)
{
    const long number = err_get_num(error);
    if (number == e_STACK || number == e_STACKTHREAD || number == e_MEM) {
        REFUSE(&j->failure, REASON_PARI_MEMORY, "libpari ran out of memory");
        return;
    }
    /* The manuals and the library disagree on whether the text of pari_err2str is to be freed. */
    failure_set(&j->failure, number == e_FILE ? FAILURE_IO : FAILURE_INTERNAL, "libpari failed: %s",
                stack_sprintf("%Ps", error));
}

static bool run_caught(pari_task task, void *context, const running_task *l)
{
    volatile bool ok = false;
    const pari_sp top = avma;
    /* clang-format off */
    pari_CATCH(CATCH_ALL) {
        running = NULL;
        if (!l->job->is_cancelled)
            fail_from_pari(pari_err_last(), l->job);
    } pari_TRY {
        running = l;
        task(context);
        running = NULL;
        ok = true;
    } pari_ENDCATCH
    set_avma(top);
    /* clang-format on */
    return ok;
}

bool pari_session_run(pari_task task, void *context, const char *activity, job *j)
{
    pthread_once(&once, start);
    if (!enter(j))
        return false;
    if (!is_borrowed)
        fit_stack((uint64_t)job_room(j));
    const bool ok = pari_mainstack != NULL
                        ? run_caught(task, context, &(running_task){j, activity})
                        : FAIL(&j->failure, FAILURE_LIMIT,
                               "%s needs libpari, which the program has started, but not on this "
                               "thread",
                               activity);
    if (!is_borrowed && pari_mainstack->size > pari_mainstack->rsize)
        parivstack_reset(); /* gives back what a large task took */
    leave();
    return ok;
}

#endif
