#include "count/compare.h"

#include <math.h>
#include <string.h>

#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"

/* Past this modulus M takes minutes, which nobody expects of a comparison. A compiled term's may be
   long at a small modulus too. */
enum { PATIENT_MODULUS = 400 };
static const double PATIENT_BITS = 1e12;

static bool is_short_enough(const request *r, job *j)
{
    pool *scratch = pool_new();
    size_list sizes = {0};
    bool ok = method_reaches(r, j) && term_predict(&sizes, scratch, r, j);
    EACH (integer_size, size, sizes)
        if (strcmp(size->name, "M") == 0 && mpz_cmp_d(size->bits, PATIENT_BITS) > 0)
            ok = REFUSE(&j->failure, REASON_SLOW_TERM, "M would have %s bits, which takes long",
                        brief_grouped(size->bits).text);
    pool_release(scratch);
    return ok;
}

static bool is_patient(const request *r, job *j)
{
    const char *term = method_is_term(r->method) ? term_for(r) : NULL;
    const double modulus = exp2((double)r->k * integer_log2(r->n));
    const bool is_compiled = term != NULL && !term_is_from_paper(r);
    if (!is_compiled && (term == NULL || !starts_with(term, "all_moduli")))
        return true;
    if (r->method == METHOD_TIGHT)
        return FAIL(&j->failure, FAILURE_DOMAIN, "here tight is the same as term");
    if (is_compiled && !is_short_enough(r, j))
        return false;
    return modulus < PATIENT_MODULUS + 0.5 || modulus > BOUND_SLAB_MODULUS + 0.5 ||
           REFUSE(&j->failure, REASON_SLOW_TERM, "past the modulus %d it takes minutes",
                  PATIENT_MODULUS);
}

/* A method that cannot do the job is a trial too, with its reason. */
static method_trial try_method(comparison *out, pool *into, const request *r, const job *j)
{
    count_account account = {.why = {.pool = into}};
    job alone = *j;
    alone.traces = NULL;
    alone.watcher.size = NULL;
    mpz_t value;
    mpz_init(value);
    const double start = machine_clock();
    const bool ok = is_patient(r, &alone) &&
                    method_run(value, r, method_is_term(r->method) ? &account : NULL, &alone);
    method_trial trial = {.method = r->method, .seconds = machine_clock() - start};
    if (ok) {
        trial.value = pool_integer(into, value);
        trial.largest = sizes_largest(&account.sizes);
    } else {
        trial.skipped = pool_copy(into, &alone.failure, sizeof alone.failure);
    }
    if (out->sizes.count == 0)
        out->sizes = account.sizes;
    mpz_clear(value);
    return trial;
}

bool count_compare(comparison *out, pool *into, const request *r, job *j)
{
    if (!job_announce_long(j, "comparing"))
        return false;
    *out = (comparison){.subject = request_subject(into, r)};
    request each = *r;
    for (each.method = METHOD_TERM; each.method < METHOD_COUNT; each.method++) {
        const method_trial trial = try_method(out, into, &each, j);
        LIST_ADD(into, out->trials, trial);
        if (trial.skipped != NULL && each.method == METHOD_FORMULA)
            j->failure = *trial.skipped;
        if (trial.skipped != NULL)
            continue;
        if (out->value != NULL && mpz_cmp(trial.value, out->value) != 0)
            return FAIL(&j->failure, FAILURE_INTERNAL, "the methods give %s and %s; this is a bug",
                        brief(out->value).text, brief(trial.value).text);
        out->value = trial.value;
    }
    return out->value != NULL;
}
