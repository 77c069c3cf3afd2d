#include "count/request.h"

#include "arith/factor.h"
#include "arith/factored.h"
#include "arith/prime.h"
#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"

enum { BLINK_BITS = 1 << 18, SHOWN_FACTORS_BYTES = 200 };

const char *const method_names[METHOD_COUNT] = {"auto", "term", "tight", "formula", "brute"};

count_subject request_subject(pool *into, const request *r)
{
    count_subject subject = {.question = r->question,
                             .coefficients =
                                 r->plane == NULL ? curve_keep(into, r->curve) : (integer_list){0},
                             .k = r->k,
                             .plane = plane_keep(into, r->plane)};
    *(r->question == QUESTION_RING ? &subject.modulus : &subject.p) = pool_integer(into, r->n);
    if (r->question == QUESTION_FIELD) {
        mpz_t q;
        mpz_init(q);
        mpz_pow_ui(q, r->n, (uint64_t)r->k);
        subject.field = pool_integer(into, q);
        mpz_clear(q);
    }
    return subject;
}

polynomial request_polynomial(pool *into, const request *r)
{
    return r->plane != NULL ? r->plane->f : plane_polynomial_of(into, curve_keep(into, r->curve));
}

bool request_check_modulus(const mpz_t n, job *j)
{
    if (mpz_sgn(n) <= 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "a modulus is at least 1, not %s", brief(n).text);
    return job_announce_size(j, "counting", (double)mpz_sizeinbase(n, 2), BLINK_BITS);
}

/* "91 = 7·13 is not prime". */
static bool fail_composite(const mpz_t n, const char *wanted, job *j)
{
    failure_set(&j->failure, FAILURE_DOMAIN, "%s", brief(n).text);
    if (mpz_cmp_ui(n, 1) > 0 && mpz_sizeinbase(n, 2) <= BOUND_PRIME_BITS) {
        pool *scratch = pool_new();
        const factored f = factored_quickly(scratch, n);
        text product = {0};
        factored_write(&product, &f);
        if (f.powers.count > 0 && product.length <= SHOWN_FACTORS_BYTES)
            failure_append(&j->failure, " = %s", text_view(&product));
        text_clear(&product);
        pool_release(scratch);
    }
    failure_append(&j->failure, " is not %s", wanted);
    return failure_because(&j->failure, REASON_COMPOSITE);
}

bool request_check_prime(const mpz_t p, job *j)
{
    bool is_prime = false;
    return prime_test(&is_prime, p, j) && (is_prime || fail_composite(p, "prime", j));
}

bool request_check_exponent(int64_t *k, const mpz_t exponent, const mpz_t p, job *j)
{
    if (mpz_sgn(exponent) < 0)
        return FAIL(&j->failure, FAILURE_DOMAIN, "an exponent is at least 0, not %s",
                    brief(exponent).text);
    const double per_step = integer_log2(p);
    const uint64_t most = (uint64_t)(BOUND_VALUE_BITS / per_step);
    if (mpz_cmp_ui(exponent, most) > 0) {
        mpz_t bits;
        mpz_init(bits);
        mpz_mul_ui(bits, exponent, (uint64_t)(per_step * 0x1p40));
        mpz_tdiv_q_2exp(bits, bits, 40);
        REFUSE(&j->failure, REASON_COUNT_TOO_LONG,
               "the count would have about %s bits, and a value has at most %s",
               brief_grouped(bits).text, brief_grouped_ui(BOUND_VALUE_BITS).text);
        mpz_clear(bits);
        return false;
    }
    *k = mpz_get_si(exponent);
    const double bits = (double)*k * per_step;
    return job_reserve(j, bits, "the count") && /* eight times its size, with GMP's scratch */
           job_announce_size(j, "counting", bits, BLINK_BITS);
}

bool request_check_field(mpz_t p, int64_t *k, const mpz_t q, job *j)
{
    bool is_prime = prime_is_word(q, j);
    if (is_prime) {
        mpz_set(p, q);
        *k = 1;
    } else if (mpz_cmp_ui(q, 2) >= 0 &&
               (!factor_perfect_power(p, k, q, j) || !prime_test(&is_prime, p, j))) {
        return false;
    }
    return is_prime || fail_composite(q, "a prime power, so no field has that many elements", j);
}
