#include "arith/sieve.h"

#include <string.h>

#include "arith/word.h"
#include "base/memory.h"

void sieve_init(sieve *s, uint64_t highest)
{
    const uint64_t root = word_sqrt(highest);
    *s = (sieve){0};
    if (root < 3)
        return;

    const uint64_t last = root < SIEVE_SPAN ? root : SIEVE_SPAN;
    sieve smaller;
    sieve_init(&smaller, last);
    s->primes = memory_new(SIEVE_SPAN / 4, sizeof *s->primes);
    s->count = sieve_primes(s->primes, &smaller, 3, last);
    sieve_clear(&smaller);
}

void sieve_clear(sieve *s)
{
    free(s->primes);
}

size_t sieve_primes(uint64_t *out, const sieve *s, uint64_t low, uint64_t high)
{
    size_t count = 0;
    if (low <= 2 && high >= 2)
        out[count++] = 2;
    const uint64_t first = low < 3 ? 3 : low | 1;
    if (first > high)
        return count;

    /* Entry i stands for first + 2i. */
    const size_t length = (high - first) / 2 + 1;
    bool survives[SIEVE_SPAN / 2];
    memset(survives, true, length);
    for (size_t i = 0; i < s->count && s->primes[i] * s->primes[i] <= high; i++) {
        const uint64_t p = s->primes[i];
        uint64_t gap = p * p >= first ? p * p - first : (p - first % p) % p;
        if (gap % 2 != 0)
            gap += p;
        for (size_t at = gap / 2; at < length; at += p)
            survives[at] = false;
    }

    const bool complete = high / SIEVE_SPAN < SIEVE_SPAN;
    for (size_t i = 0; i < length; i++) {
        out[count] = first + 2 * i;
        count += complete ? survives[i] : survives[i] && word_is_prime(out[count]);
    }
    return count;
}
