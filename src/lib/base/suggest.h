/* "Did you mean": the candidate nearest to a mistyped word. */
#ifndef ECTERM_BASE_SUGGEST_H
#define ECTERM_BASE_SUGGEST_H

#include <stddef.h>

#include "base/brief.h"

/* Start with {.typed = word}. */
typedef struct {
    const char *typed;
    const char *best; /* NULL while no candidate is near */
    size_t distance;
} suggestion;

/* The candidate must outlive the suggestion. */
void suggestion_offer(suggestion *s, const char *candidate);

/* "; did you mean count?", or `otherwise`. */
phrase suggestion_phrase(const suggestion *s, const char *otherwise);

#endif
