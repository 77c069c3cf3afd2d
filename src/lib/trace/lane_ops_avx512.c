/* The lane kernel for AVX-512. */
#include "trace/lane_ops.h"

#if MACHINE_X86
#include <immintrin.h>

#define KERNEL lane_ops_avx512
#define TARGET __attribute__((target("avx512f")))

typedef double vector __attribute__((vector_size(64), may_alias));
typedef int32_t half_words __attribute__((vector_size(32), may_alias));
typedef int32_t words __attribute__((vector_size(64), may_alias));

TARGET static inline vector fused(vector a, vector b, vector c)
{
    return _mm512_fmadd_pd(a, b, c);
}

TARGET static inline words add_if_equal(words sum, words term, words a, words b)
{
    return (words)_mm512_mask_add_epi32(
        (__m512i)sum, _mm512_cmpeq_epi32_mask((__m512i)a, (__m512i)b), (__m512i)sum, (__m512i)term);
}

#include "trace/lane_ops_body.h"
#endif
