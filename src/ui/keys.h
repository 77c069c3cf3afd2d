/* Waiting at the terminal. */
#ifndef ECTERM_UI_KEYS_H
#define ECTERM_UI_KEYS_H

#include "ui/session.h"

typedef enum { MOVE_FORWARD, MOVE_BACK, MOVE_WHY, MOVE_OUT } key_move;

/* Keeps the front end up to date until there is input, and returns true; or until Ctrl-C or the
   end of the session. */
bool keys_await(session *s);

/* Waits likewise for one byte. The end of input is the end of the session. */
bool keys_read(session *s, char *byte);

/* Shows a hint and waits for a key that means one of the moves. If what came after the screen's
   last mark is too tall, going forward first pages through it. */
key_move keys_choose(session *s, const char *hint);

#endif
