/* The slab kernel for AVX2, which counts ones by looking up each half byte. */
#include "base/machine.h"
#include "term/strips.h"

#if MACHINE_X86
#include <immintrin.h>

#define KERNEL strips_avx2
#define TARGET __attribute__((target("avx2")))

typedef uint64_t vector __attribute__((vector_size(32), may_alias));

TARGET static inline vector ones_of(const vector digits[STRIP_GROUP])
{
    const __m256i table =
        _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    const uint64_t halves = 0x0F0F0F0F0F0F0F0F;
    vector bytes = {0};
#pragma GCC unroll 4
    for (size_t i = 0; i < STRIP_GROUP; i++) {
        bytes += (vector)_mm256_shuffle_epi8(table, (__m256i)(digits[i] & halves));
        bytes += (vector)_mm256_shuffle_epi8(table, (__m256i)(digits[i] >> 4 & halves));
    }
    return (vector)_mm256_sad_epu8((__m256i)bytes, _mm256_setzero_si256());
}

#include "term/strips_body.h"
#endif
