/* Bracketed pastes. Readline reads one in a loop of its own, and if the input stops before the
   closing mark, it inserts its buffer without having terminated it. */
#ifndef ECTERM_UI_BRACKETED_PASTE_H
#define ECTERM_UI_BRACKETED_PASTE_H

#include <stdbool.h>
#include <stddef.h>

/* {0} is outside a paste. */
typedef struct {
    bool is_open, is_abandoned;
    size_t matched; /* how much of the next mark has come */
} bracketed_paste;

/* Follows the input. */
void bracketed_paste_note(bracketed_paste *p, char byte);

/* Gives up an open paste, and returns the next byte of a closing mark. What is still arriving of
   the paste is dropped, so that it is not taken for typing. */
char bracketed_paste_abandon(bracketed_paste *p);

#endif
