/* Watches one statement: shows its progress, its sizes and its rows, and ends it when asked to. */
#ifndef ECTERM_UI_MONITOR_H
#define ECTERM_UI_MONITOR_H

#include "ui/session.h"

typedef struct {
    session *session;
    double started, shown_at;
    bool has_status;
    bool timed_out;

    char activity[64];
    double fraction, activity_started;
    map sizes; /* of records */

    style row_style;
    table_layout layout;
    text rows; /* not yet written */
    uint64_t row_count;
} monitor;

/* The observer to give to the statement's job. */
observer monitor_start(monitor *m, session *s);

/* Does the work in a worker, which is given the monitor as its context. */
record *monitor_run_worker(monitor *m, record *(*work)(void *m, job *j), job *j);

/* Gives an interruption its true cause. */
void monitor_stop(monitor *m, failure *f);

#endif
