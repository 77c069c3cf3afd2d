#include "arith/factor.h"

#include <math.h>

#include "arith/divisor.h"
#include "arith/pari_bridge.h"
#include "arith/prime.h"
#include "arith/sieve.h"
#include "arith/word.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "base/memory.h"

enum { TRIAL_BITS = 10, BLINK_BITS = 4096, BLINK_TREE_BITS = 1 << 17, BLINK_SPANS = 8 };

/* Up to SHORT_BITS rho is quicker than a sieve. A quick factorization tests for primes up to
   QUICK_TEST_BITS, and looks past trial division only up to QUICK_BITS. */
enum { SHORT_BITS = 1024, QUICK_TEST_BITS = 2304, QUICK_BITS = 1 << 16 };

enum { RHO_QUICK = 1 << 14, RHO_FULL = 1 << 17, SEARCH_SECONDS = 10 };

/* From this length on, libpari's search adds nothing to ours. */
enum { PARI_BITS = 1024 };

static const char ACTIVITY[] = "factoring";

/* What is known of a number, and so of its divisors too. */
typedef struct {
    bool is_quick;
    bool is_brief;   /* a long composite gets a second, and no more */
    uint64_t least;  /* no prime below this divides it */
    uint64_t curves; /* so many of the elliptic-curve method's have been used */
    job *job;
} factor_search;

void factorization_init(factorization *f, const mpz_t n)
{
    f->factors = NULL;
    f->count = 0;
    f->is_composite = false;
    mpz_init(f->rest);
    mpz_abs(f->rest, n);
}

void factorization_clear(factorization *f)
{
    for (size_t i = 0; i < f->count; i++)
        mpz_clear(f->factors[i].prime);
    free(f->factors);
    mpz_clear(f->rest);
}

static void add_prime(factorization *f, const mpz_t p)
{
    f->factors = memory_extend(f->factors, f->count, sizeof *f->factors);
    mpz_init_set(f->factors[f->count++].prime, p);
}

static void add_word(factorization *f, uint64_t p)
{
    mp_limb_t limb = p;
    const mpz_t prime = MPZ_ROINIT_N(&limb, 1);
    add_prime(f, prime);
}

/* Takes out of the rest the primes that were added from this place on. */
static void take_out_from(factorization *f, size_t first)
{
    if (f->count > first)
        product_remove(f->rest, f->factors + first, f->count - first);
}

/* The least divisor of n in [from, 2^TRIAL_BITS) with d² <= n, or 0. `from` is 2 or odd. */
static uint64_t small_divisor(const mpz_t n, uint64_t from)
{
    for (uint64_t d = from; d < 1 << TRIAL_BITS && mpz_cmp_ui(n, d * d) >= 0; d += d == 2 ? 1 : 2)
        if (mpz_divisible_ui_p(n, d))
            return d;
    return 0;
}

static uint64_t take_out_word(factorization *f, uint64_t n, uint64_t p)
{
    add_word(f, p);
    int64_t *exponent = &f->factors[f->count - 1].exponent;
    for (*exponent = 0; n % p == 0; n /= p)
        ++*exponent;
    return n;
}

/* Takes out a last prime too. A sweep factors a word in each of its cases, and often a prime. */
static void divide_word_by_trial(factorization *f, job *j)
{
    uint64_t n = mpz_get_ui(f->rest);
    bool is_prime = prime_test_word(n, j);
    for (uint64_t d = 2, gap = 2; !is_prime && n > 1 && d < 1 << TRIAL_BITS;) {
        if (n % d == 0) {
            n = take_out_word(f, n, d);
            is_prime = word_is_prime(n);
        }
        gap = d < 5 ? d - 1 : d == 5 ? 2 : 6 - gap; /* past the multiples of 2 and 3 */
        d += gap;
    }
    mpz_set_ui(f->rest, is_prime ? take_out_word(f, n, n) : n);
}

static void divide_by_trial(factorization *f, job *j)
{
    if (mpz_fits_ulong_p(f->rest)) {
        divide_word_by_trial(f, j);
        return;
    }
    for (uint64_t d = 2; (d = small_divisor(f->rest, d)) != 0;) {
        add_word(f, d);
        take_out_from(f, f->count - 1);
    }
}

/* Takes out the primes of the next stretch, whose product is best about as long as the rest. The
   first stretches are short, as they often leave nothing. */
