/* What the slab kernels work on: eight strips side by side, one in each lane of a vector, written
   in digits of 56 bits so that a word has room for carries. */
#ifndef ECTERM_TERM_STRIPS_H
#define ECTERM_TERM_STRIPS_H

#include <stddef.h>
#include <stdint.h>

#include "base/machine.h"

enum {
    STRIP_LANES = 8,
    STRIP_DIGITS = 128,
    STRIP_DIGIT_BITS = 56,
    STRIP_GROUP = 4,   /* digits that a kernel keeps in registers */
    STRIP_STEPS = 128, /* additions that a digit of `step` can take before it is carried */
};

#define STRIP_DIGIT_MASK ((UINT64_C(1) << STRIP_DIGIT_BITS) - 1)

typedef uint64_t strip_digits[STRIP_DIGITS][STRIP_LANES];

/* Negative numbers are kept modulo 2^(56·digits). */
typedef struct {
    _Alignas(64) strip_digits slab;
    strip_digits step;   /* the next slab less this one */
    strip_digits change; /* the next step less this one */
    size_t digits;       /* in use: a multiple of STRIP_GROUP */
} strips;

/* Counts the ones of `count` slabs, at most STRIP_STEPS, and moves on to the one after them. */
typedef uint64_t strip_kernel(strips *s, size_t count);

strip_kernel strips_portable, strips_avx2, strips_avx512;

strip_kernel *strip_kernel_of(kernel_kind kind);

#endif
