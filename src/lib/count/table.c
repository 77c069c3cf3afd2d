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
    table_row row;
} sweep;

static bool emit(const table_row *row, job *j)
{
    return j->watcher.row(j->watcher.context, row) ||
           FAIL(&j->failure, FAILURE_INTERRUPTED, "interrupted");
}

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
        mpz_set_ui(s->row.argument, in->entries[i].p);
        mpz_set_si(s->row.value, in->entries[i].trace);
        s->row.reduction = in->entries[i].reduction;
        if (!emit(&s->row, s->job))
            return false;
    }
    job_progress(s->job, ACTIVITY,
                 (double)index * (double)s->span / ((double)(s->high - s->low) + 1));
    return true;
}

/* Pieces shrink as the primes grow, so that each takes milliseconds. */
static bool sweep_words(const curve *E, uint64_t low, uint64_t high, job *j)
{
    const int excess = 64 - __builtin_clzll(high | 1) - LANES_PRIME_BITS;
    const bool in_lanes = excess <= 0 && kernel_resolve(j->kernel) != KERNEL_PORTABLE;
    const uint32_t most_threads = 4 * machine_cores(); /* more would only delay a stop */
    sweep s = {.curve = E, .job = j, .low = low, .high = high};
    s.span = SIEVE_SPAN >> (in_lanes ? 0 : excess <= 0 ? 2 : 2 + excess / 5);
    sieve_init(&s.sieve, high);
    mpz_inits(s.row.argument, s.row.value, NULL);
    const bool ok =
        pipeline_run(&(pipeline){.context = &s,
                                 .count = (high - low) / s.span + 1,
                                 .threads = j->threads < most_threads ? j->threads : most_threads,
                                 .slot_size = sizeof(piece),
                                 .produce = trace_piece,
                                 .consume = emit_piece});
    mpz_clears(s.row.argument, s.row.value, NULL);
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

static bool walk_range(const request *r, const mpz_t low, const mpz_t high, job *j)
{
    table_row row = {.reduction = REDUCTION_GOOD};
    mpz_t done, length;
    mpz_inits(row.argument, row.value, done, length, NULL);
    mpz_sub(length, high, low);
    mpz_sub_ui(row.argument, low, 1);

    /* Only a lift meets a prime twice, and a list of every trace would grow with the table. */
    job quiet = *j;
    quiet.watcher = (observer){0};
    quiet.traces = r->question == QUESTION_LIFT ? j->traces : NULL;
    request each = *r;
    bool ok = true;
    while (ok && (ok = advance(row.argument, r, &quiet)) && mpz_cmp(row.argument, high) <= 0) {
        if (r->question == QUESTION_LIFT)
            each.k = mpz_get_si(row.argument);
        else
            each.n = row.argument;
        if (r->question == QUESTION_TRACE)
            row.reduction = curve_reduction(r->curve, row.argument);
        ok = method_run(row.value, &each, NULL, &quiet) && emit(&row, j);
        mpz_sub(done, row.argument, low);
        job_progress(j, ACTIVITY,
                     mpz_fits_ulong_p(length) ? (mpz_get_d(done) + 1) / (mpz_get_d(length) + 1)
                                              : -1);
    }
    if (!ok && j->failure.kind != FAILURE_INTERRUPTED)
        j->failure = quiet.failure;
    mpz_clears(row.argument, row.value, done, length, NULL);
    return ok;
}

static void announce(const request *r, const mpz_t high, const job *j)
{
    static const char *const arguments[] = {
        [QUESTION_RING] = "modulus", [QUESTION_TRACE] = "p", [QUESTION_LIFT] = "k"};
    record *heading = record_report(request_command(r));
    record_add_text(heading, "argument", arguments[r->question]);
    record_add_text(heading, "method", method_names[r->method]);
    record_add_big(heading, "high", high);
    record_add_big(r->question == QUESTION_LIFT ? heading : NULL, "p", r->n);
    if (j->watcher.table != NULL)
        j->watcher.table(j->watcher.context, heading);
    record_free(heading);
}

/* A table that must fail at its end does not start. A lift's request has its last k already. */
static bool admit_end(request last, const mpz_t high, job *j)
{
    if (last.question != QUESTION_LIFT)
        last.n = high;
    if (last.method == METHOD_FORMULA || mpz_sgn(last.n) <= 0)
        return true;
    if (last.method == METHOD_BRUTE)
        return by_brute(NULL, &last, NULL, j);
    return term_for(&last) == NULL || by_term(NULL, &last, NULL, NULL, j);
}

bool table_stream(const request *r, const mpz_t low, const mpz_t high, job *j)
{
    request chosen = *r;
    if (r->method == METHOD_AUTO)
        chosen.method = METHOD_FORMULA;
    const bool sweeps =
        r->question == QUESTION_TRACE && chosen.method == METHOD_FORMULA && mpz_fits_ulong_p(high);
    const bool is_quick = sweeps && mpz_sizeinbase(high, 2) <= LANES_PRIME_BITS &&
                          mpz_sizeinbase(r->curve->discriminant, 2) <= BLINK_CURVE_BITS;
    if (!is_quick && !job_announce_long(j, ACTIVITY))
        return false;
    if (!admit_end(chosen, high, j))
        return false;
    if (r->question == QUESTION_TRACE && prime_is_probable(high) && mpz_sgn(high) > 0)
        job_warn(j, "the primes above 2^64 in this table are probable primes (Baillie-PSW)");
    announce(&chosen, high, j);
    return sweeps
               ? sweep_words(r->curve, mpz_sgn(low) > 0 ? mpz_get_ui(low) : 0, mpz_get_ui(high), j)
               : walk_range(&chosen, low, high, j);
}
