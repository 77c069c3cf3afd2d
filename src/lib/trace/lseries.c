#include "trace/lseries.h"

#include "arith/factor.h"
#include "arith/valuation.h"
#include "curve/minimal.h"
#include "trace/extension.h"
#include "trace/trace.h"

/* At a good prime it is (α^(k+1) − β^(k+1))/(α − β). With s_j = α^j + β^j that is
   (2·s_(k+2) − a·s_(k+1))/(a² − 4p), and a² is never 4p. */
static void good_power(mpz_t out, const mpz_t a, const mpz_t p, int64_t k)
{
    mpz_t other;
    mpz_init(other);
    extension_power_sum(out, a, p, k + 2);
    extension_power_sum(other, a, p, k + 1);
    mpz_mul_2exp(out, out, 1);
    mpz_submul(out, a, other);
    mpz_mul(other, a, a);
    mpz_submul_ui(other, p, 4);
    mpz_divexact(out, out, other);
    mpz_clear(other);
}

static bool at_prime_power(mpz_t out, const curve *E, const mpz_t p, int64_t k, job *j)
{
    const bool may_scale = curve_reduction(E, p) == REDUCTION_CUSP;
    curve scaled;
    if (may_scale)
        minimal_init(&scaled, E, p, VALUATION_INFINITE);
    const curve *minimal = may_scale ? &scaled : E;
    mpz_t a;
    mpz_init(a);
    const bool ok = trace_at(a, minimal, p, j);
    if (ok && k > 1 && curve_reduction(minimal, p) == REDUCTION_GOOD)
        good_power(out, a, p, k);
    else
        mpz_pow_ui(out, a, (uint64_t)k);
    mpz_clear(a);
    if (may_scale)
        curve_clear(&scaled);
    return ok;
}

bool lseries_coefficient(mpz_t out, const curve *E, const mpz_t n, integer_list hints, job *j)
{
    factorization f;
    long_product product;
    factorization_init(&f, n);
    product_start(&product);
    bool ok = factor_fully(&f, hints, j);
    for (size_t i = 0; ok && i < f.count; i++) {
        ok = at_prime_power(out, E, f.factors[i].prime, f.factors[i].exponent, j);
        product_include(&product, out);
    }
    product_finish(out, &product);
    factorization_clear(&f);
    return ok;
}
