/* The Readline prompt, on the screen or without it. */
#ifndef ECTERM_UI_PROMPT_H
#define ECTERM_UI_PROMPT_H

#include "ui/session.h"

/* Starts Readline and reads the inputrc, once a front end has set its hooks. */
void prompt_prepare(void);

/* Until quit, the end of input, or a signal to end. */
void prompt_run(session *s);

/* Whether a line is being edited. */
bool prompt_is_editing(void);

#endif
