/* Which lines go on in the next. */
#ifndef ECTERM_LANG_CONTINUATION_H
#define ECTERM_LANG_CONTINUATION_H

#include "lang/vocabulary.h"

/* What is known of a statement that has not ended. {0} stands for none. */
typedef struct {
    bool is_open;
    bool is_equation;
    int64_t depth; /* of its brackets */
} continuation;

/* Adds a line to `whole`, and says in `c` whether it goes on. It does if it ends in an operator, a
   comma, a colon, an opening bracket or a backslash; and then for as long as a bracket stays open.
   A blank line ends it. */
void continuation_take(continuation *c, text *whole, const vocabulary *v, const char *line);

#endif
