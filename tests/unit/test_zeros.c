/* The zeros of a polynomial modulo a prime, and over a finite field. */
#include <inttypes.h>

#include "arith/roots.h"
#include "arith/word.h"
#include "base/bounds.h"
#include "brute/brute.h"
#include "congruence/columns.h"
#include "congruence/galois.h"
#include "congruence/zero_list.h"
#include "congruence/zeros.h"
#include "support.h"

static polynomial monomial(int64_t c, int64_t i, int64_t j)
{
    return (polynomial){POOL_COPY(results, polynomial_term, i, j, pool_word(results, c)), c != 0};
}

/* f + g·h */
static polynomial add_product(polynomial f, polynomial g, polynomial h)
{
    const int64_t size = polynomial_degree(g) + polynomial_degree(h) + 1;
    polynomial_grid grid;
    grid_init_set(&grid, f, size, size);
    EACH (polynomial_term, s, g)
        EACH (polynomial_term, t, h)
            mpz_addmul(grid_at(&grid, s->i + t->i, s->j + t->j), s->c, t->c);
    const polynomial sum = grid_keep(results, &grid);
    grid_clear(&grid);
    return sum;
}

static polynomial sum(polynomial f, polynomial g)
{
    return add_product(f, g, monomial(1, 0, 0));
}

static polynomial product(polynomial f, polynomial g)
{
    return add_product((polynomial){0}, f, g);
}

static polynomial power(polynomial f, int64_t e)
{
    return e == 0 ? monomial(1, 0, 0) : product(f, power(f, e - 1));
}

static polynomial linear(int64_t a, int64_t b, int64_t c)
{
    return sum(sum(monomial(a, 1, 0), monomial(b, 0, 1)), monomial(c, 0, 0));
}

static polynomial composed(polynomial f, polynomial x, polynomial y)
{
    polynomial g = {0};
    EACH (polynomial_term, t, f) {
        const polynomial c = {POOL_COPY(results, polynomial_term, 0, 0, t->c), 1};
        g = add_product(g, product(c, power(x, t->i)), power(y, t->j));
    }
    return g;
}

static polynomial derivative(polynomial f, bool by_y)
{
    polynomial g = {0};
    mpz_t c;
    mpz_init(c);
    EACH (polynomial_term, t, f) {
        mpz_mul_si(c, t->c, by_y ? t->j : t->i);
        if (mpz_sgn(c) != 0)
            LIST_ADD(results, g,
                     (polynomial_term){t->i - !by_y, t->j - by_y, pool_integer(results, c)});
    }
    mpz_clear(c);
    return g;
}

/* With terms of the degrees from `order` to `degree`, and no power of y above `in_y`. */
static polynomial draw_terms(int64_t order, int64_t degree, int64_t in_y)
{
    polynomial_grid grid;
    grid_init(&grid, degree + 1, degree + 1);
    for (int64_t j = 0; j <= in_y && j <= degree; j++)
        for (int64_t i = order > j ? order - j : 0; i + j <= degree; i++)
            mpz_set_si(grid_at(&grid, i, j), draw(-4, 4));
    const polynomial f = grid_keep(results, &grid);
    grid_clear(&grid);
    return f;
}

static polynomial draw_dense(int64_t degree)
{
    return draw_terms(0, degree, degree);
}

static polynomial draw_factors(void)
{
    polynomial f = monomial(1, 0, 0);
    for (int64_t n = draw(1, 3); n > 0; n--) {
        const polynomial factors[] = {
            linear(1, 0, draw(-2, 2)),
            linear(draw(0, 1), 1, draw(-2, 2)),
            sum(power(linear(1, 0, draw(0, 1)), 2), monomial(draw(1, 3), 0, 2 * draw(0, 1))),
            draw_dense(draw(1, 3)),
        };
        f = product(f, power(factors[draw(0, 3)], draw(1, 2)));
    }
    return f;
}

