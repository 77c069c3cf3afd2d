#include <string.h>

#include "count/methods.h"
#include "lift/lift.h"
#include "term/evaluate.h"

enum { LEAST_HASSE_PRIME = 17, GENERAL_BITS = 1 << 16 };

const char *term_for(const request *r)
{
    const bool tight = r->method == METHOD_TIGHT;
    const bool small = mpz_cmp_ui(r->n, LEAST_HASSE_PRIME) < 0;
    const bool prime_to_six = mpz_gcd_ui(NULL, r->n, 6) == 1;
    if (!r->curve->is_short && !prime_to_six && r->k > 0)
        return NULL;
    if (r->question == QUESTION_TRACE && !small)
        return tight ? "prime_field_tight" : "prime_field";
    if (r->question == QUESTION_FIELD && small)
        return tight ? "extension_field_small_tight" : "extension_field_small";
    if (r->question == QUESTION_FIELD)
        return tight ? "extension_field_tight" : "extension_field";
    if (r->question == QUESTION_LIFT && prime_to_six && r->k > 0)
        return tight ? "prime_power_tight" : "prime_power";
    return "all_moduli";
}

/* Remark 1: the general construction would pack 2(n + 90)(n + 1)^10 bits. */
static void note_general(size_table *table, const mpz_t n, const job *j)
{
    mpz_t bits, width;
    mpz_inits(bits, width, NULL);
    mpz_add_ui(bits, n, 1);
    mpz_pow_ui(bits, bits, 10);
    mpz_add_ui(width, n, 90);
    mpz_mul(bits, bits, width);
    mpz_mul_2exp(bits, bits, 1);
    sizes_note_length(table, "Remark 1", "general", bits, SIZE_PREDICTED, j);
    mpz_clears(bits, width, NULL);
}

static void suggest_method(const request *r, const char *name, failure *f)
{
    const bool may_narrow = r->method == METHOD_TERM && strcmp(name, "all_moduli") != 0 &&
                            mpz_cmp_ui(r->n, 10000) < 0 && r->k < 1000;
    if (f->kind == FAILURE_LIMIT)
        failure_append(f, "; try: by formula%s", may_narrow ? ", or by tight" : "");
}

bool by_term(mpz_ptr value, const request *r, record *steps, record *sizes, job *j)
{
    const char *name = term_for(r);
    if (name == NULL)
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "no term applies: the terms are for short equations, and a long one cannot be "
                    "made short at 2 or 3; try: by formula");

    const bool whole_modulus = strcmp(name, "all_moduli") == 0;
    const bool has_exponent = !whole_modulus && r->question != QUESTION_TRACE;
    evaluation e = {.scope = {.terms = r->terms}, .job = j, .refuses = sizes == NULL};
    mpz_t n, k;
    mpz_init(n);
    mpz_init_set_si(k, r->k);
    mpz_pow_ui(n, r->n, whole_modulus ? (uint64_t)r->k : 1);
    size_table general = {0};
    if (whole_modulus && mpz_sizeinbase(n, 2) <= GENERAL_BITS)
        note_general(&general, n, j);

    const mpz_srcptr arguments[] = {r->curve->A, r->curve->B, n, has_exponent ? k : NULL, NULL};
    const bool ok = evaluate_call(value, name, arguments, &e);
    if (!ok)
        suggest_method(r, name, &j->failure);
    if (ok && value != NULL && steps != NULL) {
        lift_note_short_model(r->question == QUESTION_LIFT ? NULL : steps, r->curve);
        term_record_steps(steps, r, name, &e.sizes, value);
    }
    if (ok && value != NULL) /* the term's own steps have told of the trace */
        method_finish(value, r, NULL);
    sizes_record(ok ? sizes : NULL, &e.sizes);
    sizes_record(ok ? sizes : NULL, &general);
    sizes_clear(&general);
    sizes_clear(&e.sizes);
    mpz_clears(n, k, NULL);
    return ok;
}
