/* The congruence and the recentring of Theorem 6. As in the paper, the residue r comes from the
   character sum and not from the packed integer. */
#include <string.h>

#include "base/memory.h"
#include "base/pipeline.h"
#include "count/methods.h"
#include "verify/checks.h"

enum { CURVES = 3, QUICK_PRIME = 1000, PAPER_PRIME = 1000000, ENUMERATED_PRIME = 10000 };

typedef struct {
    checker *checker;
    LIST(int64_t) primes;
} prime_run;

static uint32_t add(uint32_t x, uint32_t y, uint32_t p)
{
    return x + y >= p ? x + y - p : x + y;
}

/* The quadratic character of 0..2p − 1. */
static int8_t *characters_of(uint32_t p)
{
    int8_t *chi = memory_resize(NULL, p, 2);
    memset(chi, -1, p);
    for (uint32_t y = 0, square = 0; y <= p / 2; square = add(square, 2 * y + 1, p), y++)
        chi[square] = (int8_t)(y != 0);
    memcpy(chi + p, chi, p);
    return chi;
}

/* The odd part x³ + Ax goes by differences, and serves both x and −x. */
static int64_t character_sum(const int8_t *chi, pair f, uint32_t p)
{
    const int8_t *at = chi + f.B % p;
    int64_t sum = 0;
    uint32_t odd = 0, rise = (uint32_t)((f.A + 1) % p), change = 6;
    for (uint32_t x = 1; x <= p / 2; x++) {
        odd = add(odd, rise, p);
        rise = add(rise, change, p);
        change = add(change, 6, p);
        sum += at[odd] + at[p - odd];
    }
    return sum + at[0];
}

static void find_residues(const void *context, uint64_t index, void *slot)
{
    const int64_t p = ((const prime_run *)context)->primes.items[index];
    int64_t *r = slot;
    int8_t *chi = characters_of((uint32_t)p);
    for (size_t i = 0; i < CURVES; i++)
        r[i] = (p - character_sum(chi, check_pair(p, i), (uint32_t)p)) % p;
    free(chi);
}

/* Past the enumerated primes the count comes from the orders of points, which use no such sum. */
static void check_residue(checker *c, pair f, int64_t p, int64_t r)
{
    mpz_t modulus, count;
    mpz_init_set_si(modulus, p);
    mpz_init(count);
    curve E;
    check_init_curve(&E, f);
    const request asked = {.question = QUESTION_RING,
                           .method = p <= ENUMERATED_PRIME ? METHOD_BRUTE : METHOD_FORMULA,
                           .curve = &E,
                           .n = modulus,
                           .k = 1};
    const bool ok = method_run(count, &asked, NULL, &c->job);
    check_agreement(c, ok && mpz_cmp_si(count, p - r + p * (r * r > 4 * p)) == 0, f, p, 1);
    curve_clear(&E);
    mpz_clears(modulus, count, NULL);
}

static bool check_residues(void *context, uint64_t index, void *slot)
{
    const prime_run *s = context;
    const int64_t p = s->primes.items[index];
    const int64_t *r = slot;
    for (size_t i = 0; i < CURVES; i++)
        check_residue(s->checker, check_pair(p, i), p, r[i]);
    const double part = (double)(index + 1) / (double)s->primes.count;
    return check_progress(s->checker, part * part);
}

/* The tables, of 2p bytes on each thread, may take half of the memory. */
void check_recentring(checker *c)
{
    const int64_t most = c->quick ? QUICK_PRIME : PAPER_PRIME;
    const double tables = job_room(&c->job) / 4 / (double)most;
    pool *scratch = pool_new();
    prime_run s = {.checker = c};
    for (int64_t p = 17; p <= most; p = check_prime_after(p)) {
        if ((double)p <= tables * (double)most)
            LIST_ADD(scratch, s.primes, p);
        else
            c->skipped += CURVES;
    }
    const uint32_t threads = tables < c->caller->threads ? (uint32_t)tables : c->caller->threads;
    pipeline_run(&(pipeline){.context = &s,
                             .count = s.primes.count,
                             .threads = c->quick || threads == 0 ? 1 : threads,
                             .slot_size = CURVES * sizeof(int64_t),
                             .produce = find_residues,
                             .consume = check_residues});
    pool_release(scratch);
}
