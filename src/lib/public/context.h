/* What is behind the handles of ecterm.h. The calculator makes its contexts of its own jobs. */
#ifndef ECTERM_PUBLIC_CONTEXT_H
#define ECTERM_PUBLIC_CONTEXT_H

#include "count/request.h"

/* Everything else in the library is compiled hidden. */
#pragma GCC visibility push(default)
#include "public/ecterm.h"
#pragma GCC visibility pop

struct ecterm_context {
    job *job;
    const map *terms;    /* may be NULL if no term is asked for */
    integer_list hints;  /* see factor_fully() */
    bool is_prime_known; /* the calculator tests p itself, so that it can point at what was typed */
};

#endif
