#include "arith/prime.h"

#include "arith/word.h"
#include "base/bounds.h"
#include "base/brief.h"

/* With 25 rounds GMP runs the Baillie-PSW test and one more round of Miller-Rabin. */
enum { ROUNDS = 25, BLINK_BITS = 1024, TRIAL_LIMIT = 1000 };

static bool admit(const mpz_t n, size_t most_bits, const char *activity, job *j)
{
    const size_t bits = mpz_sizeinbase(n, 2);
    if (bits > most_bits)
        return FAIL(&j->failure, FAILURE_LIMIT, "%s takes numbers of up to %s bits, not %s",
                    activity, brief_grouped_ui(most_bits).text, brief_grouped_ui(bits).text);
    return job_announce_size(j, activity, (double)bits, BLINK_BITS);
}

bool prime_test_word(uint64_t n, job *j)
{
    if (n != j->prime && word_is_prime(n))
        j->prime = n;
    return n == j->prime && n > 0;
}

bool prime_test(bool *is_prime, const mpz_t n, job *j)
{
    *is_prime = prime_is_word(n, j);
    if (mpz_fits_ulong_p(n) || mpz_sgn(n) < 0)
        return true;
    for (uint64_t d = 2; d < TRIAL_LIMIT; d += d == 2 ? 1 : 2)
        if (mpz_divisible_ui_p(n, d))
            return true;
    if (!admit(n, BOUND_PRIME_BITS, "the primality test", j))
        return false;
    *is_prime = mpz_probab_prime_p(n, ROUNDS) != 0;
    return true;
}

bool prime_next(mpz_t out, const mpz_t n, job *j)
{
    if (mpz_cmp_ui(n, 2) < 0) {
        mpz_set_ui(out, 2);
        return true;
    }
    if (mpz_fits_slong_p(n)) {
        uint64_t odd = (mpz_get_ui(n) + 1) | 1;
        while (!prime_test_word(odd, j))
            odd += 2;
        mpz_set_ui(out, odd);
        return true;
    }
    if (!admit(n, BOUND_NEXTPRIME_BITS, "the search for a prime", j))
        return false;
    mpz_nextprime(out, n);
    return true;
}
