#include <string.h>

#include "count/methods.h"
#include "term/catalog.h"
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

/* A call of the term for a request. */
typedef struct {
    const char *name;
    mpz_t n, k;
    mpz_srcptr arguments[CATALOG_ARITY + 1];
    evaluation evaluation;
    size_table general;
} term_call;

/* On success the call must be finished. */
static bool begin(term_call *call, const request *r, job *j)
{
    const char *name = term_for(r);
    if (name == NULL) {
        failure_set(&j->failure, FAILURE_DOMAIN,
                    "no term applies: the terms need y² = x³ + Ax + B, and modulo a multiple of 2 "
                    "or 3 this equation cannot be rewritten so");
        return failure_because(&j->failure, REASON_BEYOND_METHOD);
    }
    const bool whole_modulus = strcmp(name, "all_moduli") == 0;
    const bool has_exponent = !whole_modulus && r->question != QUESTION_TRACE;
    *call =
        (term_call){.name = name,
                    .arguments = {r->curve->A, r->curve->B, call->n, has_exponent ? call->k : NULL},
                    .evaluation = {.scope = {.terms = r->terms}, .job = j}};
    mpz_init(call->n);
    mpz_init_set_si(call->k, r->k);
    mpz_pow_ui(call->n, r->n, whole_modulus ? (uint64_t)r->k : 1);
    if (whole_modulus && mpz_sizeinbase(call->n, 2) <= GENERAL_BITS)
        note_general(&call->general, call->n, j);
    return true;
}

static void keep_sizes(size_list *out, pool *into, const term_call *call)
{
    sizes_keep(out, into, &call->evaluation.sizes);
    sizes_keep(out, into, &call->general);
}

/* Returns `ok`. */
static bool finish(term_call *call, const request *r, bool ok)
{
    const bool may_narrow = r->method == METHOD_TERM && strcmp(call->name, "all_moduli") != 0 &&
                            mpz_cmp_ui(r->n, 10000) < 0 && r->k < 1000;
    failure *f = &call->evaluation.job->failure;
    if (!ok && f->kind == FAILURE_LIMIT)
        f->reason = may_narrow ? REASON_BEYOND_WIDTH : REASON_BEYOND_METHOD;
    sizes_clear(&call->general);
    sizes_clear(&call->evaluation.sizes);
    mpz_clears(call->n, call->k, NULL);
    return ok;
}

bool term_predict(size_list *out, pool *into, const request *r, job *j)
{
    term_call call;
    if (!begin(&call, r, j))
        return false;
    const bool ok = term_predict_call(call.name, call.arguments, &call.evaluation);
    if (ok)
        keep_sizes(out, into, &call);
    return finish(&call, r, ok);
}

static bool term_reaches(const request *r, job *j)
{
    term_call call;
    if (!begin(&call, r, j))
        return false;
    call.evaluation.refuses = true;
    return finish(&call, r, term_predict_call(call.name, call.arguments, &call.evaluation));
}

static bool term_count(mpz_t out, const request *r, count_account *account, job *j)
{
    term_call call;
    if (!begin(&call, r, j))
        return false;
    const bool ok = term_evaluate_call(out, call.name, call.arguments, &call.evaluation);
    if (ok && account != NULL) {
        term_record_steps(&account->why, r, &call.evaluation.sizes, out);
        keep_sizes(&account->sizes, account->why.pool, &call);
    }
    return finish(&call, r, ok);
}

const count_method by_term = {term_reaches, term_count};
