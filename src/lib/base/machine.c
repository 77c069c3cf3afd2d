#include "base/machine.h"

#include <sched.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "base/bounds.h"
#include "base/container.h"

static const uint64_t USUAL_MEMORY = UINT64_C(4) << 30;

const char *kernel_name(kernel_kind kernel)
{
    static const char *const names[KERNEL_COUNT] = {"auto", "portable", "avx2", "avx512"};
    return names[kernel];
}

bool kernel_is_available(kernel_kind kernel)
{
#if MACHINE_X86
    if (kernel == KERNEL_AVX2)
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    if (kernel == KERNEL_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vpopcntdq");
#endif
    return kernel == KERNEL_AUTO || kernel == KERNEL_PORTABLE;
}

kernel_kind kernel_resolve(kernel_kind kernel)
{
    if (kernel != KERNEL_AUTO)
        return kernel;
    if (kernel_is_available(KERNEL_AVX512))
        return KERNEL_AVX512;
    return kernel_is_available(KERNEL_AVX2) ? KERNEL_AVX2 : KERNEL_PORTABLE;
}

uint32_t machine_cores(void)
{
    long cores = 0;
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        cores = CPU_COUNT(&allowed);
#endif
    if (cores < 1)
        cores = sysconf(_SC_NPROCESSORS_ONLN);
    const uint64_t share = container_cores("");
    if (cores > 1 && share < (uint64_t)cores)
        cores = (long)share;
    return cores < 1 ? 1 : cores > BOUND_THREADS ? BOUND_THREADS : (uint32_t)cores;
}

static uint64_t within_limit(uint64_t bytes, const struct rlimit *limit)
{
    /* The rest is for the program, its libraries and the stacks of its threads. */
    const uint64_t usable = limit->rlim_cur / 4 * 3;
    return limit->rlim_cur != RLIM_INFINITY && usable < bytes ? usable : bytes;
}

uint64_t machine_memory(void)
{
    const long pages = sysconf(_SC_PHYS_PAGES);
    uint64_t bytes = pages > 0 ? (uint64_t)pages / 2 * (uint64_t)sysconf(_SC_PAGESIZE) : UINT64_MAX;
    if (USUAL_MEMORY < bytes)
        bytes = USUAL_MEMORY;
    const uint64_t granted = container_memory("");
    if (granted / 2 < bytes)
        bytes = granted / 2;
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0)
        bytes = within_limit(bytes, &limit);
    if (getrlimit(RLIMIT_DATA, &limit) == 0)
        bytes = within_limit(bytes, &limit);
    return bytes;
}

static double read_clock(clockid_t which)
{
    struct timespec now;
    clock_gettime(which, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double machine_clock(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

double machine_thread_clock(void)
{
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}
