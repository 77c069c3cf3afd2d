/* What depends on the system: libpari and its data, and the limits of a container. */
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "arith/pari_bridge.h"
#include "base/container.h"
#include "base/pipeline.h"
#include "support.h"

static phrase cremona(const char *label)
{
    mpz_t a[5];
    phrase result;
    mpz_inits(a[0], a[1], a[2], a[3], a[4], NULL);
    if (pari_cremona_curve(a, label, &work))
        gmp_snprintf(result.text, sizeof result.text, "[%Zd,%Zd,%Zd,%Zd,%Zd]", a[0], a[1], a[2],
                     a[3], a[4]);
    else
        result = brief_format("%s", work.failure.message);
    mpz_clears(a[0], a[1], a[2], a[3], a[4], NULL);
    return result;
}

/* The coefficients are those that Cremona's tables print. */
START_TEST(a_cremona_label_gives_its_curve_or_the_reason)
{
    static const char *const cases[][2] = {
        {"11a1", "[0,-1,1,-10,-20]"},
        {"11a2", "[0,-1,1,-7820,-263580]"},
        {"389a1", "[0,1,1,-2,0]"},
        {"5077a1", "[0,0,1,-7,6]"},
        {"11a4", "the 3 curves of conductor 11 run from 11a1 to 11a3"},
        {"11aa1", "no curve 11aa1"},
        {"11a18446744073709551617", "no curve 11a18446744073709551617"},
        {"389b1", "the only curve of conductor 389 is 389a1"},
        {"1a1", "no elliptic curve has the conductor 1"},
        {"999a9", "conductor 999 run from"},
        {"1000z1", "conductor 1000"},
        {"18446744073709551627a1", "past the end"},
        {"", "such as 11a1"},
        {"11", "such as 11a1"},
        {"11a", "such as 11a1"},
        {"0a1", "such as 11a1"},
        {"11a1 ", "such as 11a1"},
    };
    if (!pari_has_elldata()) {
        ck_assert(strstr(cremona("11a1").text, pari_is_linked() ? "elldata" : "needs libpari"));
        return;
    }
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        const phrase said = cremona(cases[i][0]);
        REQUIRE(strstr(said.text, cases[i][1]) != NULL, "%s: %s", cases[i][0], said.text);
    }
}
END_TEST

enum { PARI_CALLS = 24 };

/* Splits (2^61 − 1)·q for a prime q that depends on the index, and says whether that went right. */
static void split_product(const void *context, uint64_t index, void *slot)
{
    job own = job_detached(context);
    mpz_t q, n, divisor;
    mpz_inits(q, n, divisor, NULL);
    mpz_set_ui(q, (index + 1) << 30);
    mpz_nextprime(q, q);
    mpz_mul_ui(n, q, (1ULL << 61) - 1);
    *(bool *)slot = pari_divisor(divisor, n, &own) && mpz_cmp(divisor, q) == 0;
    mpz_clears(q, n, divisor, NULL);
}

static bool was_right(void *context, uint64_t index, void *slot)
{
    (void)context, (void)index;
    return *(bool *)slot;
}

/* The threads of one round have ended before the next, and one of them may have started libpari. */
START_TEST(libpari_is_called_from_threads_that_come_and_go)
{
    for (int round = 0; round < 3; round++)
        ck_assert(pipeline_run(&(pipeline){.context = &work,
                                           .count = PARI_CALLS,
                                           .threads = 4,
                                           .slot_size = sizeof(bool),
                                           .produce = split_product,
                                           .consume = was_right}) == pari_is_linked());
}
END_TEST

