/* The primes of a short interval below 2^64. */
#ifndef ECTERM_ARITH_SIEVE_H
#define ECTERM_ARITH_SIEVE_H

#include <stddef.h>
#include <stdint.h>

enum { SIEVE_SPAN = 1 << 16 };

/* The odd primes that sieve. Read-only after sieve_init(), so threads can share it. */
typedef struct {
    uint64_t *primes;
    size_t count;
    uint64_t depth; /* they are all those up to this */
} sieve;

/* For intervals that end at `highest` or before. */
void sieve_init(sieve *s, uint64_t highest);

/* For intervals that cover [low, high]. A long range repays more primes, up to 2^21, which spare
   the survivors a test. */
void sieve_init_range(sieve *s, uint64_t low, uint64_t high);
void sieve_clear(sieve *s);

/* Writes the primes of [low, high] and returns their number. Needs 0 <= high - low < SIEVE_SPAN,
   and room for SIEVE_SPAN / 4 of them. */
size_t sieve_primes(uint64_t *out, const sieve *s, uint64_t low, uint64_t high);

#endif
