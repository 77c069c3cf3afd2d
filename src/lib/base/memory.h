/* Allocation that never returns NULL. Blocks are released with free().

   A failure is handed to GMP's allocator, so the handler that a program installs with
   mp_set_memory_functions() is the one way out when memory is gone. */
#ifndef ECTERM_BASE_MEMORY_H
#define ECTERM_BASE_MEMORY_H

#include <stddef.h>
#include <stdlib.h>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Zero-filled. */
void *memory_new(size_t count, size_t size) __attribute__((returns_nonnull));

void *memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));

/* Makes room for element `count` of an array that has only ever grown by this call. */
void *memory_extend(void *array, size_t count, size_t size) __attribute__((returns_nonnull));

/* A terminated copy of `length` bytes. */
char *memory_copy(const char *bytes, size_t length) __attribute__((returns_nonnull));

#endif
