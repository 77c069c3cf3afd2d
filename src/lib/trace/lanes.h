/* Baby-step giant-step for many primes at once, one in each lane of the vector registers. */
#ifndef ECTERM_TRACE_LANES_H
#define ECTERM_TRACE_LANES_H

#include "base/machine.h"
#include "trace/lane_search.h"

typedef struct lane_queue lane_queue;

lane_queue *lanes_start(kernel_kind kernel);

/* Neighbours in the queue share their work, so their primes should be of about one size. */
void lanes_add(lane_queue *queue, lane_task task);

/* Writes the traces that are still due, and frees the queue. */
void lanes_finish(lane_queue *queue);

#endif
