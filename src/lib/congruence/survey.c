#include "congruence/survey.h"

zero_locus locus_keep(pool *into, zero_locus locus)
{
    return (zero_locus){locus.kind, pool_integer(into, locus.x0), pool_integer(into, locus.y0),
                        pool_integer(into, locus.slope)};
}

int64_t locus_codimension(zero_locus locus)
{
    return locus.kind == LOCUS_POINT ? 2 : 1;
}
