/* The lane kernel for AVX2 with FMA. */
#include "trace/lane_ops.h"

#if MACHINE_X86
#include <immintrin.h>

#define KERNEL lane_ops_avx2
#define TARGET __attribute__((target("avx2,fma")))

typedef double vector __attribute__((vector_size(32), may_alias));
typedef int32_t half_words __attribute__((vector_size(16), may_alias));
typedef int32_t words __attribute__((vector_size(32), may_alias));

TARGET static inline vector fused(vector a, vector b, vector c)
{
    return _mm256_fmadd_pd(a, b, c);
}

TARGET static inline words add_if_equal(words sum, words term, words a, words b)
{
    return sum + (term & (a == b));
}

#include "trace/lane_ops_body.h"
#endif
