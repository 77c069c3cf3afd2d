/* Counts by the formulas, one modulus after another, that remember the counts mod prime powers. */
#ifndef ECTERM_COUNT_KNOWN_POWERS_H
#define ECTERM_COUNT_KNOWN_POWERS_H

#include "count/request.h"

typedef struct {
    uint64_t limit;
    uint64_t *counts; /* at a prime power below the limit, its count plus 1, or 0 */
} known_powers;

/* For the moduli from n to n + length, where only a power up to the length can divide two. */
void known_powers_init(known_powers *known, const mpz_t length, const job *j);
void known_powers_clear(known_powers *known);

/* Needs a question about a ring, and the same curve each time. */
bool known_powers_count(mpz_t out, known_powers *known, const request *r, job *j);

#endif
