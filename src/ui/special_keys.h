/* The keys that send an escape sequence, and the sequences that they may send. */
#ifndef ECTERM_UI_SPECIAL_KEYS_H
#define ECTERM_UI_SPECIAL_KEYS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    SPECIAL_UP,
    SPECIAL_DOWN,
    SPECIAL_RIGHT,
    SPECIAL_LEFT,
    SPECIAL_HOME,
    SPECIAL_END,
    SPECIAL_DELETE,
    SPECIAL_PAGE_UP,
    SPECIAL_PAGE_DOWN,
    SPECIAL_F2,
    SPECIAL_NONE
} special_key;

typedef struct {
    const char *sequence;
    special_key key;
} key_sequence;

/* The usual sequences, and then those of terminfo, which overrule them. False past the last. Curses
   or Readline must have been started. */
bool special_sequence(key_sequence *out, size_t *place);

special_key special_key_of(const char *sequence);

/* Whether a longer sequence starts with these bytes. */
bool special_key_goes_on(const char *start);

#endif