/* One of the shapes that have a method of their own. */
static polynomial draw_shape(void)
{
    const polynomial x = monomial(1, 1, 0), y = monomial(1, 0, 1);
    const int64_t degree = draw(3, 6);
    switch (draw(0, 9)) {
    case 0:
        return draw_dense(draw(1, 5));
    case 1:
        return product(draw_terms(0, degree, draw(0, 2)), draw_terms(0, draw(0, 2), 0));
    case 2:
        return add_product(power(y, 2), power(draw_terms(0, 2, 0), draw(1, 3)),
                           draw_terms(0, draw(0, 4), 0));
    case 3:
        return sum(draw_terms(0, degree, 0), composed(draw_terms(0, draw(3, 5), 0), y, x));
    case 4:
        return draw_terms(degree - draw(0, 2), degree, degree);
    case 5:
        return product(monomial(1, draw(0, 2), draw(0, 1)),
                       composed(draw_terms(2, 2, 2), monomial(1, draw(1, 4), draw(0, 1)),
                                monomial(1, 0, draw(0, 3))));
    case 6:
        return draw_dense(3);
    default:
        return draw_factors();
    }
}

static polynomial draw_polynomial(int64_t p)
{
    polynomial f = draw_shape();
    if (draw(0, 1))
        f = composed(f, linear(1, 0, draw(-2, 2)), linear(draw(0, 2) / 2, 1, draw(-2, 2)));
    if (draw(0, 3) == 0)
        f = composed(f, monomial(1, 0, 1), monomial(1, 1, 0));
    return add_product(f, monomial(p, 0, 0), draw_dense(draw(0, 3)));
}

static const char *spelled(polynomial f)
{
    const char *line = "0";
    EACH (polynomial_term, t, f)
        line = pool_format(results, "%s + %s*x^%" PRId64 "*y^%" PRId64, line, brief(t->c).text,
                           t->i, t->j);
    return line;
}

static bool is_multiple(polynomial f, uint64_t p)
{
    EACH (polynomial_term, t, f)
        if (!mpz_divisible_ui_p(t->c, p))
            return false;
    return true;
}

typedef struct {
    polynomial f, by_x, by_y;
    uint64_t p;
    zero_survey survey;
    uint64_t zeros, singular;
} audit;

static bool audit_zero(void *context, uint64_t x, uint64_t y)
{
    audit *a = context;
    const bool is_singular =
        brute_value(a->by_x, x, y, a->p) == 0 && brute_value(a->by_y, x, y, a->p) == 0;
    a->zeros++;
    a->singular += is_singular;
    size_t holders = 0;
    EACH (zero_locus, l, a->survey.singular) {
        const bool has_x = l->kind == LOCUS_LINE || mpz_get_ui(l->x0) == x;
        holders += has_x && (l->kind == LOCUS_VERTICAL ||
                             (mpz_get_ui(l->slope) * x + mpz_get_ui(l->y0)) % a->p == y);
    }
    REQUIRE(holders == is_singular, "%s mod %" PRIu64 " at (%" PRIu64 ", %" PRIu64 ")",
            spelled(a->f), a->p, x, y);
    return true;
}

static void check(polynomial f, int64_t p)
{
    audit a = {.f = f, .by_x = derivative(f, false), .by_y = derivative(f, true), .p = (uint64_t)p};
    mpz_t count;
    mpz_init(count);
    ck_assert(zeros_count(count, f, pool_word(results, p), &work));
    const uint64_t counted = mpz_get_ui(count);
    mpz_clear(count);
    if (is_multiple(f, a.p)) {
        ck_assert_uint_eq(counted, a.p * a.p);
        return;
    }
    REQUIRE(zeros_survey(&a.survey, results, f, pool_word(results, p), &work), "%s: %s", spelled(f),
            work.failure.message);
    ck_assert(brute_pairs(f, a.p, audit_zero, &a, &work));
    uint64_t listed = 0;
    EACH (zero_locus, l, a.survey.singular) {
        listed += l->kind == LOCUS_POINT ? 1 : a.p;
        const polynomial x = linear(l->kind == LOCUS_LINE, 0, mpz_get_si(l->x0));
        const polynomial y =
            linear(mpz_get_si(l->slope), l->kind == LOCUS_VERTICAL, mpz_get_si(l->y0));
        REQUIRE(l->kind == LOCUS_POINT || is_multiple(composed(f, x, y), a.p), "%s", spelled(f));
    }
    REQUIRE(counted == a.zeros && listed == a.singular &&
                mpz_get_ui(a.survey.smooth) == a.zeros - a.singular,
            "%s mod %" PRId64 ": %" PRIu64 " zeros, not %" PRIu64, spelled(f), p, a.zeros, counted);
}

