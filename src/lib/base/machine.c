#include "base/machine.h"

#include <sched.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "base/bounds.h"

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
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0)
        bytes = within_limit(bytes, &limit);
    if (getrlimit(RLIMIT_DATA, &limit) == 0)
        bytes = within_limit(bytes, &limit);
    return bytes;
}

double machine_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
