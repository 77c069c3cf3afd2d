/* The lane kernel for AVX-512. */
#include "trace/lane_ops.h"

#if MACHINE_X86
#include <immintrin.h>

#define KERNEL lane_ops_avx512
#define TARGET __attribute__((target("avx512f")))
#define IS_FUSED true

typedef double vector __attribute__((vector_size(64), may_alias));

TARGET static inline vector mul_add(vector a, vector b, vector c)
{
    return _mm512_fmadd_pd(a, b, c);
}

#include "trace/lane_ops_body.h"
#endif
