#include "count/known_powers.h"

#include <math.h>

#include "arith/factor.h"
#include "base/memory.h"
#include "count/methods.h"

enum { MOST_KNOWN = 1 << 22 };

void known_powers_init(known_powers *known, const mpz_t length, const job *j)
{
    const double wanted = mpz_cmp_ui(length, MOST_KNOWN) < 0 ? mpz_get_d(length) + 1 : MOST_KNOWN;
    known->limit = (uint64_t)fmin(wanted, job_room(j) / 8 / sizeof *known->counts);
    known->counts = memory_new(known->limit, sizeof *known->counts);
}

void known_powers_clear(known_powers *known)
{
    free(known->counts);
}

static bool count_power(mpz_t out, known_powers *known, request r, const prime_factor *power,
                        job *j)
{
    mpz_pow_ui(out, power->prime, (uint64_t)power->exponent);
    uint64_t *kept = mpz_cmp_ui(out, known->limit) < 0 ? &known->counts[mpz_get_ui(out)] : NULL;
    if (kept != NULL && *kept != 0) {
        mpz_set_ui(out, *kept - 1);
        return true;
    }
    r.question = QUESTION_LIFT;
    r.n = power->prime;
    r.k = power->exponent;
    const bool ok = method_run(out, &r, NULL, j);
    if (ok && kept != NULL)
        *kept = mpz_get_ui(out) + 1;
    return ok;
}

bool known_powers_count(mpz_t out, known_powers *known, const request *r, job *j)
{
    factorization f;
    long_product product;
    factorization_init(&f, r->n);
    product_start(&product);
    bool ok = factor_fully(&f, r->hints, j);
    for (size_t i = 0; ok && i < f.count; i++) {
        ok = count_power(out, known, *r, &f.factors[i], j);
        product_include(&product, out);
    }
    product_finish(out, &product);
    factorization_clear(&f);
    return ok;
}
