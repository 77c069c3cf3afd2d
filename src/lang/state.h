/* All that one statement leaves for the next. */
#ifndef ECTERM_LANG_STATE_H
#define ECTERM_LANG_STATE_H

#include "lang/keepsake.h"
#include "lang/settings.h"
#include "lang/vocabulary.h"
#include "term/term.h"
#include "trace/memo.h"

/* What a name means. A variable and a function may share one. */
typedef struct {
    const char *name;
    value value;
    uint64_t rank;            /* the variables are listed in the order of their first assignment */
    uint64_t assigned_at;     /* counts the assignments to all variables */
    bool is_defined;          /* as a built-in term, or by the user, which hides the function */
    const function *function; /* or NULL */
    bool is_journaled;
    uint64_t noted_for; /* the serial number of the last keepsake that has its former value */
} symbol;

/* The symbols that every state has. The first five are the curve's coefficients, in their order.
   SYMBOL_DOMAIN holds the curve's own modulus or field, and SYMBOL_CHORD the last sum of points, as
   the list [P, Q, P + Q]. For SYMBOL_PLANE see plane_value.h. SYMBOL_DOMAIN_PARTS lists the
   factors that the modulus was typed with, which only help to factor it. Their names cannot be
   typed, so they take none from the user, and they are not listed among the variables. */
enum {
    SYMBOL_P = CURVE_COEFFICIENTS,
    SYMBOL_K,
    SYMBOL_ANS,
    SYMBOL_DOMAIN,
    SYMBOL_CHORD,
    SYMBOL_PLANE,
    SYMBOL_DOMAIN_PARTS
};

static inline bool symbol_is_variable(const symbol *s)
{
    return s->value.kind != VALUE_NONE && s->name[0] != '(';
}

/* Parts of earlier outcomes, each with a share of its pool. */
typedef struct {
    const explanation *explained;
    const sizing *sized;
    const sizing *previewed;      /* what the panel shows in place of those; or NULL */
    const prime_choice *examined; /* of the last modulus; NULL if p or the curve's is newer */
    pool *explained_in, *sized_in, *previewed_in, *examined_in;
    keepsake *result; /* the last one, or NULL */

    bool gave_sizes; /* `sized` or `previewed` comes from the last statement */
} recollection;

typedef struct journal journal;

struct state {
    const vocabulary *vocabulary;
    symbol *symbols;
    size_t symbol_count;
    map symbol_indices;
    uint64_t last_rank, last_serial, last_assignment;
    uint64_t curve_used_at; /* the last assignment before the curve was last set or counted on */
    map terms;              /* the built-in terms and the user's definitions */

    settings settings;
    job budget; /* settings_job(), which is too slow to ask for at each statement */
    recollection last;
    trace_memo *traces;
    journal *journal;
};

void state_init(state *s, const settings *initial, const vocabulary *words);
void state_clear(state *s);

/* The index of a name's symbol. Adding one moves the others. */
uint32_t state_intern(state *s, const char *name);

/* NULL if the name has no symbol, and so no value. */
const symbol *state_find(const state *s, const char *name);
bool state_has_variable(const state *s, const char *name);

/* The user's own definition, or NULL. */
const term *state_definition(const state *s, const char *name);

/* The variables that have a value, in order. The values stay the state's. */
typedef LIST(const symbol *) symbol_list;
symbol_list state_variables(pool *into, const state *s);

/* Each takes over its last argument. Assigning none takes a variable away. */
void state_assign(state *s, uint32_t index, value v);
void state_define(state *s, term *t);

/* Makes the changes of a successful statement. */
void state_commit(state *s, const outcome *o);

/* Several statements that are to fail as one. state_begin() returns false within another such
   group, which then decides for both; otherwise state_end() must follow. */
bool state_begin(state *s);
void state_end(state *s, bool keeps);

#endif
