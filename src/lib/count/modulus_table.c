/* The count is multiplicative. So the small primes are sieved out of a piece of the range, each
   power with a count that was found once. The large primes that are left have their traces found
   together, and those that can come again are remembered. */
#include "count/modulus_table.h"

#include <math.h>
#include <stdatomic.h>

#include "arith/sieve.h"
#include "arith/word.h"
#include "base/memory.h"
#include "base/pipeline.h"
#include "lift/lift.h"
#include "trace/trace.h"

enum {
    MOST_ROWS = 1 << 13, /* in a piece */
    LEAST_ROWS = 1 << 6,
    ROW_BYTES = 160, /* that a thread holds for each row of a piece */
    MOST_REMEMBERED = 1 << 26,
    TRACE_BIAS = 1 << 15, /* exceeds any remembered trace, so that 0 can stand for none */
};

typedef struct {
    uint64_t p;
    uint64_t inverse;   /* modulo 2^64, if p is odd */
    uint64_t most;      /* n is a multiple of such a p just when n·inverse is at most this */
    size_t first_power; /* where its counts start in `powers` */
} small_prime;

typedef struct {
    const curve *curve;
    const table_plan *plan;
    job *job;
    job detached;
    uint64_t low, high, span;
    uint64_t bound; /* the small primes go up to this */
    LIST(small_prime) small;
    double_word *powers; /* the counts mod p, p², … for as long as the range has a multiple */
    size_t power_count;
    uint64_t remembered;
    _Atomic uint16_t *traces; /* of a prime p < remembered, at p/3. The threads share it */
} modulus_table;

/* A large prime that divides a row's modulus once. */
typedef struct {
    uint64_t p;
    size_t row;
} debt;

typedef struct {
    uint64_t first;
    size_t rows;
    double_word *counts; /* a count mod n is at most n² */
    uint64_t *rests;     /* what each modulus has that its count lacks so far */
    LIST(debt) debts;
    pool *pool;
} sieved_moduli;

static bool count_power(double_word *out, const curve *E, uint64_t p, int64_t k, job *j)
{
    mpz_t prime, count;
    mpz_init_set_ui(prime, p);
    mpz_init(count);
    const bool ok = lift_value(count, E, prime, k, j);
    *out = (double_word)mpz_getlimbn(count, 1) << 64 | mpz_getlimbn(count, 0);
    mpz_clears(prime, count, NULL);
    return ok;
}

static bool add_small_prime(modulus_table *s, pool *into, const prime_trace *at)
{
    const uint64_t p = at->p;
    const size_t first_power = s->power_count;
    double_word count = p - (uint64_t)at->trace;
    int64_t k = 1;
    for (uint64_t below = s->low - 1, top = s->high; (below /= p) < (top /= p); k++, count *= p) {
        if (k > 1 && at->reduction != REDUCTION_GOOD &&
            !count_power(&count, s->curve, p, k, s->job))
            return false;
        s->powers = memory_extend(s->powers, s->power_count, sizeof *s->powers);
        s->powers[s->power_count++] = count;
    }
    if (k > 1)
        LIST_ADD(
            into, s->small,
            (small_prime){p, p > 2 ? word_ring_of(p).inverse : 0, UINT64_MAX / p, first_power});
    return true;
}

static bool find_small_primes(modulus_table *s, pool *into)
{
    sieve finder;
    sieve_init(&finder, s->bound);
    uint64_t *primes = memory_resize(NULL, SIEVE_SPAN / 4, sizeof *primes);
    const size_t count = sieve_primes(primes, &finder, 2, s->bound);
    prime_trace *entries = memory_new(count, sizeof *entries);
    for (size_t i = 0; i < count; i++)
        entries[i].p = primes[i];
    trace_many(entries, count, s->curve, s->job->kernel);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++)
        ok = add_small_prime(s, into, &entries[i]);
    free(entries);
    free(primes);
    sieve_clear(&finder);
    return ok;
}

static void sieve_out(sieved_moduli *w, small_prime q, const double_word *at_power)
{
    for (size_t i = (q.p - w->first % q.p) % q.p; i < w->rows; i += q.p) {
        int k = 0;
        uint64_t rest = w->rests[i];
        if (q.p == 2)
            rest >>= k = __builtin_ctzll(rest);
        else
            for (; rest * q.inverse <= q.most; k++)
                rest *= q.inverse;
        w->rests[i] = rest;
        w->counts[i] *= at_power[k - 1];
    }
}

static void take_large_prime(sieved_moduli *w, const modulus_table *s, size_t row, uint64_t p)
{
    const uint16_t known =
        p < s->remembered ? atomic_load_explicit(&s->traces[p / 3], memory_order_relaxed) : 0;
    if (known != 0)
        w->counts[row] *= p + TRACE_BIAS - known;
    else
        LIST_ADD(w->pool, w->debts, (debt){p, row});
}

/* Needs an n > 1 without small primes. */
static uint64_t some_prime_of(const modulus_table *s, uint64_t n)
{
    while (n > s->bound * (s->bound + 2) && !word_is_prime(n))
        n = word_divisor(n);
    return n;
}

