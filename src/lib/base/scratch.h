/* The memory that GMP takes at its peak for work on long integers, as a multiple of the longest
   of them, with the result and without the operands. Measured on GMP 6.2 and rounded up. */
#ifndef ECTERM_BASE_SCRATCH_H
#define ECTERM_BASE_SCRATCH_H

enum {
    ROOM_FOR_PRODUCT = 5, /* or a power, or a square root */
    ROOM_FOR_QUOTIENT = 7,
    ROOM_FOR_GCD = 9, /* or a binomial coefficient, a valuation, or a fraction's lowest terms */
    ROOM_FOR_DIGITS = 10,
    ROOM_FOR_INVERSE = 16,
};

#endif
