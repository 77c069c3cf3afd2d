#include "ui/worker.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "ui/allocator.h"
#include "ui/descriptor.h"
#include "ui/signals.h"

enum {
    OUT_OF_MEMORY = 71,
    OUT_OF_TIME = 72,
    TICK_MILLISECONDS = 20,
    BLOCK_BYTES = 1 << 16,
    PATIENCE_MILLISECONDS = 50
};

static pid_t dying;

static void leave_without_memory(void)
{
    _exit(OUT_OF_MEMORY);
}

static void leave_without_time(int number)
{
    (void)number;
    _exit(OUT_OF_TIME);
}

/* The soft limit sends SIGXCPU. The hard one, which ulimit -t sets too, kills without a word. The
   kernel tests it on a coarser clock than the one that it reports. */
static bool ran_out_of_time(int status, const struct rusage *used)
{
    static const double NEARLY = 0.8;
    const double seconds = (double)(used->ru_utime.tv_sec + used->ru_stime.tv_sec) +
                           (double)(used->ru_utime.tv_usec + used->ru_stime.tv_usec) / 1e6;
    struct rlimit limit;
    if (WIFEXITED(status))
        return WEXITSTATUS(status) == OUT_OF_TIME;
    return WTERMSIG(status) == SIGKILL && getrlimit(RLIMIT_CPU, &limit) == 0 &&
           seconds >= NEARLY * (double)limit.rlim_max;
}

void worker_blame_time(failure *f)
{
    failure_set(
        f, FAILURE_LIMIT,
        "stopped at the system's limit on processor time, which the shell's ulimit -t sets");
}

static void explain_death(failure *f, int status, const struct rusage *used)
{
    if (ran_out_of_time(status, used))
        worker_blame_time(f);
    else if (WIFEXITED(status) && WEXITSTATUS(status) == OUT_OF_MEMORY)
        failure_set(f, FAILURE_LIMIT, "out of memory");
    else if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGKILL || WTERMSIG(status) == SIGTERM))
        failure_set(f, FAILURE_INTERRUPTED,
                    "the worker process was killed, perhaps for lack of memory");
    else
        failure_set(f, FAILURE_INTERNAL, "the worker process failed: %s",
                    WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it left no answer");
}

bool worker_fork(worker *w, failure *f)
{
    int ends[2] = {-1, -1};
    const pid_t parent = getpid();
    worker_reap(true);
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0) {
        failure_set(f, FAILURE_LIMIT, "cannot start a worker process: %s", strerror(errno));
        close(ends[0]);
        close(ends[1]);
        return false;
    }
    *w = (worker){child == 0 ? WORKER_CHILD : WORKER_PARENT, child, ends[child == 0]};
    close(ends[child != 0]);
    if (child > 0)
        return true;
    allocator_install(leave_without_memory);
    signals_reset();
    if (signal(SIGXCPU, leave_without_time) == SIG_IGN)
        signal(SIGXCPU, SIG_IGN);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    return true;
}

/* A message is its length, its kind, and its bytes. */
void worker_post(const worker *w, char kind, const void *bytes, size_t length)
{
    char head[sizeof length + 1];
    memcpy(head, &length, sizeof length);
    head[sizeof length] = kind;
    if (write_all(w->descriptor, head, sizeof head) != 0 ||
        write_all(w->descriptor, bytes, length) != 0)
        _exit(EXIT_FAILURE);
}

void worker_finish(void)
{
    _exit(EXIT_SUCCESS);
}

/* Returns false if the child ended before its last message. */
static bool relay(int descriptor, const worker_listener *l, failure *f)
{
    const size_t head = sizeof(size_t) + 1;
    text inbox = {0};
    bool more = true;
    bool alive = true;
    while (more && alive && l->go_on(l->context, f)) {
        char block[BLOCK_BYTES];
        if (!is_readable(descriptor, TICK_MILLISECONDS))
            continue;
        const ssize_t count = read(descriptor, block, sizeof block);
        alive = count > 0 || (count < 0 && errno == EINTR);
        text_add_bytes(&inbox, block, count > 0 ? (size_t)count : 0);
        size_t used = 0;
        for (size_t length = 0; more && inbox.length - used >= head; used += head + length) {
            memcpy(&length, inbox.bytes + used, sizeof length);
            if (head + length > inbox.length - used)
                break;
            more = l->hear(l->context, inbox.bytes[used + head - 1], inbox.bytes + used + head,
                           length);
        }
        text_drop_front(&inbox, used);
    }
    text_clear(&inbox);
    return alive;
}

void worker_reap(bool wait)
{
    while (dying > 0) {
        const pid_t reaped = waitpid(dying, NULL, wait ? 0 : WNOHANG);
        if (reaped == 0)
            return;
        if (reaped > 0 || errno != EINTR)
            dying = 0;
    }
}

void worker_listen(const worker *w, const worker_listener *l, failure *f)
{
    if (relay(w->descriptor, l, f)) {
        /* Freeing gigabytes takes the kernel a while, and the prompt does not wait for that. */
        kill(w->child, SIGKILL);
        dying = w->child;
        for (int waited = 0; dying > 0 && waited < 10 * PATIENCE_MILLISECONDS; waited++) {
            usleep(100);
            worker_reap(false);
        }
    } else {
        int status = 0;
        struct rusage used = {0};
        while (wait4(w->child, &status, 0, &used) < 0 && errno == EINTR)
            continue;
        explain_death(f, status, &used);
    }
    close(w->descriptor);
}
