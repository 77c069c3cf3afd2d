/* Runs a line: each statement is rewritten, performed, committed and shown, and then acted on. */
#ifndef ECTERM_UI_RUNNER_H
#define ECTERM_UI_RUNNER_H

#include "ui/session.h"

/* Runs the statements of a line, and reports those that fail. Returns whether to go on after it. */
bool runner_run_line(session *s, const origin *where);

/* The same from a place in the line on. */
bool runner_run_rest(session *s, const origin *where, size_t start);

#endif
