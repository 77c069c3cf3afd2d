#include "support.h"

#include <string.h>

#include "curve/standard.h"
#include "group/field_group.h"
#include "trace/trace.h"

static void check_base_point(const standard_curve *row, const curve *E, const mpz_t p,
                             const mpz_t order)
{
    field_group F;
    field_group_init_at(&F, E, p);
    group_point P;
    group_point_init(&P);
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    mpq_set_str(x, row->x, 0);
    mpq_set_str(y, row->y, 0);
    REQUIRE(law_point(&P, &F.law, x, y, &work.failure), "the base point is not on %s", row->name);
    REQUIRE(field_kills(&F, order, &P), "the base point of %s has another order", row->name);
    mpq_clears(x, y, NULL);
    group_point_clear(&P);
    field_group_clear(&F);
}

/* A prime order above 4√p has one multiple in the Hasse interval, so this proves each row. */
START_TEST(every_row_has_its_published_order)
{
    const standard_curve *row;
    for (size_t i = 0; (row = standard_curve_at(i)) != NULL; i++) {
        mpz_t a[CURVE_COEFFICIENTS], p, order, trace, t;
        curve E;
        for (size_t k = 0; k < CURVE_COEFFICIENTS; k++)
            REQUIRE(mpz_init_set_str(a[k], row->a[k], 0) == 0, "%s", row->name);
        curve_init(&E, (const mpz_srcptr[]){a[0], a[1], a[2], a[3], a[4]});
        mpz_init_set_str(p, row->p, 0);
        mpz_init_set_str(order, row->order, 0);
        mpz_init_set_str(t, row->cofactor, 0);
        REQUIRE(mpz_probab_prime_p(p, 25) && mpz_probab_prime_p(order, 25), "%s", row->name);
        check_base_point(row, &E, p, order);

        mpz_init(trace);
        mpz_add_ui(trace, p, 1);
        mpz_submul(trace, order, t);
        mpz_mul(t, trace, trace);
        mpz_submul_ui(t, p, 4);
        REQUIRE(mpz_sgn(t) < 0, "%s is outside the Hasse interval", row->name);
        if (trace_algorithm_at(&E, p) == BY_CORNACCHIA)
            REQUIRE(trace_at(t, &E, p, &work) && mpz_cmp(t, trace) == 0, "%s", row->name);
        mpz_clears(a[0], a[1], a[2], a[3], a[4], p, order, trace, t, NULL);
        curve_clear(&E);
    }
}
END_TEST

static const standard_curve *named(const char *name)
{
    return standard_curve_named(name, strlen(name));
}

START_TEST(names_ignore_case_and_separators)
{
    static const char *const p256[] = {"p256", "SECP256R1", "prime256v1", "nistp256", "NIST P_256"};
    for (size_t i = 0; i < LENGTH_OF(p256); i++)
        ck_assert_str_eq(named(p256[i])->name, "P-256");
    const standard_curve *row;
    for (size_t i = 0; (row = standard_curve_at(i)) != NULL; i++)
        ck_assert_ptr_eq(named(row->name), row);
    ck_assert(named("") == NULL && named("P-25") == NULL && named("P-2560") == NULL);
    ck_assert_ptr_eq(standard_curve_named("sm2; count", 3), named("SM2"));
    ck_assert_int_eq(standard_kind_of("ed25519", 7), STANDARD_EDWARDS);
    ck_assert_int_eq(standard_kind_of("sect571r1", 9), STANDARD_BINARY);
    ck_assert_int_eq(standard_kind_of("X25519", 6), STANDARD_PRIME_FIELD);
    ck_assert_int_eq(standard_kind_of("-", 1), STANDARD_UNKNOWN);
}
END_TEST

void add_standard_tests(TCase *tests)
{
    tcase_add_test(tests, every_row_has_its_published_order);
    tcase_add_test(tests, names_ignore_case_and_separators);
}
