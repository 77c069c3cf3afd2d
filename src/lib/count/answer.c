#include "count/answer.h"

#include "arith/factor.h"
#include "arith/prime.h"
#include "base/brief.h"
#include "count/methods.h"
#include "steps/step.h"
#include "trace/extension.h"

enum { BLINK_CURVE_BITS = 1 << 14 };

/* What the methods have found so far. */
typedef struct {
    mpz_t value;
    record *steps;
    record *sizes;
    record *factors;
} findings;

void count_record_request(record *report, const request *r)
{
    record_add_big(report, r->question == QUESTION_RING ? "modulus" : "p", r->n);
    if (r->question == QUESTION_FIELD || r->question == QUESTION_LIFT)
        record_add_small(report, "k", r->k);
    if (r->question == QUESTION_FIELD) {
        mpz_t q;
        mpz_init(q);
        mpz_pow_ui(q, r->n, (uint64_t)r->k);
        record_add_big(report, "field", q);
        mpz_clear(q);
    }
}

void count_record_largest(record *report, const record *sizes)
{
    const record *largest = NULL;
    RECORD_EACH (size, sizes)
        if (record_is(size, "source", "measured") &&
            mpz_cmp(record_big(size, "bits"), record_big(largest, "bits")) > 0)
            largest = size;
    record_add_copy(report, "largest", largest);
}

/* The formulas check the term. Their steps follow its own, except that a descent comes first. */
static bool run_checked(findings *found, const request *r, job *j)
{
    const bool descent_first = r->question == QUESTION_LIFT;
    record *term_steps = record_new(RECORD_LIST, NULL);
    mpz_t check;
    mpz_init(check);
    bool ok = by_term(found->value, r, descent_first ? term_steps : found->steps, found->sizes, j);
    step_add(ok && !descent_first ? found->steps : NULL, STEP_CROSS_CHECK);
    ok = ok && by_formula(check, r, found->steps, found->factors, j);
    RECORD_EACH (step, term_steps)
        record_add_copy(found->steps, NULL, step);
    if (ok && mpz_cmp(check, found->value) != 0)
        ok = FAIL(&j->failure, FAILURE_INTERNAL,
                  "the term gives %s but the formulas give %s; this is a bug",
                  brief(found->value).text, brief(check).text);
    mpz_clear(check);
    record_free(term_steps);
    return ok;
}

/* `r->method` becomes the one that answered. */
static bool run(findings *found, request *r, job *j)
{
    const bool is_free = r->method == METHOD_AUTO;
    if (is_free)
        r->method = method_choose(r);
    if (r->method == METHOD_TERM || r->method == METHOD_TIGHT) {
        const bool ok = run_checked(found, r, j);
        const bool too_big = j->failure.kind == FAILURE_LIMIT && record_first(found->sizes) == NULL;
        if (ok || !is_free || !too_big)
            return ok;
        r->method = METHOD_FORMULA;
    }
    const bool ok = r->method == METHOD_BRUTE
                        ? by_brute(found->value, r, found->steps, j)
                        : by_formula(found->value, r, found->steps, found->factors, j);
    return ok && (term_for(r) == NULL || by_term(NULL, r, NULL, found->sizes, j));
}

/* Enumeration needs no factors, but the report names them. Its moduli are small. */
static void list_factors(record *factors, const mpz_t n)
{
    factorization f;
    factorization_init(&f, n);
    factor_quickly(&f);
    for (size_t i = 0; i < f.count; i++) {
        record *factor = record_add_object(factors, NULL);
        record_add_big(factor, "p", f.factors[i].prime);
        record_add_small(factor, "k", f.factors[i].exponent);
    }
    factorization_clear(&f);
}

static void record_meaning(record *report, const request *r, const findings *found)
{
    const record *first = record_first(found->factors);
    const bool is_ring = r->question == QUESTION_RING;
    const bool one_prime = !is_ring || (first != NULL && first->next == NULL);
    const int64_t k = is_ring ? record_small(first, "k") : r->k;
    mpz_srcptr p = is_ring ? record_big(first, "p") : r->n;
    if (one_prime && k > 0)
        record_add_text(report, "reduction", reduction_name(curve_reduction(r->curve, p)));
    if (one_prime && k > 1)
        record_add_copy(report, "form", record_get(first, "form"));
    if (one_prime && (k == 1 || r->question == QUESTION_FIELD)) {
        mpz_t affine;
        mpz_init_set(affine, found->value);
        if (r->question == QUESTION_TRACE) {
            mpz_sub(affine, p, affine);
            record_add_big(report, "affine", affine);
        }
        if (r->question == QUESTION_FIELD)
            extension_record_zeta(report, r->curve, p, k, affine);
        mpz_add_ui(affine, affine, 1);
        record_add_big(report, "projective", affine);
        mpz_clear(affine);
    }
    bool probable = !is_ring && prime_is_probable(p);
    RECORD_EACH (factor, found->factors)
        probable = probable || prime_is_probable(record_big(factor, "p"));
    if (probable)
        record_add_flag(report, "probable_prime", true);
    record_add_copy(is_ring ? report : NULL, "factors", found->factors);
}

bool count_answer(record *report, record *steps, const request *r, job *j)
{
    if (!job_announce_size(j, "counting", (double)curve_bits(r->curve), BLINK_CURVE_BITS))
        return false;
    request chosen = *r;
    findings found = {.steps = steps,
                      .sizes = record_new(RECORD_LIST, "sizes"),
                      .factors = record_new(RECORD_LIST, NULL)};
    mpz_init(found.value);
    const bool ok = run(&found, &chosen, j);
    if (ok) {
        const bool by_a_term = chosen.method == METHOD_TERM || chosen.method == METHOD_TIGHT;
        if (chosen.method == METHOD_BRUTE && r->question == QUESTION_RING)
            list_factors(found.factors, r->n);
        count_record_request(report, r);
        record_add_big(report, "value", found.value);
        record_add_text(report, "method", method_names[chosen.method]);
        record_add_text(report, "term", by_a_term ? term_for(&chosen) : NULL);
        record_meaning(report, r, &found);
        count_record_largest(report, found.sizes);
    }
    record_adopt(report, found.sizes);
    record_free(found.factors);
    mpz_clear(found.value);
    return ok;
}

bool count_predict(record *report, const request *r, job *j)
{
    request chosen = *r;
    if (r->method == METHOD_AUTO)
        chosen.method = method_choose(r);
    count_record_request(report, r);
    record_add_text(report, "term", term_for(&chosen));
    return by_term(NULL, &chosen, NULL, record_add_list(report, "sizes"), j);
}
