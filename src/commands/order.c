#include "arith/factored.h"
#include "arith/prime.h"
#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "functions/orders.h"
#include "lang/coefficients.h"
#include "lang/current.h"
#include "lang/points.h"

enum { MOST_FACTORS = 30, QUICK_BITS = 1 << 14 };
enum { CLASSROOM_BITS = 32 }; /* the cofactor matters to cryptography, and so only above this */

typedef struct {
    value curve;
    const plane_curve *plane; /* whose model that is, or NULL */
    value point;              /* none for the order of a group */
    count_subject subject;    /* of a group */
    mpz_srcptr modulus, field;
    mpz_srcptr value;
    factored factors;
    mpz_srcptr cofactor; /* the order over its largest prime factor, if that is known */
    bool is_singular;    /* at some prime of the modulus */
} order_report;

/* clang-format off */
static const shape prime_power_shape = SHAPE(prime_power, {FIELD(prime_power, p)}, {FIELD(prime_power, exponent)});

static const shape order_report_shape = SHAPE(order_report,
    {FIELD(order_report, curve), .flags = OMIT_NULL},
    {NESTED(NULL, order_report, plane, plane_curve)},
    {FIELD(order_report, point), .flags = OMIT_NULL},
    {FIELD(order_report, modulus), .flags = OMIT_NULL},
    {FIELD(order_report, field), .flags = OMIT_NULL},
    {FIELD(order_report, value)},
    {LIST_OF("factors", order_report, factors.powers, prime_power)},
    {FIELD_AS("unfactored", order_report, factors.rest.value), .flags = OMIT_NULL},
    {FIELD_AS("unfactored_is_composite", order_report, factors.rest.is_composite), .flags = OMIT_ZERO},
    {FIELD(order_report, cofactor)});
/* clang-format on */

static bool is_prime(const order_report *r)
{
    return r->cofactor != NULL && mpz_cmp_ui(r->cofactor, 1) == 0;
}

static bool is_tested(const mpz_t modulus)
{
    return mpz_sizeinbase(modulus, 2) <= QUICK_BITS;
}

static void put_order(const canvas *c, const order_report *r)
{
    paint(c, TONE_STRONG);
    put_number(c, r->value);
    paint(c, TONE_PLAIN);
    if (is_prime(r) || r->factors.powers.count == 0 || r->factors.powers.count > MOST_FACTORS)
        return;
    EACH (prime_power, factor, r->factors.powers) {
        put(c, factor == r->factors.powers.items ? " = " : "·");
        put_power(c, factor->p, factor->exponent);
    }
    if (r->factors.rest.value != NULL)
        say(c, "·%s", cofactor_phrase(r->factors.rest).text);
}

static void show_of_point(const canvas *c, const order_report *r)
{
    put_written(c, r->point);
    if (mpz_sgn(r->value) == 0) {
        put(c, " has infinite order, for which the value is 0\n");
        return;
    }
    put(c, " has order ");
    put_order(c, r);
    put(c, is_prime(r) ? ", a prime\n" : "\n");
}

static void show(const canvas *c, const void *data)
{
    const order_report *r = data;
    if (r->point.kind != VALUE_NONE) {
        show_of_point(c, r);
        return;
    }
    const bool has_one_infinity = r->subject.p != NULL;
    put_order(c, r);
    say(c, " point%s in the group", plural(mpz_cmp_ui(r->value, 1) == 0));
    if (mpz_sizeinbase(r->modulus != NULL ? r->modulus : r->field, 2) <= 64) {
        put(c, " ");
        put_domain(c, &r->subject);
    }
    put(c, has_one_infinity ? ", with the point at infinity\n" : "\n");
    if (r->plane != NULL) {
        put(c, "  This is the group of the Weierstrass model ");
        put_equation(c, r->subject.coefficients);
        put(c, ".\n");
    }
    if (!has_one_infinity && mpz_cmp_ui(r->modulus, 1) > 0)
        say(c, "  %s, this need not be the count plus 1; see: help order\n",
            is_tested(r->modulus) ? "As the modulus is not prime" : "Unless the modulus is prime");
    else if (r->is_singular)
        put(c, "  The singular point is a solution, but it is not in the group.\n");
    const bool is_large = mpz_sizeinbase(r->value, 2) > CLASSROOM_BITS;
    if (is_prime(r)) {
        say(c, "  The order is prime%s.\n", is_large ? ", so the cofactor is 1" : "");
    } else if (r->cofactor != NULL && is_large) {
        put(c, "  The cofactor, which is the order divided by its largest prime, is ");
        put_number(c, r->cofactor);
        put(c, ".\n");
    } else if (r->factors.rest.value != NULL && r->factors.powers.count == 0) {
        put(c, r->factors.rest.is_composite
                   ? "  The order is composite, but none of its factors is easy to find.\n"
                   : "  The order is too long to be factored here.\n");
    }
}

