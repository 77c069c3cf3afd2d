/* The closed forms of G_r past those of progressions.ect, written as text. Private to this folder.
 */
#ifndef ECTERM_TERM_PROGRESSION_H
#define ECTERM_TERM_PROGRESSION_H

#include "base/text.h"

enum { PROGRESSIONS_BUILT_IN = 6 };

/* The name of G_r or E_r, by its letter. Past the built-in ones it ends in `suffix`. */
void progression_write_name(text *out, char letter, int64_t r, const char *suffix);

/* What follows the name in the definition of E_r, and in that of G_r, which calls E_2 to E_r. */
void progression_write_eulerian(text *out, int64_t r);
void progression_write_sum(text *out, int64_t r, const char *suffix);

#endif
