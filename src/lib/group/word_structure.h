/* The second cyclic factor of the group modulo a prime below 2^64, without long integers. */
#ifndef ECTERM_GROUP_WORD_STRUCTURE_H
#define ECTERM_GROUP_WORD_STRUCTURE_H

#include <stdint.h>

/* For y² = x³ + Ax + B, nonsingular modulo a prime p >= 5, with A, B < p and a group of this size.
   Gives 1 for a cyclic group, and 0 in the rare case that a pairing would be quicker. */
uint64_t word_second_order(uint64_t A, uint64_t B, uint64_t p, uint64_t size);

#endif
