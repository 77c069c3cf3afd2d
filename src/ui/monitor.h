/* Watches one piece of work: shows its progress, sizes and rows, and says when it must end. */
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
    pool *pool; /* of the sizes, or NULL */
    size_list sizes;

    text rows; /* not yet written or sent */
    uint64_t row_count;
} monitor;

void monitor_start(monitor *m, session *s);
void monitor_progress(monitor *m, const char *activity, double fraction);
void monitor_size(monitor *m, const integer_size *size);
void monitor_show_rows(monitor *m);

/* Brings the front end up to date now and then. Returns whether to go on. */
bool monitor_look(monitor *m);

/* Gives an interruption its true cause. */
void monitor_stop(monitor *m, failure *f);

#endif
