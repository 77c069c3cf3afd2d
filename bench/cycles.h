/* The slab kernels in bits a cycle, with the clock measured as they run. */
#ifndef ECTERM_BENCH_CYCLES_H
#define ECTERM_BENCH_CYCLES_H

/* Prints a row for each kernel that the machine can run. */
void cycles_report(void);

#endif
