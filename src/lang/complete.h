/* What may be typed next. */
#ifndef ECTERM_LANG_COMPLETE_H
#define ECTERM_LANG_COMPLETE_H

#include "lang/state.h"

/* Fills `words` with the names that may stand at line[at]. Returns false if a file's name may
   stand there too. */
bool complete_words(map *words, const state *s, const char *line, size_t at);

/* Whether a bracket must touch this word, so that no space should follow it. */
bool complete_awaits_bracket(const state *s, const char *word);

/* For the commands' own offers. */
void offer(map *words, const char *word);
void offer_all(map *words, const char *const *list, size_t count);
void offer_commands(map *words, const state *s);
void offer_terms(map *words, const state *s);
void offer_functions(map *words, const state *s);

/* For a command that takes only its own words. */
void offer_nothing(map *words, const state *s, const char *previous);

#endif
