/* Touching fresh memory is most of the time that a sparse power takes. So large integers ask for
   huge pages, and freed memory is kept for the next integer instead of being returned at once. */
#include "ui/allocator.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <gmp.h>

#include "base/bounds.h"

enum { LARGE_BYTES = 8 << 20, ADDRESSES_FOR_ARENA = 512 << 20 };

static void (*on_exhaustion)(void);

static void *checked(void *block, size_t size)
{
    if (block == NULL)
        on_exhaustion();
#ifdef MADV_HUGEPAGE
    if (size >= LARGE_BYTES) {
        const size_t into_page = (uintptr_t)block % (size_t)getpagesize();
        madvise((char *)block - into_page, size + into_page, MADV_HUGEPAGE);
    }
#endif
    (void)size;
    return block;
}

static void *allocate(size_t size)
{
    return checked(malloc(size), size);
}

static void *reallocate(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return checked(realloc(block, size), size);
}

void allocator_install(void (*give_up)(void))
{
    on_exhaustion = give_up;
    mp_set_memory_functions(allocate, reallocate, NULL);
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, LARGE_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * LARGE_BYTES);

    /* A thread's own arena reserves 64 MiB of addresses. Where ulimit -v refuses them, glibc asks
       again at every allocation. */
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur / ADDRESSES_FOR_ARENA < BOUND_THREADS)
        mallopt(M_ARENA_MAX, (int)(limit.rlim_cur / ADDRESSES_FOR_ARENA) + 1);
#endif
}
