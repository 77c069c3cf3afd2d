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

/* Whether SIGTERM, SIGHUP, SIGQUIT or SIGXCPU has come; and whether it was the last of these. */
bool signals_ending(void);
bool signals_out_of_time(void);

/* Dies of a signal that asked for the end, as Ctrl-C does in a batch. A shell leaves its own loop
   or script only if the program has died of SIGINT. */
void signals_finish(void);

#endif
