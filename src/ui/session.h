/* A state, and the front end on which its results and problems are shown. */
#ifndef ECTERM_UI_SESSION_H
#define ECTERM_UI_SESSION_H

#include "lang/statement.h"
#include "ui/frontend.h"
#include "ui/minutes.h"

typedef enum { EXIT_OK, EXIT_FAILED, EXIT_USAGE } exit_code;

/* A name of a loop that is under way, for a failure to be told with. */
typedef struct loop_name {
    const expr *binder;
    value value;
    const struct loop_name *outer;
} loop_name;

/* A `step` that ends a page of a lesson runs on into the pages beside it. */
typedef struct {
    bool has_previous, has_next;
    int turn; /* −1 or 1 once it has been left for one of them */
} page_end;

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
    uint32_t loop_depth;
    const loop_name *loop_names; /* the innermost, or NULL */
    page_end *page_end;          /* while the last line of a page runs, or else NULL */
    map own_files;               /* the versions of files that have been saved or loaded */
    minutes minutes;
} session;

style session_style(const session *s, channel where);

/* A failed write is reported, and ends the session. */
void session_write(session *s, channel where, const text *lines);
void session_attend(session *s);

void session_show(session *s, const report *r);
void session_fail(session *s, const failure *f, size_t offset, const origin *where);
void session_warn(session *s, const char *warning);

/* Brings the panel up to date with the state. */
void session_refresh(session *s);

#endif
