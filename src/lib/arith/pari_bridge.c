#include "arith/pari_bridge.h"

#include "config.h"

#if HAVE_PARI

#include <string.h>
#include <unistd.h>

#include <pari/pari.h>

#include "arith/pari_session.h"
#include "base/bounds.h"

static bool run(pari_task task, void *context, const char *activity, job *j)
{
    return job_announce_long(j, activity) && pari_session_run(task, context, activity, j);
}

typedef struct {
    const char *name;
    bool found;
} file_query;

/* PARI reads a data file with or without compression. */
static void find_file(void *context)
{
    file_query *q = context;
    const char *folder = GSTR(sd_datadir(NULL, d_RETURN));
    q->found = access(stack_sprintf("%s/%s", folder, q->name), R_OK) == 0 ||
               access(stack_sprintf("%s/%s.gz", folder, q->name), R_OK) == 0;
}

static bool has_data_file(const char *name)
{
    file_query q = {name, false};
    return pari_session_run(find_file, &q, "looking for a file", &(job){0}) && q.found;
}

static GEN to_pari(const mpz_t z)
{
    return strtoi(mpz_get_str(stack_malloc(mpz_sizeinbase(z, 10) + 2), 10, z));
}

static void from_pari(mpz_t z, GEN integer)
{
    mpz_set_str(z, itostr(integer), 10);
}

bool pari_is_linked(void)
{
    return true;
}

phrase pari_release(void)
{
    const long code = paricfg_version_code;
    const long base = 1L << PARI_VERSION_SHIFT;
    return brief_format("%ld.%ld.%ld", code / base / base, code / base % base, code % base);
}

bool pari_has_seadata(void)
{
    return has_data_file("seadata/sea0");
}

bool pari_has_elldata(void)
{
    return has_data_file("elldata/ell0");
}

typedef struct {
    mpz_ptr order;
    mpz_srcptr A, B, p;
} order_query;

static void find_order(void *context)
{
    const order_query *q = context;
    from_pari(q->order, Fp_ellcard(to_pari(q->A), to_pari(q->B), to_pari(q->p)));
}

bool pari_group_order(mpz_t order, const mpz_t A, const mpz_t B, const mpz_t p, job *j)
{
    return run(find_order, &(order_query){order, A, B, p}, "counting points (SEA)", j);
}

static GEN divisor_of(GEN n)
{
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

typedef struct {
    mpz_ptr divisor;
    mpz_srcptr n;
} divisor_query;

static void find_divisor(void *context)
{
    const divisor_query *q = context;
    from_pari(q->divisor, divisor_of(to_pari(q->n)));
}

bool pari_divisor(mpz_t divisor, const mpz_t n, job *j)
{
    return run(find_divisor, &(divisor_query){divisor, n}, "factoring", j);
}

typedef struct {
    mpz_t *a;
    const char *label;
    long conductor;
    long curves; /* of that conductor */
    bool found;
    phrase first, last; /* their labels */
} label_query;

/* PARI's own parser of labels lets numbers overflow, so it is given only the conductor. */
static void find_label(void *context)
{
    label_query *q = context;
    GEN curves = ellsearch(stoi(q->conductor));
    q->curves = lg(curves) - 1;
    for (long i = 1; i <= q->curves; i++) {
        const char *label = GSTR(gmael(curves, i, 1));
        q->last = brief_format("%s", label);
        if (i == 1)
            q->first = q->last;
        if (strcmp(label, q->label) != 0)
            continue;
        for (long k = 0; k < 5; k++)
            from_pari(q->a[k], gmael3(curves, i, 2, k + 1));
        q->found = true;
    }
}

static bool is_cremona_label(const char *label)
{
    const size_t conductor = strspn(label, "0123456789");
    const size_t class = strspn(label + conductor, "abcdefghijklmnopqrstuvwxyz");
    const size_t number = strspn(label + conductor + class, "0123456789");
    return label[0] != '0' && conductor > 0 && class > 0 && number > 0 &&
           label[conductor + class + number] == '\0';
}

bool pari_cremona_curve(mpz_t a[5], const char *label, job *j)
{
    static const char READING[] = "reading Cremona's tables";
    if (!is_cremona_label(label))
        return FAIL(&j->failure, FAILURE_DOMAIN,
                    "a Cremona label is a conductor, small letters and a number, such as 11a1");
    if (!job_announce_long(j, READING))
        return false;
    if (!pari_has_elldata())
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "a Cremona label needs PARI's tables of curves, which were not found; install "
                    "elldata (pari-elldata on Debian)");

    /* Each file of the tables holds a thousand conductors. strtol gives LONG_MAX on overflow. */
    label_query q = {.a = a, .label = label, .conductor = strtol(label, NULL, 10)};
    if (!has_data_file(brief_format("elldata/ell%ld", q.conductor / 1000).text))
        return FAIL(&j->failure, FAILURE_LIMIT,
                    "the conductor of %.40s is past the end of the installed Cremona tables",
                    label);
    if (!pari_session_run(find_label, &q, READING, j))
        return false;
    if (q.found)
        return true;
    failure_set(&j->failure, FAILURE_DOMAIN, "Cremona's tables have no curve %.40s: ", label);
    if (q.curves == 0)
        failure_append(&j->failure, "no elliptic curve has the conductor %ld", q.conductor);
    else if (q.curves == 1)
        failure_append(&j->failure, "the only curve of conductor %ld is %s", q.conductor,
                       q.first.text);
    else
        failure_append(&j->failure, "the %ld curves of conductor %ld run from %s to %s", q.curves,
                       q.conductor, q.first.text, q.last.text);
    return false;
}

#else

static bool fail_without_pari(const char *task, const char *data, job *j)
{
    return FAIL(&j->failure, FAILURE_LIMIT,
                "%s needs libpari, which this build is without; install PARI (libpari-dev and "
                "%s on Debian) and build again",
                task, data);
}

bool pari_is_linked(void)
{
    return false;
}

phrase pari_release(void)
{
    return brief_format("none");
}

bool pari_has_seadata(void)
{
    return false;
}

bool pari_has_elldata(void)
{
    return false;
}

bool pari_group_order(mpz_t order, const mpz_t A, const mpz_t B, const mpz_t p, job *j)
{
    (void)order, (void)A, (void)B, (void)p;
    return fail_without_pari("counting points at a prime above 2^64", "pari-seadata", j);
}

bool pari_divisor(mpz_t divisor, const mpz_t n, job *j)
{
    (void)divisor, (void)n;
    return fail_without_pari("factoring this number", "pari-seadata", j);
}

bool pari_cremona_curve(mpz_t a[5], const char *label, job *j)
{
    (void)a, (void)label;
    return fail_without_pari("a Cremona label", "pari-elldata", j);
}

#endif
