#include "term/native.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "arith/prime.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "term/estimate.h"

enum { ESTIMATED_BITS = 1 << 20 };

static bool compute_gcd(mpz_t out, const mpz_t x, const mpz_t y, job *j)
{
    (void)j;
    mpz_gcd(out, x, y);
    return true;
}

static bool compute_vp(mpz_t out, const mpz_t n, const mpz_t p, job *j)
{
    if (mpz_sgn(n) == 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "the valuation of 0 is infinite");
    if (mpz_cmp_ui(p, 2) < 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "vp(n, p) needs p ≥ 2, not %s", brief(p).text);
    mpz_set_si(out, valuation(n, p));
    return true;
}

static bool compute_nu2(mpz_t out, const mpz_t n, const mpz_t unused, job *j)
{
    (void)unused;
    mp_limb_t limb = 2;
    const mpz_t two = MPZ_ROINIT_N(&limb, 1);
    return compute_vp(out, n, two, j);
}

static bool compute_hw(mpz_t out, const mpz_t n, const mpz_t unused, job *j)
{
    (void)unused;
    if (mpz_sgn(n) < 0)
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "hw counts the ones of a natural number, not of %s", brief(n).text);
    mpz_set_ui(out, mpz_popcount(n));
    return true;
}

static bool compute_bits(mpz_t out, const mpz_t n, const mpz_t unused, job *j)
{
    (void)unused, (void)j;
    mpz_set_ui(out, mpz_sgn(n) != 0 ? mpz_sizeinbase(n, 2) : 0);
    return true;
}

/* C(n, k) = ±C(top, lower), with 0 <= lower <= top/2. Returns the sign, or 0. */
static int reduce_binomial(mpz_t top, mpz_t lower, const mpz_t n, const mpz_t k)
{
    if (mpz_sgn(k) < 0 || (mpz_sgn(n) >= 0 && mpz_cmp(k, n) > 0))
        return 0;
    mpz_set(top, n);
    if (mpz_sgn(n) < 0) {
        mpz_sub(top, k, n);
        mpz_sub_ui(top, top, 1);
    }
    mpz_sub(lower, top, k);
    if (mpz_cmp(k, lower) < 0)
        mpz_set(lower, k);
    return mpz_sgn(n) < 0 && mpz_odd_p(k) ? -1 : 1;
}

/* The caller has checked the size, except where the arguments were too long to estimate it. */
static bool compute_binomial(mpz_t out, const mpz_t n, const mpz_t k, job *j)
{
    mpz_t top, lower;
    mpz_inits(top, lower, NULL);
    const int sign = reduce_binomial(top, lower, n, k);
    const size_t bits = mpz_sizeinbase(top, 2);
    const bool fits =
        mpz_cmp_ui(lower, bits < ESTIMATED_BITS ? ULONG_MAX : BOUND_VALUE_BITS / bits) <= 0;
    if (fits && mpz_fits_ulong_p(top))
        mpz_bin_uiui(out, mpz_get_ui(top), mpz_get_ui(lower));
    else if (fits)
        mpz_bin_ui(out, top, mpz_get_ui(lower));
    mpz_mul_si(out, out, sign);
    mpz_clears(top, lower, NULL);
    return fits || FAIL(&j->failure, FAILURE_LIMIT,
                        "this binomial coefficient would have more than %s bits",
                        brief_grouped_ui(BOUND_VALUE_BITS).text);
}

static bool compute_legendre(mpz_t out, const mpz_t a, const mpz_t p, job *j)
{
    bool is_prime = false;
    if (!prime_test(&is_prime, p, j))
        return false;
    if (!is_prime || mpz_even_p(p))
        return FAIL(&j->failure, FAILURE_DOMAIN, "legendre(a, p) needs an odd prime p, not %s",
                    brief(p).text);
    mpz_set_si(out, mpz_jacobi(a, p));
    return true;
}

static bool compute_isprime(mpz_t out, const mpz_t n, const mpz_t unused, job *j)
{
    (void)unused;
    bool is_prime = false;
    const bool ok = prime_test(&is_prime, n, j);
    mpz_set_ui(out, is_prime);
    return ok;
}

