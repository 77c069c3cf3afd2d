#include "arith/pari_bridge.h"

#include "config.h"

#if HAVE_PARI

#include <pari/pari.h>

#include "base/bounds.h"
#include "base/text.h"

enum { FIRST_STACK = 32 << 20, LARGEST_STACK = 1 << 30, PRIME_TABLE = 1 << 19 };

typedef GEN (*pari_task)(const GEN *arguments);

static void ignore_char(char c)
{
    (void)c;
}

static void ignore_string(const char *string)
{
    (void)string;
}

static void ignore_flush(void)
{
}

static void start(const job *j)
{
    static PariOUT silence = {ignore_char, ignore_string, ignore_flush};
    if (pari_mainstack != NULL)
        return;
    /* No signal handlers, no threads, and GMP keeps its allocator. */
    pari_init_opts(1 << 20, PRIME_TABLE, INIT_DFTm | INIT_noIMTm | INIT_noINTGMPm);
    pariErr = &silence;
    const size_t largest = j->memory / 2 < LARGEST_STACK ? j->memory / 2 : LARGEST_STACK;
    if (largest > 1 << 20)
        paristack_setsize(largest < FIRST_STACK ? largest : FIRST_STACK, largest);
}

static GEN to_pari(const mpz_t z)
{
    return strtoi(mpz_get_str(stack_malloc(mpz_sizeinbase(z, 10) + 2), 10, z));
}

static void fail_from_pari(GEN error, job *j)
{
    const long number = err_get_num(error);
    if (number == e_STACK || number == e_MEM) {
        REFUSE(&j->failure, REASON_PARI_MEMORY, "libpari ran out of memory");
        return;
    }
    char *message = pari_err2str(error);
    failure_set(&j->failure, FAILURE_INTERNAL, "libpari failed: %s", message);
    pari_free(message);
}

/* Runs a task from three natural numbers to one. It need not read them all. */
static bool run(mpz_t out, pari_task task, const mpz_t x, const mpz_t y, const mpz_t z, job *j)
{
    volatile bool ok = false;
    start(j);
    const pari_sp top = avma;
    /* clang-format off */
    pari_CATCH(CATCH_ALL) {
        fail_from_pari(pari_err_last(), j);
    } pari_TRY {
        const GEN arguments[] = {to_pari(x), to_pari(y), to_pari(z)};
        mpz_set_str(out, itostr(task(arguments)), 10);
        ok = true;
    } pari_ENDCATCH
    set_avma(top);
    /* clang-format on */
    return ok;
}

static GEN order_of(const GEN *arguments)
{
    return Fp_ellcard(arguments[0], arguments[1], arguments[2]);
}

static GEN divisor_of(const GEN *arguments)
{
    GEN n = arguments[0];
    if (expi(n) < BOUND_SIEVE_BITS)
        return gcoeff(Z_factor(n), 1, 1);

    /* The elliptic-curve method finds factors of up to about 20 digits in these rounds. */
    const ulong last_bound = expi(n) < 1024 ? 32000 : expi(n) < 4096 ? 2000 : 0;
    for (ulong bound = 500; bound <= last_bound; bound *= 4) {
        GEN found = Z_ECM(n, 1, (long)bound, bound);
        if (found != NULL && !equalii(found, n))
            return found;
    }
    return gen_1;
}

bool pari_is_linked(void)
{
    return true;
}

bool pari_group_order(mpz_t order, const mpz_t A, const mpz_t B, const mpz_t p, job *j)
{
    return job_announce_long(j, "counting points (SEA)") && run(order, order_of, A, B, p, j);
}

bool pari_divisor(mpz_t divisor, const mpz_t n, job *j)
{
    return job_announce_long(j, "factoring") && run(divisor, divisor_of, n, n, n, j);
}

#else

static bool fail_without_pari(const char *task, job *j)
{
    return FAIL(&j->failure, FAILURE_LIMIT,
                "%s needs libpari, which this build is without; install PARI (libpari-dev and "
                "pari-seadata on Debian) and build again",
                task);
}

bool pari_is_linked(void)
{
    return false;
}

bool pari_group_order(mpz_t order, const mpz_t A, const mpz_t B, const mpz_t p, job *j)
{
    (void)order, (void)A, (void)B, (void)p;
    return fail_without_pari("counting points at a prime above 2^64", j);
}

bool pari_divisor(mpz_t divisor, const mpz_t n, job *j)
{
    (void)divisor, (void)n;
    return fail_without_pari("factoring this number", j);
}

#endif
