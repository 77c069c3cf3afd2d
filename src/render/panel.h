/* The panel beside the prompt. */
#ifndef ECTERM_RENDER_PANEL_H
#define ECTERM_RENDER_PANEL_H

#include "lang/view.h"
#include "render/canvas.h"

/* Where the panel is, besides what its view holds. */
typedef struct {
    step_list steps; /* flattened; empty unless `step` is at work */
    size_t at;
    double forming; /* the part of M that is done, or negative */
} panel_moment;

/* At most the style's height in lines, none of them wider than its width. */
void render_panel(const canvas *c, const view *v, const panel_moment *moment);

/* panel_bars.c: a title and at most `room` bars. Needs a width of at least 28. */
void panel_bars(const canvas *c, const sizing *sized, size_t room, double forming);

#endif
