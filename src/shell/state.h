/* All that one statement leaves for the next. */
#ifndef ECTERM_SHELL_STATE_H
#define ECTERM_SHELL_STATE_H

#include "base/map.h"
#include "lang/settings.h"
#include "report/record.h"
#include "trace/memo.h"

enum { STATE_FORMAT = 1 };

/* The variables that hold the curve, in the order of its coefficients. */
extern const char *const curve_variables[CURVE_COEFFICIENTS];

typedef struct {
    map terms;
    map variables; /* of mpz_ptr */
    settings settings;
    job budget;        /* settings_job(), which is too slow to ask for at each statement */
    record *explained; /* the last count: "of" what, its "value" and its "steps"; or NULL */
    record *sized;     /* the last sizes: "sizes", and "of" which statement; or NULL */
    record *previewed; /* what the panel shows in their place; or NULL */
    record *primes;    /* of the last modulus; NULL when the variable p is newer */
    trace_memo *traces;
} state;

void state_init(state *s, const settings *initial);
void state_init_copy(state *s, const state *original);
void state_clear(state *s);

/* Takes over what a successful statement has changed. See statement.h. */
void state_commit(state *s, record *outcome);

/* Returns whether there is a curve. */
bool state_coefficients(mpz_srcptr a[CURVE_COEFFICIENTS], const state *s);

/* save.c: a script that rebuilds the variables, definitions and settings. */
bool state_write_script(text *out, const state *s, failure *f);

/* The format that the first line of such a script names, or 0 for any other line. */
uint64_t state_format_of(const char *line);

#endif
