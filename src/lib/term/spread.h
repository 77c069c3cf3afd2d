/* The integer (2^(3w) + a·2^w + b)^e of Theorem 6 and Proposition 17. At the paper's width it is
   nearly all zero bits, so it is raised at a narrow width and its digits are then moved apart. */
#ifndef ECTERM_TERM_SPREAD_H
#define ECTERM_TERM_SPREAD_H

#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

typedef struct {
    uint64_t a;
    uint64_t b;
    uint64_t width;
    uint64_t exponent;
} packed_cubic;

/* Whether the digits are much shorter than the width. The other functions need this. */
bool spread_is_faster(const packed_cubic *cubic);

/* The bits of memory that spread_power() takes. */
double spread_room(const packed_cubic *cubic);

void spread_power(mpz_t out, const packed_cubic *cubic);

#endif
