/* What a programmer would write straight into GMP, for y² = x³ + 2x + 3. */
#ifndef ECTERM_BENCH_BASELINE_H
#define ECTERM_BENCH_BASELINE_H

#include <stdbool.h>

/* Prints the answer of "products N", "slabs N", "power P" or "print K". */
bool baseline_run(const char *request);

#endif