static bool sieve_further(factorization *f, factor_search *s)
{
    const size_t bits = mpz_sizeinbase(f->rest, 2);
    const uint64_t width = bits / 2 > SIEVE_SPAN ? bits / 2 : SIEVE_SPAN;
    const uint64_t wanted = s->least + (width < 16 * s->least ? width : 16 * s->least);
    const uint64_t end = wanted < BOUND_SMALL_PRIME ? wanted : BOUND_SMALL_PRIME;
    if (!job_announce(s->job, ACTIVITY, (double)bits / BLINK_TREE_BITS + 1.0 / BLINK_SPANS))
        return false;
    uint64_t *primes = memory_resize(NULL, (end - s->least + SIEVE_SPAN) / 4, sizeof *primes);
    size_t count = 0;
    sieve odd;
    sieve_init(&odd, end);
    for (uint64_t low = s->least; low < end; low += SIEVE_SPAN)
        count += sieve_primes(primes + count, &odd, low,
                              (end - low < SIEVE_SPAN ? end : low + SIEVE_SPAN) - 1);
    sieve_clear(&odd);
    s->least = end;

    const size_t first = f->count;
    count = product_keep_divisors(primes, count, f->rest);
    for (size_t i = 0; i < count; i++)
        add_word(f, primes[i]);
    free(primes);
    take_out_from(f, first);
    return true;
}

/* A quick test that nearly every n which is no e-th power fails, for a prime e. */
static bool may_be_power(const mpz_t n, uint64_t e)
{
    uint64_t q = 2 * e + 1;
    while (!word_is_prime(q))
        q += 2 * e;
    const word_ring ring = word_ring_of(q);
    const uint64_t residue = word_enter(&ring, mpz_fdiv_ui(n, q));
    return residue == 0 || word_pow(&ring, residue, (q - 1) / e) == ring.one;
}

bool factor_perfect_power(mpz_t base, int64_t *exponent, const mpz_t n, job *j)
{
    if (!job_announce_size(j, "looking for a perfect power", (double)mpz_sizeinbase(n, 2),
                           BLINK_BITS))
        return false;
    mpz_t root;
    mpz_init(root);
    mpz_set(base, n);
    *exponent = 1;

    /* A power of a small prime is common and may be huge: spare it the search for the root. */
    mpz_t small;
    mpz_init_set_ui(small, small_divisor(n, 2));
    const int64_t removed = mpz_sgn(small) > 0 ? (int64_t)mpz_remove(root, n, small) : 0;
    if (mpz_cmp_ui(root, 1) == 0) {
        mpz_set(base, small);
        *exponent = removed;
    }
    for (uint64_t e = 2; mpz_perfect_power_p(base); *exponent *= (int64_t)e) {
        while (!word_is_prime(e) || !may_be_power(base, e) || !mpz_root(root, base, e))
            e++;
        mpz_swap(base, root);
    }
    mpz_clears(root, small, NULL);
    return true;
}

static bool fail_to_split(const mpz_t n, job *j)
{
    if (mpz_sizeinbase(n, 2) > BOUND_PRIME_BITS)
        return REFUSE(
            &j->failure, REASON_UNFACTORED,
            "no factor of %s was found, and the primality test takes numbers of up to %s bits",
            brief(n).text, brief_grouped_ui(BOUND_PRIME_BITS).text);
    return REFUSE(&j->failure, REASON_UNFACTORED, "no factor of the composite %s was found%s",
                  brief(n).text,
                  pari_is_linked() || mpz_sizeinbase(n, 2) >= PARI_BITS
                      ? ""
                      : ": that needs libpari, which this build is without");
}

/* A proper divisor of a number that has no small factor, and is not known to be prime. */
static bool split(mpz_t divisor, const mpz_t n, factor_search *s)
{
    const size_t bits = mpz_sizeinbase(n, 2);
    if (mpz_fits_ulong_p(n)) {
        mpz_set_ui(divisor, word_divisor(mpz_get_ui(n)));
        return true;
    }
    if (s->is_quick)
        return bits <= SHORT_BITS && divisor_by_rho(divisor, n, RHO_QUICK);
    if (!job_announce_long(s->job, ACTIVITY))
        return false;
    if (bits <= SHORT_BITS && divisor_by_rho(divisor, n, RHO_FULL))
        return true;
    if (s->is_brief && bits > BOUND_COFACTOR_BITS)
        return divisor_by_curves(divisor, n, divisor_pace(n), &s->curves, s->job) ||
               REFUSE(&s->job->failure, REASON_UNFACTORED,
                      "no factor of the composite %s was found", brief(n).text);
    const bool is_for_pari = pari_is_linked() && bits < PARI_BITS;
    const double seconds = !is_for_pari ? SEARCH_SECONDS : bits > BOUND_SIEVE_BITS ? 1 : 0;
    if (divisor_by_curves(divisor, n, seconds * divisor_pace(n), &s->curves, s->job))
        return true;
    if (is_for_pari && !pari_divisor(divisor, n, s->job))
        return false;
    return (is_for_pari && mpz_cmp_ui(divisor, 1) > 0) || fail_to_split(n, s->job);
}

static bool factor_rest(factorization *f, factor_search *s);

