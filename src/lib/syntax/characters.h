/* What can be said of a character that the language does not have. */
#ifndef ECTERM_SYNTAX_CHARACTERS_H
#define ECTERM_SYNTAX_CHARACTERS_H

#include <stdbool.h>
#include <stdint.h>

/* Whether it leaves no mark of its own on the screen. */
bool character_is_invisible(uint32_t code);

/* Whether it is a letter of another alphabet, or an accent; and whether it is the latter. */
bool character_is_foreign_letter(uint32_t code);
bool character_is_accent(uint32_t code);

/* The ASCII character that it could be taken for, or 0. */
char character_lookalike(uint32_t code);

#endif
