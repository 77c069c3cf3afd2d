#include <math.h>

#include "arith/valuation.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "count/answer.h"
#include "count/methods.h"

/* Past this modulus all_moduli takes minutes, which nobody expects of a comparison. */
enum { PATIENT_MODULUS = 400 };

static bool is_patient(const request *r, job *j)
{
    const char *term = r->method <= METHOD_TIGHT ? term_for(r) : NULL;
    const double modulus = exp2((double)r->k * integer_log2(r->n));
    if (term == NULL || !starts_with(term, "all_moduli"))
        return true;
    if (r->method == METHOD_TIGHT)
        return FAIL(&j->failure, FAILURE_DOMAIN, "all_moduli has one width, so this is term");
    return modulus < PATIENT_MODULUS + 0.5 || modulus > BOUND_SLAB_MODULUS + 0.5 ||
           FAIL(&j->failure, FAILURE_LIMIT,
                "past the modulus %d it takes minutes; ask for it by term", PATIENT_MODULUS);
}

/* A method that cannot do the job is a row too, with its reason. */
static bool time_method(record *report, record *row, mpz_t value, const request *r, job *j)
{
    record *sizes = record_new(RECORD_LIST, NULL);
    job alone = *j;
    alone.traces = NULL;
    alone.watcher.size = NULL;
    const double start = machine_clock();
    const bool ok = is_patient(r, &alone) && method_run(value, r, sizes, &alone);
    const double seconds = machine_clock() - start;

    record_add_text(row, "method", method_names[r->method]);
    if (ok) {
        record_add_big(row, "value", value);
        record_add_real(row, "seconds", seconds);
        count_record_largest(row, sizes);
        if (record_first(sizes) != NULL && record_get(report, "sizes") == NULL)
            record_add_copy(report, "sizes", sizes);
    } else {
        record_add_null(row, "value");
        record_add_text(row, "skipped", alone.failure.message);
        j->failure = alone.failure;
    }
    record_free(sizes);
    return ok;
}

bool count_compare(record *report, const request *r, job *j)
{
    if (!job_announce_long(j, "comparing"))
        return false;
    mpz_t agreed, value;
    mpz_inits(agreed, value, NULL);
    record *rows = record_new(RECORD_LIST, "methods");
    failure reason = {0};
    size_t ran = 0;
    bool agree = true;
    for (request each = *r; agree && each.method + 1 < METHOD_COUNT;) {
        each.method++;
        if (time_method(report, record_add_object(rows, NULL), value, &each, j)) {
            agree = ran++ == 0 || mpz_cmp(value, agreed) == 0;
            mpz_swap(value, agreed);
        } else if (each.method == METHOD_FORMULA) {
            reason = j->failure;
        }
    }
    count_record_request(report, r);
    record_add_big(report, "value", agreed);
    record_adopt(report, rows);
    j->failure = reason;
    if (!agree)
        failure_set(&j->failure, FAILURE_INTERNAL, "the methods give %s and %s; this is a bug",
                    brief(value).text, brief(agreed).text);
    mpz_clears(agreed, value, NULL);
    return agree && ran > 0;
}