/* Takes out of f the primes of a divisor of its rest: all, or those found before a failure. */
static bool take_out_primes_of(factorization *f, const mpz_t divisor, factor_search *s)
{
    factorization part;
    factor_search inner = *s;
    factorization_init(&part, divisor);
    const bool ok = factor_rest(&part, &inner);
    const size_t first = f->count;
    for (size_t i = 0; i < part.count; i++)
        add_prime(f, part.factors[i].prime);
    take_out_from(f, first);
    f->is_composite = part.is_composite;
    factorization_clear(&part);
    return ok;
}

/* Sieves a long rest until it has lost a factor or `bound` is reached. */
static bool sieve_towards(factorization *f, double bound, factor_search *s)
{
    const size_t before = f->count;
    bound = fmin(fmax(bound, SIEVE_SPAN), s->is_quick ? SIEVE_SPAN : BOUND_SMALL_PRIME);
    while (f->count == before && (double)s->least < bound &&
           mpz_sizeinbase(f->rest, 2) > SHORT_BITS)
        if (!sieve_further(f, s))
            return false;
    return true;
}

/* Takes at least one prime out of the rest. Before the search for a root, and again before the
   primality test, about as much time as that will take goes into looking for small factors. */
static bool factor_further(factorization *f, mpz_t part, factor_search *s)
{
    const size_t before = f->count;
    const double bits = (double)mpz_sizeinbase(f->rest, 2);
    int64_t exponent = 1;
    if (!sieve_towards(f, bits, s) ||
        (f->count == before && !factor_perfect_power(part, &exponent, f->rest, s->job)))
        return false;
    if (exponent > 1) {
        const bool ok = take_out_primes_of(f, part, s);
        f->is_composite = !ok;
        return ok;
    }
    if (f->count == before && !sieve_towards(f, bits * bits / 16, s))
        return false;
    if (f->count > before)
        return true;

    if (s->is_quick && bits > QUICK_TEST_BITS)
        return false;
    if (bits > BLINK_BITS && bits <= BOUND_PRIME_BITS &&
        divisor_by_curves(part, f->rest, bits / 2, &s->curves, s->job))
        return take_out_primes_of(f, part, s);
    bool is_prime = false;
    if (bits <= BOUND_PRIME_BITS && !prime_test(&is_prime, f->rest, s->job))
        return false;
    if (is_prime) {
        add_prime(f, f->rest);
        take_out_from(f, before);
        return true;
    }
    f->is_composite = bits <= BOUND_PRIME_BITS;
    return split(part, f->rest, s) && take_out_primes_of(f, part, s);
}

static bool factor_rest(factorization *f, factor_search *s)
{
    mpz_t part;
    mpz_init(part);
    bool ok = true;
    while (ok && mpz_cmp_ui(f->rest, 1) > 0) {
        f->is_composite = false;
        ok = factor_further(f, part, s);
    }
    mpz_clear(part);
    return ok;
}

static int compare_primes(const void *a, const void *b)
{
    return mpz_cmp(((const prime_factor *)a)->prime, ((const prime_factor *)b)->prime);
}

static void put_in_order(factorization *f)
{
    size_t sorted = 1; /* trial division leaves them so */
    while (sorted < f->count && compare_primes(&f->factors[sorted - 1], &f->factors[sorted]) < 0)
        sorted++;
    if (sorted < f->count)
        qsort(f->factors, f->count, sizeof *f->factors, compare_primes);
}

void factor_quickly(factorization *f)
{
    job unwatched = {0};
    divide_by_trial(f, &unwatched);
    if (mpz_sizeinbase(f->rest, 2) <= QUICK_BITS)
        factor_rest(
            f, &(factor_search){.is_quick = true, .least = 1 << TRIAL_BITS, .job = &unwatched});
    put_in_order(f);
}

bool factor_briefly(factorization *f, job *j)
{
    divide_by_trial(f, j);
    const bool ok =
        factor_rest(f, &(factor_search){.is_brief = true, .least = 1 << TRIAL_BITS, .job = j});
    put_in_order(f);
    return ok;
}

bool factor_fully(factorization *f, integer_list hints, job *j)
{
    factor_search s = {.least = 1 << TRIAL_BITS, .job = j};
    mpz_t common;
    mpz_init(common);
    bool ok = true;
    if (mpz_sizeinbase(f->rest, 2) <= QUICK_BITS) {
        divide_by_trial(f, j);
    } else { /* trial division would pass over it once for each prime */
        s.least = 2;
        while (ok && s.least < 1 << TRIAL_BITS)
            ok = sieve_further(f, &s);
    }
    for (size_t i = 0; ok && i < hints.count; i++) {
        mpz_gcd(common, hints.items[i], f->rest);
        ok = mpz_sgn(hints.items[i]) == 0 || take_out_primes_of(f, common, &s);
    }
    mpz_clear(common);
    ok = ok && factor_rest(f, &s);
    put_in_order(f);
    return ok;
}
