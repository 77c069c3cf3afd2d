/* The panel beside the prompt. */
#ifndef ECTERM_RENDER_PANEL_H
#define ECTERM_RENDER_PANEL_H

#include "lang/view.h"
#include "render/canvas.h"
#include "render/panel_moment.h"

/* At most the style's height in lines, none of them wider than its width, which is at least 30. */
void render_panel(const canvas *c, const view *v, const panel_moment *moment);

/* What stands in for the panel in a narrow window: one line, without its ending. */
void render_summary(const canvas *c, const view *v, const panel_moment *moment);

#endif
