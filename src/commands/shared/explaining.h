/* What explain, step and why share, and what a command needs in order to be explained. */
#ifndef ECTERM_COMMANDS_SHARED_EXPLAINING_H
#define ECTERM_COMMANDS_SHARED_EXPLAINING_H

#include "commands/commands.h"
#include "explain/told.h"

bool explaining_parse(expr *call, parser *p);
bool explaining_run(const expr *call, evaluator *e);

/* The last result that has a derivation. NULL on failure. */
const explanation *last_explanation(evaluator *e);

/* Makes these steps the ones that `explain` tells. `p` may be NULL. */
void remember_steps(evaluator *e, explained_topic topic, integer_list coefficients, mpz_srcptr p,
                    step_list steps);

/* explain_report.c */
typedef enum { AS_TEXT, AS_LATEX } explain_format;
extern const char *const explain_format_names[AS_LATEX + 1];

typedef struct {
    const explanation *of;
    mpz_srcptr value;
    coefficient_list curve;
    told_list steps;
    explain_format format;
    const char *number; /* of the step that `why` opened, or NULL */
    bool has_all_levels;
    report result; /* of the command that was run in order to be explained, if one was */
} explain_report;

/* Fills in the value and the curve, and reports it. */
void report_explanation(evaluator *e, explain_report r);

#endif
