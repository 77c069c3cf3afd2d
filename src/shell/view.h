/* What the panel shows, as data: "coefficients", "locals" for each prime, "sizes", and "of". */
#ifndef ECTERM_SHELL_VIEW_H
#define ECTERM_SHELL_VIEW_H

#include "shell/state.h"

/* Of the current curve and primes. It is always quick, and leaves out what would not be. */
record *view_of_state(const state *s) __attribute__((returns_nonnull));

/* The same without the sizes, which a statement at work has of its own. */
record *view_of_work(const state *s) __attribute__((returns_nonnull));

/* Of the curve and primes of the last count, which `step` walks through. */
record *view_of_explained(const state *s) __attribute__((returns_nonnull));

#endif