static void terse(const canvas *c, const void *data)
{
    text_add_mpz(c->out, ((const order_report *)data)->value, 10);
    text_add_char(c->out, '\n');
}

static void column(const canvas *c, const void *data)
{
    const value order = value_of_integer(((const order_report *)data)->value);
    terse_column(c, order);
    value_drop(order);
}

static integer_list curve_of(const void *data)
{
    return ((const order_report *)data)->subject.coefficients;
}

static void factor(order_report *r, pool *into)
{
    if (mpz_sgn(r->value) == 0)
        return;
    r->factors = factored_quickly(into, r->value);
    if (r->factors.rest.value != NULL || r->factors.powers.count == 0)
        return;
    mpz_t h;
    mpz_init(h);
    mpz_divexact(h, r->value, r->factors.powers.items[r->factors.powers.count - 1].p);
    r->cofactor = pool_integer(into, h);
    mpz_clear(h);
}

static bool describe_ring(order_report *r, const query *q, evaluator *e)
{
    r->subject = request_subject(e->pool, &q->request);
    r->modulus = r->subject.modulus;
    r->field = r->subject.field;
    value a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = value_keep(e->pool, value_of_integer(q->request.curve->a[i]));
    r->curve = value_keep(e->pool, coefficients_list(a));
    bool is_field = r->field != NULL;
    if (!is_field && is_tested(q->n) && !prime_test(&is_field, q->n, e->job))
        return false;
    r->subject.p = is_field ? pool_integer(e->pool, q->n) : NULL;
    r->is_singular = is_field && mpz_divisible_p(q->request.curve->discriminant, q->n);
    follow_query(q, e);
    current_note_letters(e);
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {.shape = &order_report_shape,
                                      .show = show,
                                      .terse = terse,
                                      .curve = curve_of,
                                      .column = column};
    order_subject of;
    order_report r = {0};
    mpz_t order;
    mpz_init(order);
    const bool ok = order_evaluate(order, &of, call, true, e) &&
                    (of.point.kind != VALUE_NONE || describe_ring(&r, &of.ring, e));
    if (ok) {
        r.value = pool_integer(e->pool, order);
        r.plane = of.plane;
        r.point = value_keep(e->pool, value_share(of.point));
        if (r.point.kind != VALUE_NONE && !points_is_zero(r.point)) {
            number_view view;
            mpz_srcptr n = value_integer(r.point.body->parts[POINT_MODULUS], &view);
            r.curve = r.point.body->parts[POINT_CURVE];
            r.modulus = mpz_sgn(n) != 0 ? pool_integer(e->pool, n) : NULL;
        }
        factor(&r, e->pool);
        evaluator_assign(e, "ans", value_of_integer(order));
        REPORT(e, &looks, &r);
    }
    order_subject_clear(&of);
    mpz_clear(order);
    return ok;
}

const command order_command = {
    .name = "order",
    .synopsis = "order mod N",
    .summary = "the size of the group, or the order of a point",
    .usage = "order [mod N]\norder over GF(Q)\norder POINT\norder(N), order(GF(Q)), order([A, B], "
             "N), order(POINT)",
    .details = "At a good prime, the group has the solutions and the point at infinity. There is a "
               "group at a bad prime and mod any N too, but its order need not be the count plus "
               "one. It is shown factored, as far as "
               "that is quick. The order of a point is the least n ≥ 1 with n·P = O, and 0 if "
               "there is none. See also help groups.",
    .example = "order mod 23",
    .words = "mod over",
    .parse = parse_ring,
    .run = run,
    .explain = run,
    .evaluate = call_order,
};
