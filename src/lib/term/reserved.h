/* The words that gp and Python have for themselves. Private to this folder. */
#ifndef ECTERM_TERM_RESERVED_H
#define ECTERM_TERM_RESERVED_H

#include <stdbool.h>

/* Each word of the list has a space before and after it. */
bool is_listed(const char *name, const char *list);

bool is_gp_word(const char *name);

/* With the names in double underscores that a module must leave alone. */
bool is_python_keyword(const char *name);

#endif
