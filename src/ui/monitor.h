/* Watches one piece of work: shows its progress, its sizes and its rows, and ends it when asked to.

   This is the one place that tells light work from heavy. Work starts in the main process, and as
   soon as it has announced more than a blink it goes on in a worker from where it stands. So
   nothing is computed twice, and no row is shown twice. */
#ifndef ECTERM_UI_MONITOR_H
#define ECTERM_UI_MONITOR_H

#include "lang/statement.h"
#include "ui/session.h"
#include "ui/worker.h"

typedef struct {
    session *session;
    double started, shown_at;
    bool has_status;
    bool timed_out;

    char activity[64];
    double fraction, activity_started;
    pool *pool; /* of the sizes, or NULL */
    size_list sizes;

    style look;
    text rows; /* not yet written or sent */
    uint64_t row_count;
    text *shown;
    worker worker;
    double told_at, sent_at; /* in the child, of the last progress and the last rows */
} monitor;

/* For work of the front end's own, such as a loop. monitor_look() returns whether to go on, and
   monitor_stop() gives an interruption its true cause. */
void monitor_start(monitor *m, session *s);
void monitor_progress(monitor *m, const char *activity, double fraction);
bool monitor_look(monitor *m);
void monitor_stop(monitor *m, failure *f);

/* Runs a statement and adds its report to `shown`, unless it asks for an action; or evaluates a
   part of it, and then the caller releases the outcome's pool. */
bool monitor_run(outcome *out, text *shown, session *s, const statement *st, failure *f, caret *c);
bool monitor_evaluate(outcome *out, session *s, const statement *st, const expr *part, failure *f,
                      caret *c);

#endif
