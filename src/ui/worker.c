#include "ui/worker.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/brief.h"
#include "report/wire.h"
#include "ui/allocator.h"
#include "ui/descriptor.h"
#include "ui/signals.h"

enum {
    OUT_OF_MEMORY = 71,
    TICK_MILLISECONDS = 20,
    BLOCK_BYTES = 1 << 16,
    PATIENCE_MILLISECONDS = 50
};
static const double NEWS_INTERVAL = 0.03;

/* A message is its length, the first letter of its kind, and a record. */
typedef struct {
    int descriptor;
    const worker_task *task;
    phrase activity;
    double sent_at;
} sender;

static pid_t dying;

static void post(const sender *s, const char *kind, const record *content)
{
    text message = {0};
    text_add_bytes(&message, &(size_t){0}, sizeof(size_t));
    text_add_char(&message, kind[0]);
    wire_pack(&message, content);
    memcpy(message.bytes, &message.length, sizeof message.length);
    if (write_all(s->descriptor, message.bytes, message.length) != 0)
        _exit(EXIT_FAILURE);
    text_clear(&message);
}

static void send_progress(void *context, const char *activity, double fraction)
{
    sender *s = context;
    if (strcmp(activity, s->activity.text) == 0 && machine_clock() - s->sent_at < NEWS_INTERVAL)
        return;
    s->activity = brief_format("%s", activity);
    s->sent_at = machine_clock();
    record *news = record_new(RECORD_OBJECT, NULL);
    record_add_text(news, "activity", activity);
    record_add_real(news, "fraction", fraction);
    post(s, "progress", news);
    record_free(news);
}

static void send_size(void *context, const integer_size *size)
{
    record *entry = record_new(RECORD_OBJECT, NULL);
    adapt(entry, &integer_size_shape, size);
    post(context, "size", entry);
    record_free(entry);
}

static void send_lines(sender *s, text *lines)
{
    record *content = record_new(RECORD_OBJECT, NULL);
    record_add_text(content, "lines", text_view(lines));
    post(s, "lines", content);
    record_free(content);
    text_clear(lines);
}

static void send_heading(void *context, const record *heading)
{
    sender *s = context;
    text lines = {0};
    s->task->render_heading(s->task->context, &lines, heading);
    send_lines(s, &lines);
}

/* At once, since the next row may take any time. */
static bool send_row(void *context, const table_row *row)
{
    sender *s = context;
    text lines = {0};
    s->task->render_row(s->task->context, &lines, row);
    send_lines(s, &lines);
    return true;
}

static void leave_without_memory(void)
{
    _exit(OUT_OF_MEMORY);
}

static _Noreturn void serve(const worker_task *task, job *j, int descriptor, pid_t parent)
{
    allocator_install(leave_without_memory);
    signals_reset();
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent)
        _exit(EXIT_FAILURE);
    sender s = {.descriptor = descriptor, .task = task};
    j->watcher =
        (observer){&s, NULL, send_progress, j->watcher.size != NULL ? send_size : NULL, NULL};
    statement_rows = (row_sink){&s, send_heading, send_row};
    record *result = task->work(task->context, j);
    const bool ok = result != NULL;
    if (!ok) {
        result = record_new(RECORD_OBJECT, NULL);
        record_add_small(result, "kind", j->failure.kind);
        record_add_small_if(result, "offset", j->failure.placed, (int64_t)j->failure.offset);
        record_add_text(result, "message", j->failure.message);
    }
    post(&s, ok ? "result" : "failure", result);
    _exit(EXIT_SUCCESS);
}

/* Returns whether more is to come. */
static bool relay(record **result, const char *message, const worker_task *task, job *j)
{
    const observer *watcher = &j->watcher;
    const char kind = *message++;
    record *content = wire_unpack(&message);
    const bool more = kind != 'r' && kind != 'f';
    if (kind == 'p')
        job_progress(j, record_text(content, "activity"), record_real(content, "fraction"));
    else if (kind == 's')
        watcher->size(watcher->context,
                      &(integer_size){
                          record_text(content, "name"), record_text(content, "term"),
                          record_get(content, "bits") != NULL ? record_big(content, "bits") : NULL,
                          record_is(content, "source", "measured"),
                          record_flag(content, "at_most")});
    else if (kind == 'l')
        task->show(task->context, record_text(content, "lines"));
    else if (kind == 'f')
        failure_set(&j->failure, (failure_kind)record_small(content, "kind"), "%s",
                    record_text(content, "message"));
    if (kind == 'f' && record_get(content, "offset") != NULL)
        failure_place(&j->failure, (size_t)record_small(content, "offset"));
    if (kind == 'r')
        *result = content;
    else
        record_free(content);
    return more;
}

static void explain_death(failure *f, int status)
{
    if (WIFEXITED(status) && WEXITSTATUS(status) == OUT_OF_MEMORY)
        failure_set(f, FAILURE_LIMIT, "out of memory");
    else if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGKILL || WTERMSIG(status) == SIGTERM))
        failure_set(f, FAILURE_INTERRUPTED,
                    "the worker process was killed, perhaps for lack of memory");
    else
        failure_set(f, FAILURE_INTERNAL, "the worker process failed: %s",
                    WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it left no answer");
}

/* Returns false if the worker ended before its answer. */
static bool listen_to(record **result, int descriptor, const worker_task *task, job *j)
{
    text inbox = {0};
    bool more = true;
    bool alive = true;
    while (more && alive && task->go_on(task->context, &j->failure)) {
        char block[BLOCK_BYTES];
        if (!is_readable(descriptor, TICK_MILLISECONDS))
            continue;
        const ssize_t count = read(descriptor, block, sizeof block);
        alive = count > 0 || (count < 0 && errno == EINTR);
        text_add_bytes(&inbox, block, count > 0 ? (size_t)count : 0);
        size_t used = 0;
        for (size_t length = 0; more && inbox.length - used >= sizeof length; used += length) {
            memcpy(&length, inbox.bytes + used, sizeof length);
            if (length > inbox.length - used)
                break;
            more = relay(result, inbox.bytes + used + sizeof length, task, j);
        }
        if (used > 0)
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

record *worker_run(const worker_task *task, job *j)
{
    int ends[2] = {-1, -1};
    const pid_t parent = getpid();
    worker_reap(true);
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child == 0) {
        close(ends[0]);
        serve(task, j, ends[1], parent);
    }
    if (child < 0)
        failure_set(&j->failure, FAILURE_LIMIT, "cannot start a worker process: %s",
                    strerror(errno));
    close(ends[1]);

    record *result = NULL;
    if (child > 0 && !listen_to(&result, ends[0], task, j)) {
        int status = 0;
        while (waitpid(child, &status, 0) < 0 && errno == EINTR)
            continue;
        explain_death(&j->failure, status);
    } else if (child > 0) {
        /* Freeing gigabytes takes the kernel a while, and the prompt does not wait for that. */
        kill(child, SIGKILL);
        dying = child;
        for (int waited = 0; dying > 0 && waited < 10 * PATIENCE_MILLISECONDS; waited++) {
            usleep(100);
            worker_reap(false);
        }
    }
    close(ends[0]);
    return result;
}
