/* The limits that Linux's control groups, of version 1 or 2, put on this process. */
#ifndef ECTERM_BASE_CONTAINER_H
#define ECTERM_BASE_CONTAINER_H

#include <stdint.h>

/* Each is the tightest limit of the process's group and those above it, or UINT64_MAX if there is
   none. `root` is the folder that holds proc and sys: "" for the running system. */
uint64_t container_memory(const char *root);

/* The share of processor time, rounded up to whole cores. */
uint64_t container_cores(const char *root);

#endif
