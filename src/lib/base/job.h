/* One computation: what it may use, who watches it, and how it failed. */
#ifndef ECTERM_BASE_JOB_H
#define ECTERM_BASE_JOB_H

#include <stdbool.h>
#include <stdint.h>

#include "base/brief.h"
#include "base/failure.h"
#include "base/machine.h"

struct integer_size;
struct trace_memo;

/* Called on the thread that started the job. Any of the functions may be NULL. */
typedef struct {
    void *context;
    /* Asked whenever another blink of work has been announced. Until it has said yes, it is never
       asked while the job has other threads. If it says no, the job fails with FAILURE_DECLINED. */
    bool (*permit)(void *context, const char *activity);
    /* `fraction` is the part done, or negative where it cannot be known. It may cancel the job. */
    void (*progress)(void *context, const char *activity, double fraction);
    /* The size of an intermediate of a term, as soon as it is predicted or measured. */
    void (*size)(void *context, const struct integer_size *size);
    void (*warn)(void *context, const char *warning);
} observer;

typedef struct {
    uint64_t memory;        /* bytes */
    double (*stored)(void); /* how many of them the caller's values take now; or NULL */
    uint32_t threads;
    kernel_kind kernel;
    observer watcher;
    double announced;          /* blinks since the observer was last asked */
    struct trace_memo *traces; /* or NULL */
    bool is_cancelled;
    uint64_t prime; /* the last word that was found to be one, or 0 */
    failure failure;
} job;

/* Work is estimated in blinks. One is about as long as a person can be kept waiting unawares. */
#define BLINK_SECONDS 0.02

/* A job for another thread: the same room and kernel, nothing shared. */
job job_detached(const job *parent);

/* Work that cannot be interrupted is announced before it starts: with its estimate, as lasting
   a blink or any longer, or by its size beside the size that takes one blink. */
bool job_announce(job *j, const char *activity, double blinks);
bool job_announce_long(job *j, const char *activity);
bool job_announce_size(job *j, const char *activity, double size, double blink_size);

/* The same for work that has been done, or that has no progress to show. */
bool job_note_work(job *j, const char *activity, double blinks);

/* The bytes that stored values leave of the memory limit. A little is always left, so that a
   statement can still replace a value. */
double job_room(const job *j);

/* "the memory limit of 4 GiB", and what stored values take of it, if that is worth saying. */
phrase job_limit_phrase(const job *j);

/* Checks that `what` fits that room, before it is allocated, and announces it. */
bool job_reserve(job *j, double bytes, const char *what);

bool job_progress(const job *j, const char *activity, double fraction);

/* For an observer. From then on job_progress() and every announcement return false. */
void job_cancel(job *j);

void job_warn(job *j, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