/* On both sides of the end of enumeration, of the sweep of characters, and of the columns that the
   algebra needs. */
START_TEST(surveys_agree_with_enumeration)
{
    static const int64_t primes[][2] = {{2, 200},   {3, 200},   {5, 100},  {7, 100},
                                        {31, 100},  {37, 300},  {43, 200}, {101, 200},
                                        {211, 100}, {1021, 20}, {1031, 80}};
    for (size_t i = 0; i < LENGTH_OF(primes); i++)
        for (int64_t n = 0; n < primes[i][1]; n++)
            check(draw_polynomial(primes[i][0]), primes[i][0]);
}
END_TEST

START_TEST(the_highest_degree_is_surveyed)
{
    static const int64_t primes[] = {2, 3, 31, 37, 67};
    for (size_t i = 0; i < LENGTH_OF(primes); i++) {
        check(draw_dense(BOUND_PLANE_DEGREE), primes[i]);
        check(power(draw_dense(BOUND_PLANE_DEGREE / 2), 2), primes[i]);
        check(draw_terms(0, BOUND_PLANE_DEGREE, 2), primes[i]);
    }
    check(product(power(draw_dense(2), 2), draw_terms(2, BOUND_PLANE_DEGREE - 4, 30)), 2099);
}
END_TEST

/* These primes are large enough for a change of coordinates to pay. */
START_TEST(shortcuts_agree_with_the_sweep)
{
    mpz_t count, swept;
    mpz_inits(count, swept, NULL);
    for (int n = 0; n < 150; n++) {
        int64_t p = draw(5000, 8000);
        while (!word_is_prime((uint64_t)p))
            p++;
        const polynomial line = linear(draw(-2, 2), draw(0, 1), 1);
        const polynomial f = product(draw_polynomial(p), power(line, draw(0, 3) / 3));
        const modulo m = {results, pool_word(results, p)};
        const bivariate g = bivariate_of(m, f);
        if (g.degree < 0)
            continue;
        ck_assert(zeros_count(count, f, m.p, &work));
        mpz_set_si(swept, columns_count(columns_prepare(m, g), 0, (uint32_t)p));
        REQUIRE(mpz_cmp(count, swept) == 0, "%s mod %" PRId64, spelled(f), p);
    }
    mpz_clears(count, swept, NULL);
}
END_TEST

/* Sums of products are longest at the largest prime that each degree allows. */
START_TEST(the_last_columns_do_not_overflow)
{
    mpz_t root[BOUND_PLANE_DEGREE];
    for (size_t i = 0; i < LENGTH_OF(root); i++)
        mpz_init(root[i]);
    for (int64_t degree = 3; degree <= BOUND_PLANE_DEGREE; degree += 1 + degree / 4) {
        int64_t p = BOUND_COLUMN_WORK / (degree * degree);
        while (!word_is_prime((uint64_t)p))
            p--;
        const modulo m = {results, pool_word(results, p)};
        const bivariate f = bivariate_of(m, draw_terms(0, BOUND_PLANE_DEGREE, degree));
        int64_t expected = 0;
        for (int64_t x = p - 50; x < p; x++) {
            const univariate column = bivariate_column(m, f, pool_word(results, x));
            expected += (int64_t)roots_find(root, column.c, column.degree, m.p);
        }
        ck_assert_int_eq(columns_count(columns_prepare(m, f), (uint32_t)p - 50, 50), expected);
    }
    for (size_t i = 0; i < LENGTH_OF(root); i++)
        mpz_clear(root[i]);
}
END_TEST

