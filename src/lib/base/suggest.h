/* "Did you mean": the candidate nearest to a mistyped word. */
#ifndef ECTERM_BASE_SUGGEST_H
#define ECTERM_BASE_SUGGEST_H

#include <stdbool.h>
#include <stddef.h>

#include "base/brief.h"

/* Start with {.typed = word}. */
typedef struct {
    const char *typed;
    const char *best; /* NULL while no candidate is near */
    size_t distance;
    bool lacks_space; /* before the digits that follow `best` */
} suggestion;

/* The candidate must outlive the suggestion. */
void suggestion_offer(suggestion *s, const char *candidate);

/* A word that may have run into the number after it, as in mod7. If so, no candidate is nearer. */
void suggestion_offer_before_number(suggestion *s, const char *word);

/* "; did you mean count?", or `otherwise`. */
phrase suggestion_phrase(const suggestion *s, const char *otherwise);

#endif
