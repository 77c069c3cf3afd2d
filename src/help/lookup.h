/* Finding articles by what a person types, or copies from the screen. */
#ifndef ECTERM_HELP_LOOKUP_H
#define ECTERM_HELP_LOOKUP_H

#include "base/map.h"
#include "base/suggest.h"
#include "help/article.h"

/* Spaces, punctuation and lowered digits do not matter, and letter case only where it tells two
   symbols apart. "Lemmas 10 and 11" finds both, and "v(A)" finds v. Empty if there is none. */
article_list articles_find(pool *memory, article_list all, const char *topic);

/* Offers every name as a candidate for a mistyped topic. */
void articles_suggest(suggestion *near, article_list all);

/* The words that follow `previous` in a name or, if it is NULL, those that start one. */
void articles_offer(map *words, article_list all, const char *previous);

#endif
