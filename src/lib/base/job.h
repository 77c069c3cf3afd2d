/* One computation: what it may use, who watches it, and how it failed. */
#ifndef ECTERM_BASE_JOB_H
#define ECTERM_BASE_JOB_H

#include <stdbool.h>
#include <stdint.h>

#include "base/failure.h"
#include "base/machine.h"
#include "report/record.h"
#include "report/row.h"

/* Called on the thread that started the job. Any of the functions may be NULL. */
typedef struct {
    void *context;
    /* `fraction` is the part done, or negative where it cannot be known. */
    void (*progress)(void *context, const char *activity, double fraction);
    /* An entry of a "sizes" list, as soon as it is predicted or measured. */
    void (*size)(void *context, const record *entry);
    /* What a table holds, before its rows. */
    void (*table)(void *context, const record *heading);
    /* false ends the table. */
    bool (*row)(void *context, const table_row *row);
} observer;

typedef struct {
    uint64_t memory; /* bytes */
    uint32_t threads;
    kernel_kind kernel;
    /* A light job runs in a process that must survive it. It gives up with FAILURE_HEAVY where
       it would take much memory or spend long without a sign of progress. */
    bool light;
    observer watcher;
    record *warnings; /* a list of texts, or NULL */
    record *traces;   /* a list of the costly traces known so far, or NULL */
    failure failure;
} job;

/* A job for another thread: the same memory and kernel, nothing shared. */
job job_detached(const job *parent);

/* Announces work that a light job must not do. */
bool job_begin_heavy(job *j, const char *activity);

/* Checks that `what` fits the memory limit, before it is allocated. */
bool job_reserve(job *j, double bytes, const char *what);

void job_progress(const job *j, const char *activity, double fraction);

/* Repeats of a warning are dropped. */
void job_warn(job *j, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
