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

/* Adds the sizes to what the observer hears, if there is a panel to show them. */
void monitor_follow_sizes(observer *watcher, const monitor *m);

/* Takes a monitor. See worker_task. */
bool monitor_go_on(void *context, failure *f);

/* Gives an interruption its true cause. */
void monitor_stop(monitor *m, failure *f);

#endif
