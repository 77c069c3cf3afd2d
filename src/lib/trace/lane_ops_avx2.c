/* The lane kernel for AVX2 with FMA. */
#include "trace/lane_ops.h"

#if MACHINE_X86
#include <immintrin.h>

#define KERNEL lane_ops_avx2
#define TARGET __attribute__((target("avx2,fma")))
#define IS_FUSED true

typedef double vector __attribute__((vector_size(32), may_alias));

TARGET static inline vector mul_add(vector a, vector b, vector c)
{
    return _mm256_fmadd_pd(a, b, c);
}

#include "trace/lane_ops_body.h"
#endif
