/* Where the panel is, besides what its view holds. */
#ifndef ECTERM_RENDER_PANEL_MOMENT_H
#define ECTERM_RENDER_PANEL_MOMENT_H

#include "steps/step.h"

typedef struct {
    step_list steps; /* in the order of `step`; empty unless that is at work */
    size_t at;
    const char *equation; /* the current one, in the variables that the steps have reached */
    double forming;       /* the part of M that is done, or negative */
    bool in_lesson;       /* where the cusp table matters more than the sizes */
    bool in_group;        /* `step` is in the group of a curve, and has no recorded steps */
} panel_moment;

#endif
