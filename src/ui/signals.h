/* Handlers only raise flags. The loops that wait look at them. */
#ifndef ECTERM_UI_SIGNALS_H
#define ECTERM_UI_SIGNALS_H

#include <stdbool.h>

/* In a batch only the first Ctrl-C is caught: there is no terminal to restore. */
void signals_install(bool interactive);

/* In a worker: Ctrl-C is left to the parent, and all else has its default. */
void signals_reset(void);

/* Whether the work at hand should stop, for Ctrl-C or because the program must end. */
bool signals_stop_work(void);

/* Each says whether its signal has come, and forgets it. */
bool signals_take_interrupt(void);
bool signals_take_resize(void);
bool signals_take_suspension(void);

/* Stops the process until it is continued. */
void signals_suspend(void);

/* Whether SIGTERM, SIGHUP or SIGQUIT has come. signals_finish() then dies of it. */
bool signals_ending(void);
void signals_finish(void);

#endif
