#include "cycles.h"

#include <math.h>
#include <stdio.h>

#include "base/machine.h"
#include "term/strips.h"

enum { ROUNDS = 200, ADDITIONS = 1 << 20, UNROLLED = 16, CALLS = 30 };

/* Each addition waits for the last, and so takes one cycle. The compiler sees neither operand. */
static double time_a_cycle(void)
{
    uint64_t sum = 0, addend = 3;
    __asm__("" : "+r"(addend));
    const double start = machine_clock();
    for (int i = 0; i < ADDITIONS / UNROLLED; i++) {
#pragma GCC unroll 16
        for (int k = 0; k < UNROLLED; k++) {
            sum += addend;
            __asm__ volatile("" : "+r"(sum));
        }
    }
    return (machine_clock() - start) / ADDITIONS;
}

/* No kernel looks at the values of its digits, so any will do. */
static double time_a_bit(strip_kernel *kernel)
{
    strips s = {.digits = STRIP_DIGITS};
    const double start = machine_clock();
    for (int i = 0; i < CALLS; i++)
        kernel(&s, STRIP_STEPS);
    return (machine_clock() - start) / CALLS / STRIP_STEPS /
           (STRIP_LANES * STRIP_DIGITS * STRIP_DIGIT_BITS);
}

void cycles_report(void)
{
    printf("\n%-28s %8s %6s\n", "slab kernel", "bits/cyc", "GHz");
    for (kernel_kind kind = KERNEL_PORTABLE; kind < KERNEL_COUNT; kind++) {
        if (!kernel_is_available(kind))
            continue;
        double cycle = INFINITY, bit = INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            cycle = fmin(cycle, time_a_cycle());
            bit = fmin(bit, time_a_bit(strip_kernel_of(kind)));
        }
        printf("%-28s %8.0f %6.2f\n", kernel_name(kind), cycle / bit, 1e-9 / cycle);
    }
}
