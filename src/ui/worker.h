/* Heavy work in a child process. GMP cannot be stopped in mid-call, but a process can: Ctrl-C, the
   time limit and a lack of memory all end the child, and leave the parent's state whole. */
#ifndef ECTERM_UI_WORKER_H
#define ECTERM_UI_WORKER_H

#include "shell/statement.h"

typedef struct {
    void *context;
    /* In the child. Returns a result, or NULL with the job's failure. */
    record *(*work)(void *context, job *j);
    /* In the parent, many times a second. To end the work it fills the failure and returns false.
     */
    bool (*go_on)(void *context, failure *f);
    /* A table is rendered in the child, and shown in the parent. */
    void (*render_heading)(void *context, text *out, const record *heading);
    void (*render_row)(void *context, text *out, const table_row *row);
    void (*show)(void *context, const char *lines);
} worker_task;

/* The job's observer hears of progress and sizes as if the work were done here. */
record *worker_run(const worker_task *task, job *j);

/* Collects a worker that was slow to die. */
void worker_reap(bool wait);

#endif
