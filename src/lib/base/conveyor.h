/* Numbered items that threads work on while their owner is still adding more. The owner does none
   of the work, so unlike the caller of a pipeline it is never held up by an item that it turns out
   not to need. An item may take a microsecond or an hour. */
#ifndef ECTERM_BASE_CONVEYOR_H
#define ECTERM_BASE_CONVEYOR_H

#include <stdbool.h>
#include <stdint.h>

typedef struct conveyor conveyor;

/* Each thread has a number below `threads`, and meets its items in rising order. Where there are
   fewer items than threads, `share` is how many cores each may use; otherwise it is 1. */
typedef void conveyor_work(void *context, uint32_t thread, uint64_t item, uint32_t share);

/* NULL if no thread can be started. */
conveyor *conveyor_start(uint32_t threads, conveyor_work *work, void *context);

/* Lets the threads have the items below `added`, and waits until those below `wanted` are done, but
   for a few milliseconds at most. Returns the first item that is not done. */
uint64_t conveyor_exchange(conveyor *c, uint64_t added, uint64_t wanted);

/* No further item is begun. Those in hand get the same few milliseconds. */
void conveyor_stop(conveyor *c);

/* Whether any item is in hand. */
bool conveyor_is_busy(conveyor *c);

/* For work that can end early. Any thread may ask. */
bool conveyor_is_stopped(const conveyor *c);

/* Waits for the threads of a conveyor that has been stopped. */
void conveyor_free(conveyor *c);

#endif