/* `file` is "path=contents". */
static void lay(const char *root, const char *file)
{
    text path = {0};
    text_addf(&path, "%s/", root);
    for (; *file != '='; file++) {
        if (*file == '/')
            mkdir(text_view(&path), 0700);
        text_add_char(&path, *file);
    }
    FILE *out = fopen(text_view(&path), "w");
    REQUIRE(out != NULL && fputs(file + 1, out) >= 0 && fclose(out) == 0, "%s", text_view(&path));
    text_clear(&path);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

#define GROUPS "proc/self/cgroup="
#define MOUNT "sys/fs/cgroup/"
#define NONE UINT64_MAX

START_TEST(the_tightest_limits_of_a_container_are_found)
{
    static const struct {
        uint64_t memory, cores;
        const char *files[7];
    } systems[] = {
        {NONE, NONE, {NULL}},
        {NONE, NONE, {GROUPS "0::/\n", MOUNT "memory.max=max\n", MOUNT "cpu.max=max 100000\n"}},
        {4096, 2, {GROUPS "0::/\n", MOUNT "memory.max=4096\n", MOUNT "cpu.max=150000 100000\n"}},
        {500,
         1,
         {GROUPS "0::/a/b:c/d\n", MOUNT "a/memory.max=700\n", MOUNT "a/b:c/memory.high=500\n",
          MOUNT "a/b:c/d/memory.max=900\n", MOUNT "a/cpu.max=1000 100000\n",
          MOUNT "a/b:c/d/cpu.max=400000 100000\n", MOUNT "other/memory.max=1\n"}},
        {8192,
         3,
         {GROUPS "5:cpuset:/x\n4:cpuacct,cpu:/docker/1f\n3:memory:/docker/1f\n0::/\n",
          MOUNT "memory/memory.limit_in_bytes=8192\n", MOUNT "cpu/cpu.cfs_quota_us=150000\n",
          MOUNT "cpu/cpu.cfs_period_us=50000\n", MOUNT "cpu/x/cpu.cfs_quota_us=1\n",
          MOUNT "cpu/x/cpu.cfs_period_us=1\n"}},
        {64,
         NONE,
         {GROUPS "2:cpu:/\n1:memory:/job", MOUNT "memory/job/memory.limit_in_bytes=64\n",
          MOUNT "memory/memory.limit_in_bytes=9223372036854771712\n",
          MOUNT "cpu/cpu.cfs_quota_us=-1\n", MOUNT "cpu/cpu.cfs_period_us=100000\n"}},
        {NONE, NONE, {GROUPS "\nx\n1:\n0::\n", MOUNT "memory.max=", MOUNT "cpu.max=5 0\n"}},
    };
    for (size_t i = 0; i < LENGTH_OF(systems); i++) {
        char root[] = "container-XXXXXX";
        ck_assert(mkdtemp(root) != NULL);
        for (size_t k = 0; k < LENGTH_OF(systems[i].files) && systems[i].files[k] != NULL; k++)
            lay(root, systems[i].files[k]);
        const uint64_t memory = container_memory(root);
        const uint64_t cores = container_cores(root);
        nftw(root, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
        REQUIRE(memory == systems[i].memory && cores == systems[i].cores,
                "system %zu: %lu bytes and %lu cores", i, memory, cores);
    }
}
END_TEST

START_TEST(digits_are_counted_exactly_beside_each_power_of_ten)
{
    static const int leads[] = {1, -1, 9, -9};
    char printed[256];
    mpz_t z;
    mpz_init(z);
    for (unsigned long exponent = 0; exponent <= 210; exponent++)
        for (unsigned long i = 0; i < 12; i++) {
            mpz_ui_pow_ui(z, 10, exponent);
            mpz_mul_si(z, z, leads[i % 4]);
            mpz_add_ui(z, z, i / 4);
            mpz_sub_ui(z, z, 1);
            const size_t digits = strlen(mpz_get_str(printed, 10, z)) - (mpz_sgn(z) < 0);
            REQUIRE(digit_count(z) == digits && has_more_digits(z, digits - 1) &&
                        !has_more_digits(z, digits) &&
                        (strcmp(brief(z).text, printed) == 0) == (digits <= BRIEF_DIGITS),
                    "%s", printed);
            mpz_abs(z, z);
            REQUIRE((strchr(brief_grouped(z).text, 'e') != NULL) == (digits > 24), "%s", printed);
        }
    mpz_clear(z);
}
END_TEST

void add_system_tests(TCase *tests)
{
    tcase_add_test(tests, digits_are_counted_exactly_beside_each_power_of_ten);
    tcase_add_test(tests, the_tightest_limits_of_a_container_are_found);
    tcase_add_test(tests, libpari_is_called_from_threads_that_come_and_go);
    tcase_add_test(tests, a_cremona_label_gives_its_curve_or_the_reason);
}
