#include "count/trace_table.h"

#include "arith/sieve.h"
#include "base/pipeline.h"
#include "trace/deuring.h"
#include "trace/lanes.h"
#include "trace/trace.h"

/* The primes of one piece of a range of words. */
typedef struct {
    size_t count;
    uint64_t primes[SIEVE_SPAN / 4];
    prime_trace entries[SIEVE_SPAN / 4];
} traced_primes;

typedef struct {
    const curve *curve;
    job *job;
    sieve sieve;
    uint64_t low, high, span;
    const table_plan *plan;
    mpz_t p, trace;
} trace_table;

static void trace_piece(const void *context, uint64_t index, void *slot)
{
    const trace_table *s = context;
    traced_primes *out = slot;
    const uint64_t low = s->low + index * s->span;
    const uint64_t high = s->high - low < s->span ? s->high : low + s->span - 1;
    out->count = sieve_primes(out->primes, &s->sieve, low, high);
    for (size_t i = 0; i < out->count; i++)
        out->entries[i].p = out->primes[i];
    trace_many(out->entries, out->count, s->curve, s->job->kernel);
}

static bool emit_piece(void *context, uint64_t index, void *slot)
{
    trace_table *s = context;
    const traced_primes *in = slot;
    for (size_t i = 0; i < in->count; i++) {
        mpz_set_ui(s->p, in->entries[i].p);
        mpz_set_si(s->trace, in->entries[i].trace);
        if (!s->plan->take(s->plan->context,
                           &(table_row){s->p, s->trace, in->entries[i].reduction}))
            return false;
    }
    return job_progress(s->job, TABLE_ACTIVITY,
                        (double)index * (double)s->span / ((double)(s->high - s->low) + 1));
}

/* Pieces shrink as the primes grow, so that each takes some hundredths of a second at most. While
   there are lanes, a piece has the primes to fill them many times. A curve with complex
   multiplication needs no search, and long pieces sieve best. */
static uint64_t span_at(const curve *E, uint64_t high)
{
    if (deuring_discriminant(E) != 0)
        return SIEVE_SPAN;
    const int bits = word_bits(high | 1);
    if (bits > LANES_PRIME_BITS)
        return SIEVE_SPAN >> (bits - 22) / 5;
    return SIEVE_SPAN >> (bits > 42 ? (bits - 38) / 5 : 0);
}

bool trace_table_stream(const curve *E, const table_plan *plan, job *j)
{
    const uint64_t low = mpz_sgn(plan->low) > 0 ? mpz_get_ui(plan->low) : 0;
    const uint64_t high = mpz_get_ui(plan->high);
    trace_table s = {
        .curve = E, .job = j, .low = low, .high = high, .span = span_at(E, high), .plan = plan};
    sieve_init_range(&s.sieve, low, high);
    mpz_inits(s.p, s.trace, NULL);
    const bool ok = pipeline_run(&(pipeline){.context = &s,
                                             .count = (high - low) / s.span + 1,
                                             .threads = trace_many_threads(high, j),
                                             .slot_size = sizeof(traced_primes),
                                             .produce = trace_piece,
                                             .consume = emit_piece});
    mpz_clears(s.p, s.trace, NULL);
    sieve_clear(&s.sieve);
    return ok;
}
