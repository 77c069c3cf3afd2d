/* What `curve` does with a plane curve that is not given by a Weierstrass equation. */
#ifndef ECTERM_COMMANDS_SHARED_PLANE_REPORT_H
#define ECTERM_COMMANDS_SHARED_PLANE_REPORT_H

#include "commands/commands.h"
#include "curve/plane.h"

typedef struct {
    bool changed;
    const plane_curve *plane;
    const char *letters;         /* see typed_equation */
    value domain;                /* the curve's own modulus or field, or none */
    const char *name, *standard; /* of a standard curve, and otherwise NULL */
    integer_list model;          /* is filled in; empty if there is none */
} plane_report;

/* Makes it the current curve if it has changed, and reports it. */
bool plane_conclude(plane_report r, evaluator *e);

#endif
