#include <string.h>

#include "arith/factor.h"
#include "arith/prime.h"
#include "base/bounds.h"
#include "count/methods.h"
#include "term/catalog.h"
#include "term/compile.h"
#include "term/evaluate.h"

enum {
    LEAST_HASSE_PRIME = 17,
    SHORT_PRIME_BITS = 1024,
    GENERAL_BITS = 1 << 16,
    PREVIEW_DEGREE = 12
};

static bool is_past_all_moduli(const request *r)
{
    return r->plane == NULL && r->question == QUESTION_RING && method_is_term(r->method) &&
           mpz_cmp_ui(r->n, BOUND_SLAB_MODULUS) > 0;
}

/* Past all_moduli, the count modulo a prime has the term of the trace, and that modulo a prime
   power the term of the lift. Returns the request whose term is to run; its n may be `p`. A prime
   that is too long to be tested in a blink is too long for these terms as well. */
static request shortened(mpz_t p, const request *r)
{
    request shorter = *r;
    if (!is_past_all_moduli(r) || mpz_gcd_ui(NULL, r->n, 6) != 1)
        return shorter;
    job unwatched = {.memory = UINT64_MAX, .threads = 1};
    int64_t k = 0;
    bool is_prime = false;
    if (factor_perfect_power(p, &k, r->n, &unwatched) && mpz_sizeinbase(p, 2) <= SHORT_PRIME_BITS &&
        prime_test(&is_prime, p, &unwatched) && is_prime) {
        shorter.n = p;
        shorter.k = k;
        shorter.question = k == 1 ? QUESTION_TRACE : QUESTION_LIFT;
    }
    return shorter;
}

/* Why the compiled term cannot answer a request, where `why` is not NULL. */
static bool can_compile(const request *r, failure *why)
{
    if (r->question == QUESTION_FIELD && r->k > 1)
        return why != NULL &&
               FAIL(why, FAILURE_DOMAIN,
                    "no term applies: the term of this equation counts mod n, and so over no field "
                    "but those of prime size");
    pool *scratch = pool_new();
    const bool ok = compile_admits(request_polynomial(scratch, r), why);
    pool_release(scratch);
    return ok;
}

static const char *name_for(const request *r)
{
    const bool tight = r->method == METHOD_TIGHT;
    const bool small = mpz_cmp_ui(r->n, LEAST_HASSE_PRIME) < 0;
    const bool prime_to_six = mpz_gcd_ui(NULL, r->n, 6) == 1;
    if (r->plane != NULL || (!r->curve->is_short && !prime_to_six && r->k > 0))
        return can_compile(r, NULL) ? COMPILED_TERM : NULL;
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

const char *term_for(const request *r)
{
    mpz_t p;
    mpz_init(p);
    const request shorter = shortened(p, r);
    const char *name = name_for(&shorter);
    mpz_clear(p);
    return name;
}

bool term_is_from_paper(const request *r)
{
    const char *name = term_for(r);
    return name != NULL && strcmp(name, COMPILED_TERM) != 0;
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
    request asked; /* shortened */
    mpz_t p, n, k;
    mpz_srcptr arguments[CATALOG_ARITY + 1];
    evaluation evaluation;
    size_table general;
    pool *pool;
    const compilation *compiled; /* NULL for a term of the paper */
} term_call;

/* On success the call must be finished. */
static bool begin(term_call *call, const request *given, job *j)
{
    *call = (term_call){.evaluation = {.scope = {.terms = given->terms}, .job = j}};
    mpz_init(call->p);
    call->asked = shortened(call->p, given);
    const request *r = &call->asked;
    call->name = name_for(r);
    if (call->name == NULL) {
        can_compile(r, &j->failure);
        mpz_clear(call->p);
        return failure_because(&j->failure, REASON_BEYOND_METHOD);
    }
    const bool is_compiled = strcmp(call->name, COMPILED_TERM) == 0;
    const bool whole_modulus = is_compiled || strcmp(call->name, "all_moduli") == 0;
    mpz_init(call->n);
    mpz_init_set_si(call->k, r->k);
    mpz_pow_ui(call->n, r->n, whole_modulus ? (uint64_t)r->k : 1);
    if (is_compiled) {
        call->pool = pool_new();
        call->compiled = compile_term(call->pool, request_polynomial(call->pool, r), r->terms);
        call->evaluation.scope.terms = &call->compiled->terms;
        call->arguments[0] = call->n;
        return true;
    }
    call->arguments[0] = r->curve->A;
    call->arguments[1] = r->curve->B;
    call->arguments[2] = call->n;
    call->arguments[3] = !whole_modulus && r->question != QUESTION_TRACE ? call->k : NULL;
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
static bool finish(term_call *call, bool ok)
{
    const request *r = &call->asked;
    const bool may_narrow = r->method == METHOD_TERM && call->compiled == NULL &&
                            strcmp(call->name, "all_moduli") != 0 && mpz_cmp_ui(r->n, 10000) < 0 &&
                            r->k < 1000;
    failure *f = &call->evaluation.job->failure;
    if (!ok && f->kind == FAILURE_LIMIT && is_past_all_moduli(r) &&
        mpz_sizeinbase(r->n, 2) <= SHORT_PRIME_BITS)
        failure_append(f, ", and the short terms need a prime p ≥ 5 or a power of one");
    if (!ok && f->kind == FAILURE_LIMIT)
        f->reason = may_narrow ? REASON_BEYOND_WIDTH : REASON_BEYOND_METHOD;
    sizes_clear(&call->general);
    sizes_clear(&call->evaluation.sizes);
    pool_release(call->pool);
    mpz_clears(call->p, call->n, call->k, NULL);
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
    return finish(&call, ok);
}

bool term_preview(size_list *out, pool *into, const request *r, job *j)
{
    const bool is_quick =
        r->plane != NULL ? polynomial_degree(r->plane->f) <= PREVIEW_DEGREE && term_for(r) != NULL
                         : term_is_from_paper(r);
    return !is_quick || term_predict(out, into, r, j);
}

static bool term_reaches(const request *r, job *j)
{
    term_call call;
    if (!begin(&call, r, j))
        return false;
    call.evaluation.refuses = true;
    return finish(&call, term_predict_call(call.name, call.arguments, &call.evaluation));
}

static bool term_count(mpz_t out, const request *r, count_account *account, job *j)
{
    term_call call;
    if (!begin(&call, r, j))
        return false;
    const bool ok = term_evaluate_call(out, call.name, call.arguments, &call.evaluation);
    if (ok && account != NULL) {
        if (call.compiled != NULL)
            term_record_compiled(&account->why, &call.asked, &call.evaluation.sizes, call.n,
                                 call.compiled->products);
        else
            term_record_steps(&account->why, &call.asked, &call.evaluation.sizes, out);
        keep_sizes(&account->sizes, account->why.pool, &call);
    }
    return finish(&call, ok);
}

const count_method by_term = {term_reaches, term_count};
