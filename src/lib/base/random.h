/* A seeded stream of numbers (SplitMix64) for checks that must repeat exactly. */
#ifndef ECTERM_BASE_RANDOM_H
#define ECTERM_BASE_RANDOM_H

#include <stdint.h>

/* A number in [0, bound), for bound >= 1. */
static inline uint64_t random_below(uint64_t *state, uint64_t bound)
{
    uint64_t z = *state += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return (z ^ (z >> 31)) % bound;
}

#endif
