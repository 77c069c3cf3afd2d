#include "support.h"

#include "count/methods.h"
#include "count/table.h"

/* Ordinary, with large torsion, j = 0, no point mod 2, a deep cusp at 5, a cusp and a node
   everywhere, and a node and a cusp at the prime 65537, which is past every sieve. */
static const long curves[][CURVE_COEFFICIENTS] = {
    {0, 0, 0, 2, 7}, {1, -1, 1, -122, 1721}, {0, 0, 1, 0, -7},
    {0, 0, 1, 1, 1}, {0, 0, 0, -1875, 0},    {0, 0, 0, 0, 0},
    {1, 0, 0, 0, 0}, {0, 1, 0, 0, 65537},    {0, 0, 0, 0, 65537L * 65537}};

typedef struct {
    request single;
    uint64_t next;
    uint64_t spacing; /* of the rows that are checked */
} referee;

static bool check_row(void *context, const table_row *row)
{
    referee *r = context;
    REQUIRE(mpz_cmp_ui(row->argument, r->next) == 0, "the row of %lu", r->next);
    if (r->next++ % r->spacing != 0)
        return true;
    job own = job_detached(&work);
    mpz_t count;
    mpz_init(count);
    r->single.n = row->argument;
    REQUIRE(method_run(count, &r->single, NULL, &own) && mpz_cmp(count, row->value) == 0, "mod %lu",
            r->next - 1);
    mpz_clear(count);
    return true;
}

static void check_table(int which, uint64_t low, uint64_t high, method how, uint64_t spacing)
{
    mpz_srcptr a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = pool_word(results, curves[which][i]);
    curve E;
    curve_init(&E, a);
    mpz_t first, last;
    mpz_init_set_ui(first, low);
    mpz_init_set_ui(last, high);
    const request whole = {QUESTION_RING, METHOD_FORMULA, &E, .n = first, .k = 1};
    referee r = {whole, low, spacing};
    r.single.method = how;
    ck_assert(table_stream(&whole, &(table_plan){first, last, &r, check_row}, &work));
    ck_assert_uint_eq(r.next - 1, high);
    mpz_clears(first, last, NULL);
    curve_clear(&E);
}

START_TEST(a_table_agrees_with_enumeration)
{
    check_table(_i, 1, 750, METHOD_BRUTE, 1);
    for (uint64_t low = 1; low < 30; low++)
        check_table(_i, low, low + (uint64_t)draw(0, 3), METHOD_BRUTE, 1);
}
END_TEST

/* With little memory the pieces are short, and most traces are not remembered. */
START_TEST(a_long_table_agrees_with_single_counts)
{
    work.threads = 1 + (uint32_t)_i % 3;
    check_table(_i, 1, 40000, METHOD_FORMULA, 37);
    work.memory = 1 << 14;
    check_table(_i, 5000, 35000, METHOD_FORMULA, 37);
}
END_TEST

START_TEST(a_high_table_agrees_with_single_counts)
{
    const uint64_t q = 65537, last_prime = UINT64_MAX - 58;
    const uint64_t centres[] = {1 << 26,       UINT64_C(1) << 32, q * q,
                                6 * q * q * q, q * q * 65539,     1000000000000};
    for (size_t i = 0; i < LENGTH_OF(centres); i++)
        check_table(_i, centres[i] - 10, centres[i] + 10, METHOD_FORMULA, 1);
    check_table(_i, q * q - 9000, q * q + 9000, METHOD_FORMULA, 331);
    check_table(_i, last_prime, last_prime, METHOD_FORMULA, 1);
    check_table(_i, UINT64_MAX - 3, UINT64_MAX, METHOD_FORMULA, 1);
}
END_TEST

void add_moduli_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_table_agrees_with_enumeration, 0, LENGTH_OF(curves));
    tcase_add_loop_test(tests, a_long_table_agrees_with_single_counts, 0, LENGTH_OF(curves));
    tcase_add_loop_test(tests, a_high_table_agrees_with_single_counts, 0, LENGTH_OF(curves));
}