typedef struct {
    LIST(uint64_t) pairs; /* each as x·2^32 + y */
} zero_record;

static bool record_zero(void *context, uint64_t x, uint64_t y)
{
    zero_record *r = context;
    LIST_ADD(results, r->pairs, x << 32 | y);
    return true;
}

START_TEST(listed_zeros_agree_with_enumeration)
{
    static const int64_t primes[] = {2, 3, 5, 7, 131};
    for (int round = 0; round < 400; round++) {
        const int64_t p = primes[draw(0, LENGTH_OF(primes) - 1)];
        uint64_t n = (uint64_t)(round < 2 ? 1 : draw(1, 30));
        while (n * (uint64_t)p <= 300 && draw(0, 4) > 0)
            n *= (uint64_t)p;
        const polynomial f =
            product(draw_polynomial(p), monomial(draw(0, 3) == 0 ? p * p : 1, 0, 0));
        zero_record listed = {0}, tried = {0};
        REQUIRE(zero_list_visit(f, n, record_zero, &listed, &work) &&
                    brute_pairs(f, n, record_zero, &tried, &work),
                "%s: %s", spelled(f), work.failure.message);
        bool is_same = listed.pairs.count == tried.pairs.count;
        for (size_t i = 0; is_same && i < tried.pairs.count; i++)
            is_same = listed.pairs.items[i] == tried.pairs.items[i];
        REQUIRE(is_same, "%s mod %" PRIu64, spelled(f), n);
    }
}
END_TEST

static void cancel(void *j, const char *activity, double fraction)
{
    REQUIRE(!((job *)j)->is_cancelled, "%s went on", activity);
    if (fraction >= 0)
        job_cancel(j);
}

static job *job_that_cancels(void)
{
    job *j = POOL_COPY(results, job, .memory = UINT64_C(1) << 30, .threads = 1);
    j->watcher = (observer){.context = j, .progress = cancel};
    return j;
}

static bool ignore_pair(void *context, uint64_t x, uint64_t y)
{
    (void)context, (void)x, (void)y;
    return true;
}

/* The three polynomials are counted by characters, by a table of values, and by columns. */
START_TEST(a_cancelled_pass_ends_and_fails)
{
    const polynomial quintic = sum(monomial(1, 5, 0), sum(monomial(1, 1, 0), monomial(1, 0, 0)));
    const polynomial shapes[] = {sum(quintic, monomial(1, 0, 2)), sum(quintic, monomial(1, 0, 4)),
                                 sum(quintic, sum(monomial(1, 0, 4), monomial(1, 1, 1)))};
    zero_survey zeros;
    for (size_t i = 0; i < LENGTH_OF(shapes); i++)
        ck_assert(!zeros_survey(&zeros, results, shapes[i], pool_word(results, 1000003),
                                job_that_cancels()));
    mpz_t z;
    mpz_init(z);
    ck_assert(!galois_count(z, shapes[2], pool_word(results, 101), 3, job_that_cancels()));
    mpz_clear(z);
    ck_assert(!brute_pairs(shapes[2], 100, ignore_pair, NULL, job_that_cancels()));
    ck_assert(!brute_field_pairs(&(uint64_t){0}, shapes[2], 5, 2, job_that_cancels()));
}
END_TEST

void add_zero_tests(TCase *tests)
{
    tcase_add_test(tests, a_cancelled_pass_ends_and_fails);
    tcase_add_test(tests, the_last_columns_do_not_overflow);
    tcase_add_test(tests, surveys_agree_with_enumeration);
    tcase_add_test(tests, the_highest_degree_is_surveyed);
    tcase_add_test(tests, shortcuts_agree_with_the_sweep);
    tcase_add_test(tests, listed_zeros_agree_with_enumeration);
}