static bool compute_nextprime(mpz_t out, const mpz_t n, const mpz_t unused, job *j)
{
    (void)unused;
    return prime_next(out, n, j);
}

static bool compute_min(mpz_t out, const mpz_t x, const mpz_t y, job *j)
{
    (void)j;
    mpz_set(out, mpz_cmp(x, y) <= 0 ? x : y);
    return true;
}

static bool compute_max(mpz_t out, const mpz_t x, const mpz_t y, job *j)
{
    (void)j;
    mpz_set(out, mpz_cmp(x, y) >= 0 ? x : y);
    return true;
}

const native natives[] = {
    {"gcd", 2, true, KIND_TERM, GROWTH_ARGUMENT, compute_gcd},
    {"vp", 2, false, KIND_TERM, GROWTH_LENGTH, compute_vp},
    {"nu2", 1, false, KIND_TERM, GROWTH_LENGTH, compute_nu2},
    {"hw", 1, false, KIND_TERM, GROWTH_LENGTH, compute_hw},
    {"bits", 1, false, KIND_TERM, GROWTH_LENGTH, compute_bits},
    {"binomial", 2, false, KIND_TERM, GROWTH_BINOMIAL, compute_binomial},
    {"legendre", 2, false, KIND_PRIMALITY, GROWTH_SIGN, compute_legendre},
    {"isprime", 1, false, KIND_PRIMALITY, GROWTH_SIGN, compute_isprime},
    {"nextprime", 1, false, KIND_PRIMALITY, GROWTH_ARGUMENT, compute_nextprime},
    {"min", 2, true, KIND_CHOICE, GROWTH_ARGUMENT, compute_min},
    {"max", 2, true, KIND_CHOICE, GROWTH_ARGUMENT, compute_max},
    {0},
};

const native *native_find(const char *name)
{
    for (const native *function = natives; function->name != NULL; function++)
        if (strcmp(function->name, name) == 0)
            return function;
    return NULL;
}

bool native_takes(const expr *call)
{
    const native *function = native_find(call->name);
    const size_t given = expr_count_children(call);
    return function != NULL &&
           (given == function->arity || (function->folds && given > function->arity));
}

/* log C(n, k) is about k·log(n/k) + (n − k)·log(n/(n − k)). */
static void estimate_binomial(quantity *out, const quantity *n, const quantity *k)
{
    mpz_t top, lower, spare_n, spare_k;
    mpz_inits(top, lower, spare_n, spare_k, NULL);
    quantity_set_si(out, 1);
    const bool known = n->accuracy == ACCURACY_EXACT && k->accuracy == ACCURACY_EXACT;
    if (!known || fmax(quantity_length(n), quantity_length(k)) > ESTIMATED_BITS) {
        out->accuracy = ACCURACY_UNKNOWN;
    } else if (reduce_binomial(top, lower, quantity_value(spare_n, n),
                               quantity_value(spare_k, k)) &&
               mpz_sgn(lower) > 0) {
        const double log_ratio = integer_log2(top) - integer_log2(lower);
        const double share = fmax(exp2(-log_ratio), 1e-9);
        const double per_factor = log_ratio - (1 / share - 1) * log2(1 - share);
        mpz_mul_ui(lower, lower, (unsigned long)(per_factor * 1024));
        mpz_cdiv_q_2exp(lower, lower, 10);
        estimate_of_length(out, lower);
    }
    mpz_clears(top, lower, spare_n, spare_k, NULL);
}

void native_estimate(quantity *out, const native *function, const quantity *x, const quantity *y)
{
    quantity_set_si(out, 1);
    if (function->growth == GROWTH_BINOMIAL) {
        estimate_binomial(out, x, y);
    } else if (function->growth == GROWTH_ARGUMENT) {
        estimate_bound(out, quantity_length(x) >= quantity_length(y) ? x : y);
    } else {
        if (function->growth == GROWTH_LENGTH)
            quantity_bits(out->mantissa, x);
        const bool lost = function->growth == GROWTH_LENGTH && x->accuracy > ACCURACY_BOUND;
        out->accuracy = lost ? ACCURACY_UNKNOWN : ACCURACY_BOUND;
    }
}
