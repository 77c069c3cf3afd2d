#include "count/table.h"

#include "arith/prime.h"
#include "arith/sieve.h"
#include "base/pipeline.h"
#include "count/methods.h"
#include "trace/lanes.h"
#include "trace/trace.h"

enum { BLINK_CURVE_BITS = 1 << 12 };

static const char ACTIVITY[] = "filling the table";

/* The primes of one piece of a range of words. */
typedef struct {
    size_t count;
    uint64_t primes[SIEVE_SPAN / 4];
    prime_trace entries[SIEVE_SPAN / 4];
} piece;

typedef struct {
    const curve *curve;
    job *job;
    sieve sieve;
    uint64_t low, high, span;
    const table_plan *plan;
    mpz_t p, trace;
} sweep;

static void trace_piece(const void *context, uint64_t index, void *slot)
{
    const sweep *s = context;
    piece *out = slot;
    const uint64_t low = s->low + index * s->span;
    const uint64_t high = s->high - low < s->span ? s->high : low + s->span - 1;
    out->count = sieve_primes(out->primes, &s->sieve, low, high);
    for (size_t i = 0; i < out->count; i++)
        out->entries[i].p = out->primes[i];
    trace_many(out->entries, out->count, s->curve, s->job->kernel);
}

static bool emit_piece(void *context, uint64_t index, void *slot)
{
    sweep *s = context;
    const piece *in = slot;
    for (size_t i = 0; i < in->count; i++) {
        mpz_set_ui(s->p, in->entries[i].p);
        mpz_set_si(s->trace, in->entries[i].trace);
        if (!s->plan->take(s->plan->context,
                           &(table_row){s->p, s->trace, in->entries[i].reduction}))
            return false;
    }
    job_progress(s->job, ACTIVITY,
                 (double)index * (double)s->span / ((double)(s->high - s->low) + 1));
    return true;
}

/* Pieces shrink as the primes grow, so that each takes milliseconds. */
static bool sweep_words(const curve *E, const table_plan *plan, job *j)
{
    const uint64_t low = mpz_sgn(plan->low) > 0 ? mpz_get_ui(plan->low) : 0;
    const uint64_t high = mpz_get_ui(plan->high);
    const int excess = 64 - __builtin_clzll(high | 1) - LANES_PRIME_BITS;
    const bool in_lanes = excess <= 0 && kernel_resolve(j->kernel) != KERNEL_PORTABLE;
    const uint32_t most_threads = 4 * machine_cores(); /* more would only delay a stop */
    sweep s = {.curve = E, .job = j, .low = low, .high = high, .plan = plan};
    s.span = SIEVE_SPAN >> (in_lanes ? 0 : excess <= 0 ? 2 : 2 + excess / 5);
    sieve_init(&s.sieve, high);
    mpz_inits(s.p, s.trace, NULL);
    const bool ok =
        pipeline_run(&(pipeline){.context = &s,
                                 .count = (high - low) / s.span + 1,
                                 .threads = j->threads < most_threads ? j->threads : most_threads,
                                 .slot_size = sizeof(piece),
                                 .produce = trace_piece,
                                 .consume = emit_piece});
    mpz_clears(s.p, s.trace, NULL);
    sieve_clear(&s.sieve);
    return ok;
}

static bool advance(mpz_t argument, const request *r, job *j)
{
    if (r->question == QUESTION_TRACE)
        return prime_next(argument, argument, j);
    mpz_add_ui(argument, argument, 1);
    return true;
}

static bool walk_range(const request *r, const table_plan *plan, job *j)
{
    mpz_t argument, value, done, length;
    mpz_inits(argument, value, done, length, NULL);
    mpz_sub(length, plan->high, plan->low);
    mpz_sub_ui(argument, plan->low, 1);

    /* The progress is the table's and not a row's. */
    const observer watcher = j->watcher;
    j->watcher.progress = NULL;
    j->watcher.size = NULL;
    request each = *r;
    table_row row = {argument, value, REDUCTION_GOOD};
    bool ok = true;
    while (ok && (ok = advance(argument, r, j)) && mpz_cmp(argument, plan->high) <= 0) {
        if (r->question == QUESTION_LIFT)
            each.k = mpz_get_si(argument);
        else
            each.n = argument;
        if (r->question == QUESTION_TRACE)
            row.reduction = curve_reduction(r->curve, argument);
        ok = method_run(value, &each, NULL, j) && plan->take(plan->context, &row);
        mpz_sub(done, argument, plan->low);
        if (watcher.progress != NULL)
            watcher.progress(
                watcher.context, ACTIVITY,
                mpz_fits_ulong_p(length) ? (mpz_get_d(done) + 1) / (mpz_get_d(length) + 1) : -1);
    }
    j->watcher = watcher;
    mpz_clears(argument, value, done, length, NULL);
    return ok;
}

static bool is_sweep(const request *r, const table_plan *plan)
{
    return r->question == QUESTION_TRACE && r->method == METHOD_FORMULA &&
           mpz_fits_ulong_p(plan->high);
}

/* A sweep in the lanes hands over rows so often that it need not be announced. */
bool table_admit(const request *r, const table_plan *plan, job *j)
{
    const bool is_quick = is_sweep(r, plan) && mpz_sizeinbase(plan->high, 2) <= LANES_PRIME_BITS &&
                          mpz_sizeinbase(r->curve->discriminant, 2) <= BLINK_CURVE_BITS;
    if (!is_quick && !job_announce_long(j, ACTIVITY))
        return false;
    request last = *r; /* a lift's has its last k already */
    if (r->question != QUESTION_LIFT)
        last.n = plan->high;
    if (mpz_sgn(last.n) <= 0)
        return true;
    if (r->question == QUESTION_TRACE && prime_is_probable(last.n))
        job_warn(j, "the primes above 2^64 in this table are probable primes (Baillie-PSW)");
    return (method_is_term(r->method) && term_for(&last) == NULL) || method_reaches(&last, j);
}

bool table_stream(const request *r, const table_plan *plan, job *j)
{
    return is_sweep(r, plan) ? sweep_words(r->curve, plan, j) : walk_range(r, plan, j);
}
