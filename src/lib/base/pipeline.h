/* Numbered pieces of work, produced on several threads and consumed in order on the caller's.
   Only a few are in flight at a time, so memory does not grow with their number. */
#ifndef ECTERM_BASE_PIPELINE_H
#define ECTERM_BASE_PIPELINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    void *context;
    uint64_t count;
    uint32_t threads; /* the caller's included */

    /* A piece travels in a slot of this size. Slots start zero-filled and are reused. */
    size_t slot_size;
    void (*produce)(const void *context, uint64_t index, void *slot);
    bool (*consume)(void *context, uint64_t index, void *slot); /* false stops the pipeline */
} pipeline;

/* Returns whether every piece was consumed. */
bool pipeline_run(const pipeline *plan);

#endif
