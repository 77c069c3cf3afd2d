#include "arith/ratio.h"

const ratio *ratio_keep(pool *into, const mpz_t numerator, const mpz_t denominator)
{
    mpq_t q;
    mpq_init(q);
    mpq_set_num(q, numerator);
    mpq_set_den(q, denominator);
    mpq_canonicalize(q);
    const ratio *kept = POOL_COPY(into, ratio, pool_integer(into, mpq_numref(q)),
                                  pool_integer(into, mpq_denref(q)));
    mpq_clear(q);
    return kept;
}
