/* Where a session's output goes: the standard streams, with or without a prompt, or the screen. */
#ifndef ECTERM_UI_FRONTEND_H
#define ECTERM_UI_FRONTEND_H

#include "render/panel.h"
#include "render/render.h"

#define PROMPT "ecterm> "
#define CONTINUATION_PROMPT "   ...> "

typedef enum { CHANNEL_RESULTS, CHANNEL_PROBLEMS } channel;

typedef struct {
    bool interactive;

    /* Fills in what depends on the terminal: colour, width, height. `digits` is cleared if the
       channel is no terminal. */
    void (*fit)(style *s, channel where);

    /* Whole lines. Returns 0, or the errno of a failure. */
    int (*write)(channel where, const char *bytes, size_t length);

    /* Makes all that was written visible, and acts on a resize or a Ctrl-Z. Returns as write(). */
    int (*attend)(void);

    /* A line that the next one replaces. "" removes it. */
    void (*status)(const char *line);

    /* Gives the terminal back as it was found. */
    void (*close)(void);

    /* Gives a clean board. NULL in a batch. */
    void (*clear)(void);

    /* Only the screen has the rest. */

    /* Takes over the view. The moment's steps must last until the next call. */
    void (*panel)(view v, panel_moment moment);
    /* Keeps a typed line, as a terminal would. */
    void (*echo)(const char *prompt, const char *line);
    /* A place in the transcript, and the way back to it. */
    uint64_t (*mark)(void);
    void (*rewind)(uint64_t mark);
    /* Scrolls back to the last mark, if that is out of sight; and on by a page, if there is more.
     */
    void (*show_mark)(void);
    bool (*turn_page)(void);
    /* Acts on a key of its own, such as F2. */
    void (*key)(const char *sequence);
} frontend;

typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } color_choice;

/* streams.c */
const frontend *streams_open(color_choice color, bool with_prompt);

/* screen.c. `wants_panel` is the setting, which F2 changes. NULL if the terminal cannot do it. */
const frontend *screen_open(color_choice color, bool ascii, bool *wants_panel);

/* streams.c: whether to use colour on a terminal, or on something else. */
bool color_is_wanted(color_choice color, bool is_terminal);

#endif
