/* What a statement asks of the front end. `load`, `demo` and a loop hold statements, so they call
   the runner that has called them: that is recursion, and the session's depths bound it. */
#ifndef ECTERM_UI_ACTIONS_H
#define ECTERM_UI_ACTIONS_H

#include "ui/session.h"

/* A statement whose outcome asks for an action. */
typedef struct {
    statement *statement;
    const outcome *outcome;
    const origin *where;
    failure *failure; /* stays FAILURE_NONE if a statement within has failed, and been reported */
    caret *caret;
} errand;

typedef bool action_body(session *s, const errand *asked);

action_body action_load, action_save, action_export; /* files.c */
action_body action_demo;                             /* lesson.c */
action_body action_step;                             /* stepping.c */
action_body action_loop;                             /* loop.c */

#endif
