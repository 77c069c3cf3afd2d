/* What LaTeX calls the characters beyond ASCII. */
#ifndef ECTERM_RENDER_TYPESET_SYMBOLS_H
#define ECTERM_RENDER_TYPESET_SYMBOLS_H

#include <stdint.h>

/* A character as mathematics, or as a letter of a text. NULL if it
   is not one. */
const char *typeset_symbol(uint32_t code);
const char *typeset_letter(uint32_t code);

/* The ASCII character of which this one is the raised or the lowered form, or 0. */
char typeset_raised(uint32_t code);
char typeset_lowered(uint32_t code);

#endif
