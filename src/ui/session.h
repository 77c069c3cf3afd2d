/* A state, a front end, and the running of lines between them. */
#ifndef ECTERM_UI_SESSION_H
#define ECTERM_UI_SESSION_H

#include "shell/state.h"
#include "ui/frontend.h"

typedef enum { EXIT_OK, EXIT_FAILED, EXIT_USAGE } exit_code;

typedef struct {
    state state;
    const frontend *front;
    output_format format;
    bool ascii;
    bool keep_going;
    bool over;    /* after quit, or a failed write */
    bool is_mute; /* a write has failed */
    exit_code status;
    uint32_t depth; /* of load and demo */
    map own_files;  /* the versions of files that have been saved or loaded */
} session;

/* Runs the statements of a line, and reports those that fail. Returns whether to go on after it. */
bool session_run_line(session *s, const origin *where);

style session_style(const session *s, channel where);

/* A failed write is reported, and ends the session. */
void session_write(session *s, channel where, const text *lines);
void session_attend(session *s);

void session_show(session *s, record *report);
void session_fail(session *s, const failure *f, const origin *where);
void session_warn(session *s, const char *warning);

/* Brings the panel up to date with the state. */
void session_refresh(session *s);

/* files.c and guide.c: what the report of load, save, demo or step asks for. A failure inside a
   script has been reported already, and comes back as FAILURE_NONE. */
bool action_load(session *s, record *report, failure *f);
bool action_save(session *s, record *report, failure *f);
bool action_demo(session *s, record *report, failure *f);
bool action_step(session *s, record *report, failure *f);

#endif
