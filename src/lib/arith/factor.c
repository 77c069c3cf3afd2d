#include "arith/factor.h"

#include <math.h>

#include "arith/pari_bridge.h"
#include "arith/prime.h"
#include "arith/word.h"
#include "base/bounds.h"
#include "base/brief.h"
#include "base/memory.h"

enum { TRIAL_BITS = 10, QUICK_BITS = 1024, BLINK_BITS = 4096, RHO_BATCH = 128 };

/* Steps of rho on a number of two limbs. Longer numbers get fewer, to take the same time. */
enum { RHO_QUICK = 1 << 14, RHO_FULL = 1 << 17, RHO_WITHOUT_PARI = 1 << 26 };

typedef enum { EFFORT_QUICK, EFFORT_FULL } effort;

void factorization_init(factorization *f, const mpz_t n)
{
    f->factors = NULL;
    f->count = 0;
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

static void take_out(factorization *f, const mpz_t p)
{
    const int64_t exponent = (int64_t)mpz_remove(f->rest, f->rest, p);
    if (exponent == 0)
        return;
    f->factors = memory_extend(f->factors, f->count, sizeof *f->factors);
    size_t at = f->count++;
    for (; at > 0 && mpz_cmp(f->factors[at - 1].prime, p) > 0; at--)
        f->factors[at] = f->factors[at - 1];
    mpz_init_set(f->factors[at].prime, p);
    f->factors[at].exponent = exponent;
}

/* The least divisor of n in [from, 2^TRIAL_BITS) with d² <= n, or 0. `from` is 2 or odd. */
static uint64_t small_divisor(const mpz_t n, uint64_t from)
{
    for (uint64_t d = from; d < 1 << TRIAL_BITS && mpz_cmp_ui(n, d * d) >= 0; d += d == 2 ? 1 : 2)
        if (mpz_divisible_ui_p(n, d))
            return d;
    return 0;
}

static void divide_by_trial(factorization *f)
{
    mpz_t p;
    mpz_init(p);
    for (uint64_t d = 2; (d = small_divisor(f->rest, d)) != 0;) {
        mpz_set_ui(p, d);
        take_out(f, p);
    }
    mpz_clear(p);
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

/* Pollard's rho with Brent's cycle search. Returns whether it found a proper divisor. */
static bool rho(mpz_t divisor, const mpz_t n, uint64_t budget)
{
    const uint64_t steps = (uint64_t)((double)budget / pow((double)mpz_size(n) / 2, 1.5));
    mpz_t x, saved, product, difference;
    mpz_inits(x, saved, product, difference, NULL);
    mpz_set_ui(product, 1);
    mpz_set_ui(divisor, 1);

    for (uint64_t step = 1, c = 1, batch = RHO_BATCH; step <= steps; step++) {
        mpz_mul(x, x, x);
        mpz_add_ui(x, x, c);
        mpz_mod(x, x, n);
        mpz_sub(difference, x, saved);
        mpz_mul(product, product, difference);
        mpz_mod(product, product, n);
        if ((step & (step - 1)) == 0)
            mpz_set(saved, x);
        if (step % batch != 0)
            continue;
        mpz_gcd(divisor, product, n);
        if (mpz_cmp(divisor, n) == 0) { /* every factor at once: go on with another map */
            mpz_set_ui(product, 1);
            mpz_set_ui(divisor, 1);
            batch = 1;
            c++;
        } else if (mpz_cmp_ui(divisor, 1) > 0) {
            break;
        }
    }
    mpz_clears(x, saved, product, difference, NULL);
    return mpz_cmp_ui(divisor, 1) > 0;
}

static bool fail_to_split(const mpz_t n, job *j)
{
    return REFUSE(&j->failure, REASON_UNFACTORED, "no factor of the composite %s was found%s",
                  brief(n).text,
                  pari_is_linked() ? "" : ": that needs libpari, which this build is without");
}

/* A proper divisor of a composite that has no small factor and is no perfect power. */
static bool split(mpz_t divisor, const mpz_t n, effort how, job *j)
{
    if (mpz_fits_ulong_p(n)) {
        mpz_set_ui(divisor, word_divisor(mpz_get_ui(n)));
        return true;
    }
    if (how == EFFORT_QUICK)
        return rho(divisor, n, RHO_QUICK);
    if (!job_announce_long(j, "factoring"))
        return false;
    if (rho(divisor, n, pari_is_linked() ? RHO_FULL : RHO_WITHOUT_PARI))
        return true;
    if (pari_is_linked() && !pari_divisor(divisor, n, j))
        return false;
    return mpz_cmp_ui(divisor, 1) > 0 || fail_to_split(n, j);
}

/* Takes out of f every prime that divides n. */
static bool take_out_primes_of(factorization *f, const mpz_t n, effort how, job *j)
{
    mpz_t left, part, divisor;
    mpz_inits(left, part, divisor, NULL);
    mpz_gcd(left, n, f->rest);

    bool ok = true;
    while (ok && mpz_cmp_ui(left, 1) > 0) {
        bool is_prime = false;
        int64_t exponent = 0;
        mpz_set(divisor, left);
        do {
            ok = factor_perfect_power(part, &exponent, divisor, j) &&
                 prime_test(&is_prime, part, j) && (is_prime || split(divisor, part, how, j));
        } while (ok && !is_prime);
        if (ok) {
            take_out(f, part);
            mpz_remove(left, left, part);
        }
    }
    mpz_clears(left, part, divisor, NULL);
    return ok;
}

void factor_quickly(factorization *f)
{
    job unwatched = {0};
    divide_by_trial(f);
    if (mpz_sizeinbase(f->rest, 2) <= QUICK_BITS)
        take_out_primes_of(f, f->rest, EFFORT_QUICK, &unwatched);
}

bool factor_fully(factorization *f, integer_list hints, job *j)
{
    divide_by_trial(f);
    for (size_t i = 0; i < hints.count; i++)
        if (mpz_sgn(hints.items[i]) != 0 && !take_out_primes_of(f, hints.items[i], EFFORT_FULL, j))
            return false;
    return take_out_primes_of(f, f->rest, EFFORT_FULL, j);
}

void factorization_write(text *out, const factorization *f)
{
    for (size_t i = 0; i < f->count; i++)
        text_addf(out, "%s%s", i > 0 ? "·" : "",
                  brief_power(f->factors[i].prime, (uint64_t)f->factors[i].exponent).text);
    if (f->count == 0 || mpz_cmp_ui(f->rest, 1) > 0)
        text_addf(out, "%s%s", f->count > 0 ? "·" : "", brief(f->rest).text);
}
