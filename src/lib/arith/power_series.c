#include "arith/power_series.h"

#include "base/bounds.h"

enum { BLINK_LIMB_PRODUCTS = 1 << 22 };

#define TEST_PRIME UINT64_C(4294967291)

typedef struct {
    mpz_t *c;
    size_t length;
} coefficient_row;

static void clear_row(void *object)
{
    const coefficient_row *r = object;
    for (size_t i = 0; i < r->length; i++)
        mpz_clear(r->c[i]);
}

mpz_t *power_series_new(pool *scratch, size_t length)
{
    mpz_t *c = pool_take(scratch, length + 1, sizeof *c);
    for (size_t i = 0; i < length; i++)
        mpz_init(c[i]);
    pool_defer(scratch, clear_row, POOL_COPY(scratch, coefficient_row, c, length));
    return c;
}

integer_list power_series_keep(pool *into, mpz_t *c, size_t length)
{
    integer_list kept = {0};
    while (length > 0 && mpz_sgn(c[length - 1]) == 0)
        length--;
    for (size_t i = 0; i < length; i++)
        LIST_ADD(into, kept, pool_integer(into, c[i]));
    return kept;
}

static coefficient_row row_of(pool *scratch, integer_list a)
{
    const coefficient_row r = {power_series_new(scratch, a.count), a.count};
    for (size_t i = 0; i < a.count; i++)
        mpz_set(r.c[i], a.items[i]);
    return r;
}

integer_list power_series_times(pool *into, integer_list a, integer_list b, size_t length)
{
    pool *scratch = pool_new();
    length = length < a.count + b.count ? length : a.count + b.count;
    mpz_t *c = power_series_new(scratch, length);
    for (size_t i = 0; i < a.count; i++)
        for (size_t n = 0; mpz_sgn(a.items[i]) != 0 && n < b.count && i + n < length; n++)
            mpz_addmul(c[i + n], a.items[i], b.items[n]);
    const integer_list product = power_series_keep(into, c, length);
    pool_release(scratch);
    return product;
}

integer_list power_series_over(pool *into, integer_list a, integer_list b)
{
    pool *scratch = pool_new();
    const coefficient_row r = row_of(scratch, a);
    for (size_t i = 0; i + b.count <= a.count; i++)
        for (size_t n = 1; n < b.count; n++)
            mpz_submul(r.c[i + n], r.c[i], b.items[n]);
    const integer_list quotient = power_series_keep(into, r.c, a.count - b.count + 1);
    pool_release(scratch);
    return quotient;
}

bool power_series_equal(integer_list a, integer_list b)
{
    for (size_t i = 0; i < a.count && i < b.count; i++)
        if (mpz_cmp(a.items[i], b.items[i]) != 0)
            return false;
    return a.count == b.count;
}

/* Drops the zeros at both ends. A power of T is no part of the divisor that is sought. */
static void trim(coefficient_row *r)
{
    while (r->length > 0 && mpz_sgn(r->c[r->length - 1]) == 0)
        r->length--;
    for (; r->length > 0 && mpz_sgn(r->c[0]) == 0; r->length--)
        r->c++;
}

static void remove_content(const coefficient_row *r)
{
    mpz_t common;
    mpz_init(common);
    for (size_t i = 0; i < r->length; i++)
        mpz_gcd(common, common, r->c[i]);
    for (size_t i = 0; i < r->length; i++)
        mpz_divexact(r->c[i], r->c[i], common);
    mpz_clear(common);
}

/* a becomes b₀·a − a₀·b, which has lost its constant. `modulus` may be 0. Returns the work. */
static double cancel_constant(coefficient_row *a, const coefficient_row *b, uint64_t modulus)
{
    const bool scales = mpz_cmp_ui(b->c[0], 1) != 0;
    const size_t length = scales ? a->length : b->length;
    double work = 0;
    for (size_t i = 1; i < length; i++) {
        if (scales)
            mpz_mul(a->c[i], a->c[i], b->c[0]);
        if (i < b->length)
            mpz_submul(a->c[i], a->c[0], b->c[i]);
        if (modulus != 0)
            mpz_fdiv_r_ui(a->c[i], a->c[i], modulus);
        work += 4 + (double)mpz_size(a->c[i]) * (double)mpz_size(b->c[0]);
    }
    mpz_set_ui(a->c[0], 0);
    trim(a);
    if (scales && modulus == 0)
        remove_content(a);
    return work;
}

/* Euclid's algorithm from the low end, where the coefficients are small. */
static bool euclid(coefficient_row *out, pool *scratch, const integer_list of[2], uint64_t modulus,
                   job *j)
{
    coefficient_row a = row_of(scratch, of[0]);
    coefficient_row b = row_of(scratch, of[1]);
    for (size_t i = 0; modulus != 0 && i < a.length + b.length; i++) {
        mpz_ptr c = i < a.length ? a.c[i] : b.c[i - a.length];
        mpz_fdiv_r_ui(c, c, modulus);
    }
    trim(&a);
    trim(&b);
    for (double spent = 0; a.length > 0;) {
        if (a.length < b.length) {
            const coefficient_row shorter = a;
            a = b;
            b = shorter;
        }
        const double work = cancel_constant(&a, &b, modulus);
        spent += work;
        if (spent > BOUND_SERIES_WORK)
            return REFUSE(&j->failure, REASON_SERIES_TOO_DEEP,
                          "this series is too long to put in lowest terms");
        if (!job_note_work(j, "summing", work / BLINK_LIMB_PRODUCTS))
            return false;
    }
    *out = b;
    return true;
}

/* Most pairs have no common factor, which shows mod a word unless that divides b's last term. */
bool power_series_gcd(integer_list *out, pool *into, integer_list a, integer_list b, job *j)
{
    pool *scratch = pool_new();
    const integer_list pair[] = {a, b};
    coefficient_row common = {0};
    bool ok = mpz_divisible_ui_p(b.items[b.count - 1], TEST_PRIME) ||
              euclid(&common, scratch, pair, TEST_PRIME, j);
    if (ok && common.length != 1)
        ok = euclid(&common, scratch, pair, 0, j);
    for (size_t i = common.length; ok && i-- > 0;)
        mpz_divexact(common.c[i], common.c[i], common.c[0]);
    if (ok)
        *out = power_series_keep(into, common.c, common.length);
    pool_release(scratch);
    return ok;
}
