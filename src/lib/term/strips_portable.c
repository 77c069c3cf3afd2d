/* The slab kernel for any processor. */
#include "term/strips.h"

typedef uint64_t vector __attribute__((vector_size(16), may_alias));

/* Sums of bits in ever wider fields. The top byte of a digit is zero. */
static inline vector ones_of(const vector digits[STRIP_GROUP])
{
    vector bytes = {0};
    for (size_t i = 0; i < STRIP_GROUP; i++) {
        vector v = digits[i] - (digits[i] >> 1 & 0x5555555555555555);
        v = (v & 0x3333333333333333) + (v >> 2 & 0x3333333333333333);
        bytes += (v + (v >> 4)) & 0x0F0F0F0F0F0F0F0F;
    }
    bytes += bytes >> 8;
    bytes += bytes >> 16;
    return (bytes + (bytes >> 32)) & 0xFF;
}

#define KERNEL strips_portable
#define TARGET
#include "term/strips_body.h"
