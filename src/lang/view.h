/* What the panel shows, as data. Making it is always quick, and leaves out what would not be. */
#ifndef ECTERM_LANG_VIEW_H
#define ECTERM_LANG_VIEW_H

#include "curve/local.h"
#include "lang/state.h"

typedef struct {
    pool *pool;                /* for the owner to release; NULL in an empty view */
    integer_list coefficients; /* empty if there is no curve */
    bool is_too_large;
    size_t prime_count;
    LIST(local_data) locals; /* at those of the primes that are quick */
    sizing sized;
} view;

/* Of the current curve and primes. */
view view_of_state(const state *s);

/* The same without the sizes, which a statement at work has of its own. */
view view_of_work(const state *s);

/* Of the curve and primes of the last count, which `step` walks through. */
view view_of_explained(const state *s);

#endif
