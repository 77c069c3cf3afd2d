/* Runs a program and measures it from outside. */
#ifndef ECTERM_BENCH_MEASURE_H
#define ECTERM_BENCH_MEASURE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool ok;
    double seconds;        /* the best wall time */
    double megabytes;      /* the largest resident size, of the program or of its worker */
    uint64_t digest;       /* of its output */
    double first_estimate; /* on the screen: when a percentage and the time left were shown, or 0 */
} measurement;

/* `arguments` ends with NULL, and `input` is its standard input. Quick programs run many times. */
measurement measure(const char *const *arguments, const char *input);

/* Once, on a terminal of 80 by 24, where `input` is typed. There is no digest. */
measurement measure_on_screen(const char *program, const char *input);

#endif
