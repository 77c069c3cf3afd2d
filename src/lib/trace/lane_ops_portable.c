/* The lane kernel for any processor. Its vectors are those of SSE2 and NEON. */
#include "trace/lane_ops.h"

#define KERNEL lane_ops_portable
#define TARGET

typedef double vector __attribute__((vector_size(16), may_alias));

/* Without an instruction for it, fma() is far too slow. */
#if defined(__FP_FAST_FMA) || defined(__ARM_FEATURE_FMA)
#define IS_FUSED true

static inline vector mul_add(vector a, vector b, vector c)
{
    return (vector){__builtin_fma(a[0], b[0], c[0]), __builtin_fma(a[1], b[1], c[1])};
}
#else
#define IS_FUSED false

static inline vector mul_add(vector a, vector b, vector c)
{
    return a * b + c;
}
#endif

#include "trace/lane_ops_body.h"
