#include <math.h>

#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "brute/brute.h"
#include "count/methods.h"
#include "steps/step.h"

bool by_brute(mpz_ptr value, const request *r, record *steps, job *j)
{
    const bool over_field = r->question == QUESTION_FIELD && r->k > 1;
    const uint64_t most = over_field ? BOUND_BRUTE_FIELD : BOUND_BRUTE_MODULUS;
    if ((double)r->k * integer_log2(r->n) > log2((double)most + 0.5))
        return FAIL(&j->failure, FAILURE_LIMIT, "brute takes %s up to %s; try: by formula",
                    over_field ? "fields of size" : "a modulus", brief_grouped_ui(most).text);

    if (value == NULL)
        return true;
    uint64_t count = 0;
    mpz_pow_ui(value, r->n, (uint64_t)r->k);
    const uint64_t size = mpz_get_ui(value);
    if (over_field ? !brute_field(&count, r->curve, (uint32_t)mpz_get_ui(r->n), (uint32_t)r->k, j)
                   : !brute_ring(&count, r->curve, size, j)) {
        failure_append(&j->failure, "; try: by formula");
        return false;
    }
    record *step = step_add(steps, STEP_ENUMERATION);
    record_add_big_ui(step, "size", size);
    record_add_big_ui(step, "value", count);
    mpz_set_ui(value, count);
    method_finish(value, r, steps);
    return true;
}
