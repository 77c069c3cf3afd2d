#include "arith/sieve.h"

#include <string.h>

#include "arith/word.h"
#include "base/memory.h"

/* A prime that sieves costs a division in each interval. If they reach beyond so many times its
   odd numbers, it is cheaper to test the survivors. */
enum { DEPTH_PER_ENTRY = 64, DEEPEST = DEPTH_PER_ENTRY * SIEVE_SPAN / 2 };

static void init_to_depth(sieve *s, uint64_t highest, uint64_t depth)
{
    const uint64_t root = word_sqrt(highest);
    *s = (sieve){.depth = root <= depth ? root : SIEVE_SPAN};
    if (root < 3)
        return;

    sieve smaller;
    sieve_init(&smaller, s->depth);
    s->primes = memory_resize(NULL, (s->depth + SIEVE_SPAN) / 4, sizeof *s->primes);
    for (uint64_t low = 3; low <= s->depth; low += SIEVE_SPAN)
        s->count += sieve_primes(s->primes + s->count, &smaller, low,
                                 s->depth - low < SIEVE_SPAN ? s->depth : low + SIEVE_SPAN - 1);
    sieve_clear(&smaller);
}

void sieve_init(sieve *s, uint64_t highest)
{
    init_to_depth(s, highest, SIEVE_SPAN);
}

void sieve_init_range(sieve *s, uint64_t low, uint64_t high)
{
    const uint64_t depth = high - low < SIEVE_SPAN ? (high - low) / 2 * DEPTH_PER_ENTRY : DEEPEST;
    init_to_depth(s, high, depth > SIEVE_SPAN ? depth : SIEVE_SPAN);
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

    /* Where the survivors must be tested anyway, a prime that seldom strikes costs more than it
     * saves. */
    const uint64_t root = word_sqrt(high);
    const bool complete = root <= s->depth;
    const uint64_t last = complete ? root : 4 * length;
    for (size_t i = 0; i < s->count && s->primes[i] <= last; i++) {
        const uint64_t p = s->primes[i];
        uint64_t gap = p * p >= first ? p * p - first : (p - first % p) % p;
        gap += gap % 2 * p;
        for (size_t at = gap / 2; at < length; at += p)
            survives[at] = false;
    }

    for (size_t i = 0; i < length; i++) {
        out[count] = first + 2 * i;
        count += complete ? survives[i] : survives[i] && word_is_prime(out[count]);
    }
    return count;
}
