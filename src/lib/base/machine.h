/* What this computer offers: vector instructions, cores, memory and a clock. */
#ifndef ECTERM_BASE_MACHINE_H
#define ECTERM_BASE_MACHINE_H

#include <stdbool.h>
#include <stdint.h>

#if defined(__x86_64__)
#define MACHINE_X86 1
#else
#define MACHINE_X86 0
#endif

typedef enum { KERNEL_AUTO, KERNEL_PORTABLE, KERNEL_AVX2, KERNEL_AVX512, KERNEL_COUNT } kernel_kind;

const char *kernel_name(kernel_kind kernel);
bool kernel_is_available(kernel_kind kernel);

/* The kernel itself, or the widest available one for KERNEL_AUTO. */
kernel_kind kernel_resolve(kernel_kind kernel);

/* The cores that this process may run on, within its container's share. */
uint32_t machine_cores(void);

/* The bytes that a computation may take unless it is told otherwise: 4 GiB, or half the memory of
   the machine or container if that is less, within the process's resource limits. */
uint64_t machine_memory(void);

/* Seconds on a monotonic clock. */
double machine_clock(void);

/* The seconds that this thread has run. It takes far longer to read. */
double machine_thread_clock(void);

#endif
