/* The typed lines, one on each line of $XDG_STATE_HOME/ecterm/history. The file is only ever
   appended to, under a lock, so several programs can share it and none can lose another's lines. */
#ifndef ECTERM_UI_HISTORY_H
#define ECTERM_UI_HISTORY_H

#include "ui/session.h"

/* Into Readline's list. What is not text is passed over. */
void history_load(void);

/* To the list and the file. It warns once if the file cannot be written. */
void history_keep(session *s, const char *line);

#endif
