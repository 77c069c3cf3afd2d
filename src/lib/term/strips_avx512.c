/* The slab kernel for AVX-512, which has an instruction to count ones. */
#include "base/machine.h"
#include "term/strips.h"

#if MACHINE_X86
#include <immintrin.h>

#define KERNEL strips_avx512
#define TARGET __attribute__((target("avx512f,avx512vpopcntdq")))

typedef uint64_t vector __attribute__((vector_size(64), may_alias));

TARGET static inline vector ones_of(const vector digits[STRIP_GROUP])
{
    vector ones = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < STRIP_GROUP; i++)
        ones += (vector)_mm512_popcnt_epi64((__m512i)digits[i]);
    return ones;
}

#include "term/strips_body.h"
#endif
