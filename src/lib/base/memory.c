#include "base/memory.h"

#include <gmp.h>
#include <stdint.h>
#include <string.h>

static void *checked(void *block)
{
    if (block == NULL) {
        void *(*allocate)(size_t) = NULL;
        mp_get_memory_functions(&allocate, NULL, NULL);
        allocate(SIZE_MAX / 2);
        __builtin_trap(); /* GMP's allocators do not return from a failure */
    }
    return block;
}

void *memory_new(size_t count, size_t size)
{
    return checked(calloc(count > 0 ? count : 1, size));
}

void *memory_resize(void *block, size_t count, size_t size)
{
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes))
        return checked(NULL);
    return checked(realloc(block, bytes > 0 ? bytes : 1));
}

void *memory_extend(void *array, size_t count, size_t size)
{
    /* The capacity is the next power of two, so it need not be stored. */
    if ((count & (count - 1)) != 0)
        return array;
    return memory_resize(array, count > 0 ? 2 * count : 1, size);
}

char *memory_copy(const char *bytes, size_t length)
{
    char *copy = memory_resize(NULL, length + 1, 1);
    memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}
