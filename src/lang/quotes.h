/* The quotes around a file's name: straight ones, or those that a word processor makes of them. */
#ifndef ECTERM_LANG_QUOTES_H
#define ECTERM_LANG_QUOTES_H

#include <stddef.h>

/* The bytes of the quote that starts here, or 0 if none does. */
size_t quote_length(const char *at);

/* The first quote that closes this one and starts at `from` or later, or NULL. */
const char *quote_closing(const char *opening, const char *from);

#endif
