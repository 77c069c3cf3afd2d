/* Lines from a file, a text or the prompt, joined where a statement goes on, and run. */
#ifndef ECTERM_UI_SCRIPT_H
#define ECTERM_UI_SCRIPT_H

#include "lang/continuation.h"
#include "ui/session.h"

/* Start with the session and, for a file, its name. */
typedef struct {
    session *session;
    const char *source;
    size_t line_number;
    text unfinished; /* the lines so far of a statement */
    continuation continuation;
    text previous; /* the last line that was run */
    size_t first_line;
    uint64_t saved_format; /* if `save` wrote it, and otherwise 0 */
    bool is_whole;         /* its last line has come */
} script;

/* Each returns whether to go on. */
bool script_take_line(script *sc, const char *line);
bool script_finish(script *sc);

/* Forgets a statement that has not ended. */
void script_abandon(script *sc);

typedef enum { SCRIPT_DONE, SCRIPT_STOPPED, SCRIPT_UNREADABLE } script_result;

script_result script_run_text(session *s, const char *contents);

/* NULL stands for standard input. The failure is filled, and not reported, if it is unreadable. */
script_result script_run_file(session *s, const char *path, failure *f);

#endif
