/* The panel beside the prompt. */
#ifndef ECTERM_RENDER_PANEL_H
#define ECTERM_RENDER_PANEL_H

#include "lang/view.h"
#include "render/canvas.h"

/* Where the panel is, besides what its view holds. */
typedef struct {
    step_list steps; /* in the order of `step`; empty unless that is at work */
    size_t at;
    const char *equation; /* the current one, in the variables that the steps have reached */
    double forming;       /* the part of M that is done, or negative */
    bool in_lesson;       /* where the cusp table matters more than the sizes */
} panel_moment;

/* At most the style's height in lines, none of them wider than its width, which is at least 30. */
void render_panel(const canvas *c, const view *v, const panel_moment *moment);

/* What stands in for the panel in a narrow window: one line, without its ending. */
void render_summary(const canvas *c, const view *v, const panel_moment *moment);

#endif
