/* What may be typed next. */
#ifndef ECTERM_SHELL_COMPLETE_H
#define ECTERM_SHELL_COMPLETE_H

#include "shell/state.h"

/* Fills `words` with the names that may stand at line[at]. Returns false if a file's name does. */
bool complete_words(map *words, const state *s, const char *line, size_t at);

#endif