static void take_large_primes(sieved_moduli *w, const modulus_table *s, size_t row)
{
    for (uint64_t rest = w->rests[row]; rest > 1;) {
        const uint64_t p = some_prime_of(s, rest);
        int64_t k = 0;
        for (; rest > p && rest % p == 0; k++)
            rest /= p;
        if (rest == p) {
            rest = 1;
            k++;
        }
        if (k == 1) {
            take_large_prime(w, s, row, p);
            continue;
        }
        double_word count = 0;
        job own = s->detached;
        count_power(&count, s->curve, p, k, &own); /* which cannot fail at a word p >= 5 */
        w->counts[row] *= count;
    }
}

static int compare_debts(const void *a, const void *b)
{
    const uint64_t p = ((const debt *)a)->p, q = ((const debt *)b)->p;
    return (p > q) - (p < q);
}

static void settle_debts(sieved_moduli *w, const modulus_table *s)
{
    qsort(w->debts.items, w->debts.count, sizeof(debt), compare_debts);
    prime_trace *entries = pool_take(w->pool, w->debts.count, sizeof *entries);
    size_t count = 0;
    EACH (debt, d, w->debts)
        if (count == 0 || entries[count - 1].p != d->p)
            entries[count++].p = d->p;
    trace_many(entries, count, s->curve, s->detached.kernel);
    EACH (debt, d, w->debts) {
        entries += entries->p != d->p;
        w->counts[d->row] *= d->p - (double_word)entries->trace; /* which may pass 2^64 */
        if (d->p < s->remembered)
            atomic_store_explicit(&s->traces[d->p / 3], (uint16_t)(entries->trace + TRACE_BIAS),
                                  memory_order_relaxed);
    }
}

static size_t rows_from(const modulus_table *s, uint64_t first)
{
    return s->high - first < s->span ? s->high - first + 1 : s->span;
}

static void count_piece(const void *context, uint64_t index, void *slot)
{
    const modulus_table *s = context;
    sieved_moduli w = {.first = s->low + index * s->span, .counts = slot, .pool = pool_new()};
    w.rows = rows_from(s, w.first);
    w.rests = pool_take(w.pool, w.rows, sizeof *w.rests);
    for (size_t i = 0; i < w.rows; i++) {
        w.counts[i] = 1;
        w.rests[i] = w.first + i;
    }
    EACH (small_prime, q, s->small)
        sieve_out(&w, *q, s->powers + q->first_power);
    for (size_t i = 0; i < w.rows; i++)
        take_large_primes(&w, s, i);
    if (w.debts.count > 0)
        settle_debts(&w, s);
    pool_release(w.pool);
}

static bool emit_piece(void *context, uint64_t index, void *slot)
{
    const modulus_table *s = context;
    const double_word *counts = slot;
    const uint64_t first = s->low + index * s->span;
    for (size_t i = 0, rows = rows_from(s, first); i < rows; i++) {
        mp_limb_t limbs[] = {first + i, (uint64_t)counts[i], (uint64_t)(counts[i] >> 64)};
        const mpz_t n = MPZ_ROINIT_N(limbs, 1);
        const mpz_t count = MPZ_ROINIT_N(limbs + 1, limbs[2] != 0 ? 2 : limbs[1] != 0);
        if (!s->plan->take(s->plan->context, &(table_row){n, count, REDUCTION_GOOD}))
            return false;
    }
    return job_progress(s->job, TABLE_ACTIVITY,
                        (double)(first - s->low) / ((double)(s->high - s->low) + 1));
}

/* Half of the room is for the pieces, which also shrink as the moduli grow, so that each takes
   milliseconds. A quarter is for the traces, and a quarter for their search. Returns the number of
   threads. */
static uint32_t plan_pieces(modulus_table *s)
{
    const double room = job_room(s->job), length = (double)(s->high - s->low) + 1;
    const double rows = fmax(room / 2 / ROW_BYTES, LEAST_ROWS);
    const double threads = fmin(trace_many_threads(s->high, s->job), rows / LEAST_ROWS);
    const double quick_rows = MOST_ROWS / fmax(pow((double)s->high / 0x1p32, 1.0 / 6), 1);
    s->span = (uint64_t)fmin(fmin(quick_rows, rows / threads), length);
    s->bound = (uint64_t)fmin(fmin(sqrt((double)s->high) + 2, 4 * length + 500), SIEVE_SPAN - 1);
    s->remembered = (uint64_t)fmin(fmin(length, MOST_REMEMBERED), room / 4 / sizeof *s->traces * 3);
    return (uint32_t)threads;
}

bool modulus_table_stream(const curve *E, const table_plan *plan, job *j)
{
    modulus_table s = {.curve = E,
                       .plan = plan,
                       .job = j,
                       .detached = job_detached(j),
                       .low = mpz_get_ui(plan->low),
                       .high = mpz_get_ui(plan->high)};
    const uint32_t threads = plan_pieces(&s);
    pool *scratch = pool_new();
    s.traces = memory_new(s.remembered / 3 + 1, sizeof *s.traces);
    const bool ok = find_small_primes(&s, scratch) &&
                    pipeline_run(&(pipeline){.context = &s,
                                             .count = (s.high - s.low) / s.span + 1,
                                             .threads = threads,
                                             .slot_size = s.span * sizeof(double_word),
                                             .produce = count_piece,
                                             .consume = emit_piece});
    free(s.traces);
    free(s.powers);
    pool_release(scratch);
    return ok;
}
