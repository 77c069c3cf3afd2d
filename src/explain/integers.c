#include "explain/integers.h"

#include "arith/valuation.h"

mpz_srcptr z_keep(const speaker *w, mpz_t z)
{
    mpz_srcptr kept = pool_integer(w->pool, z);
    mpz_clear(z);
    return kept;
}

static mpz_srcptr apply(const speaker *w, void (*combine)(mpz_ptr, mpz_srcptr, mpz_srcptr),
                        mpz_srcptr a, mpz_srcptr b)
{
    mpz_t z;
    mpz_init(z);
    combine(z, a, b);
    return z_keep(w, z);
}

mpz_srcptr z_of(const speaker *w, int64_t n)
{
    return pool_word(w->pool, n);
}

mpz_srcptr z_add(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, mpz_add, a, b);
}

mpz_srcptr z_sub(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, mpz_sub, a, b);
}

mpz_srcptr z_mul(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, mpz_mul, a, b);
}

mpz_srcptr z_scale(const speaker *w, mpz_srcptr a, int64_t n)
{
    return z_mul(w, a, z_of(w, n));
}

mpz_srcptr z_shift(const speaker *w, mpz_srcptr a, int64_t e)
{
    mpz_t z;
    mpz_init(z);
    valuation_shift(z, a, w->at.p, e);
    return z_keep(w, z);
}

mpz_srcptr z_power(const speaker *w, int64_t e)
{
    return z_shift(w, z_of(w, 1), e);
}

mpz_srcptr z_sqrt(const speaker *w, mpz_srcptr a)
{
    mpz_t z;
    mpz_init(z);
    mpz_sqrt(z, a);
    return z_keep(w, z);
}

mpz_srcptr z_divide(const speaker *w, mpz_srcptr a, int64_t n)
{
    return apply(w, mpz_divexact, a, z_of(w, n));
}

mpz_srcptr z_quotient(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, mpz_fdiv_q, a, b);
}

mpz_srcptr z_mod(const speaker *w, mpz_srcptr a, mpz_srcptr m)
{
    return apply(w, mpz_mod, a, m);
}

mpz_srcptr z_common_multiple(const speaker *w, integer_list list)
{
    mpz_srcptr multiple = z_of(w, 1);
    EACH (mpz_srcptr, z, list)
        multiple = apply(w, mpz_lcm, multiple, *z);
    return multiple;
}

mpz_srcptr z_residue(const speaker *w, mpz_srcptr a)
{
    return z_mod(w, a, w->at.p);
}

mpz_srcptr z_inverse(const speaker *w, mpz_srcptr a, mpz_srcptr m)
{
    mpz_t z;
    mpz_init(z);
    mpz_invert(z, a, m);
    return z_keep(w, z);
}

mpz_srcptr z_ratio(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return z_residue(w, z_mul(w, a, z_inverse(w, b, w->at.p)));
}

mpz_srcptr z_delta(const speaker *w, mpz_srcptr a, mpz_srcptr b)
{
    return apply(w, curve_delta, a, b);
}
