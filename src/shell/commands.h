/* The command table. Help and completion read it, and a test holds the man page to it. */
#ifndef ECTERM_SHELL_COMMANDS_H
#define ECTERM_SHELL_COMMANDS_H

#include "shell/statement.h"

/* Called with the parser after the command's name, and the report begun. */
typedef bool command_handler(statement *s);

typedef struct {
    const char *name;
    const char *alias;
    command_handler *run;
    const char *synopsis;
    const char *summary;
    const char *usage; /* a form on each line */
    const char *details;
    const char *example;
    const char *words; /* that may follow it, for completion; separated by spaces */
} command;

/* Ends with a NULL name. */
extern const command commands[];

/* The command that the parser stands at, or NULL. */
const command *command_at(const parser *p);

/* Fails if the name that is about to be given is a command's. */
bool command_check_name(const parser *p);

command_handler run_curve;                                                 /* run_curve.c */
command_handler run_count, run_sizes, run_compare;                         /* run_count.c */
command_handler run_local, run_series, run_points, run_plot, run_cells;    /* run_explore.c */
command_handler run_explain, run_verify;                                   /* run_explore.c */
command_handler run_def, run_show;                                         /* run_terms.c */
command_handler run_set, run_vars, run_full, run_file, run_demo, run_quit; /* run_session.c */
command_handler run_help;                                                  /* help.c */

#endif
