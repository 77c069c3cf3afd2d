/* Has a statement performed under a monitor.

   This is the one place that tells light work from heavy. Work starts in the main process, and as
   soon as it has announced more than a blink it goes on in a worker from where it stands. So
   nothing is computed twice, and no row is shown twice. */
#ifndef ECTERM_UI_SUPERVISE_H
#define ECTERM_UI_SUPERVISE_H

#include "ui/session.h"

/* Runs a statement and adds its report to `shown`, unless it asks for an action; or evaluates a
   part of it, and then the caller releases the outcome's pool. */
bool supervise_statement(outcome *out, text *shown, session *s, const statement *st, failure *f,
                         caret *c);
bool supervise_part(outcome *out, session *s, const statement *st, const expr *part, failure *f,
                    caret *c);

#endif
