#include "commands/shared/counting.h"
#include "commands/shared/following.h"
#include "functions/orders.h"
#include "lang/current.h"
#include "lang/group_work.h"

enum { SHOWN_PRIME_BITS = 64 };

typedef struct {
    integer_list curve;
    mpz_srcptr p;
    reduction_type reduction;
    value orders, generators; /* lists; the second is none if they were out of reach */
    mpz_srcptr order;
    bool are_probable; /* see GENERATORS_PROBABLE */
} group_report;

/* clang-format off */
static const shape group_report_shape = SHAPE(group_report,
    {INTEGERS("curve", group_report, curve)},
    {FIELD(group_report, p)},
    {CHOICE("reduction", group_report, reduction, reduction_names)},
    {FIELD_AS("value", group_report, orders)},
    {FIELD(group_report, order)},
    {FIELD(group_report, generators)},
    {FIELD_AS("probable_generators", group_report, are_probable), .flags = OMIT_ZERO});
/* clang-format on */

static void put_headline(const canvas *c, const group_report *r)
{
    const size_t count = r->orders.body->count;
    paint(c, TONE_STRONG);
    put_written(c, r->orders);
    paint(c, TONE_PLAIN);
    put(c, r->reduction == REDUCTION_GOOD ? ": the group" : ": the group of smooth points");
    if (mpz_sizeinbase(r->p, 2) <= SHOWN_PRIME_BITS)
        say(c, " mod %s", brief(r->p).text);
    else
        say(c, " modulo the prime of %zu bits", mpz_sizeinbase(r->p, 2));
    if (count < 2) {
        put(c, count == 0 ? " has only the point O\n" : " is cyclic\n");
        return;
    }
    put(c, " is not cyclic. It is Z/");
    put_written(c, r->orders.body->parts[0]);
    put(c, " × Z/");
    put_written(c, r->orders.body->parts[1]);
    put(c, ", with ");
    put_number(c, r->order);
    put(c, " points\n");
}

static void show(const canvas *c, const void *data)
{
    const group_report *r = data;
    put_headline(c, r);
    for (size_t i = 0; r->generators.kind == VALUE_LIST && i < r->generators.body->count; i++) {
        put(c, "  generator ");
        put_written(c, r->generators.body->parts[i]);
        put(c, ", of order ");
        put_written(c, r->orders.body->parts[i]);
        put(c, "\n");
    }
    if (r->generators.kind == VALUE_NONE)
        put(c, "  Finding generators would need a logarithm that is out of reach.\n");
    if (r->are_probable)
        put(c, "  The factors are proved. The first generator's order is not, because the order of "
               "the group is too hard to factor, but it is very unlikely to be smaller.\n");
}

static void terse(const canvas *c, const void *data)
{
    terse_line(c, ((const group_report *)data)->orders);
}

static void column(const canvas *c, const void *data)
{
    terse_column(c, ((const group_report *)data)->orders);
}

static integer_list curve_of(const void *data)
{
    return ((const group_report *)data)->curve;
}

static void report_structure(const group_structure *s, const query *q, evaluator *e)
{
    static const report_form looks = {.shape = &group_report_shape,
                                      .show = show,
                                      .terse = terse,
                                      .curve = curve_of,
                                      .column = column};
    mpz_t order;
    mpz_init_set_ui(order, 1);
    for (size_t i = 0; i < s->count; i++)
        mpz_mul(order, order, s->orders[i]);
    const group_report r = {curve_keep(e->pool, q->request.curve),
                            pool_integer(e->pool, q->n),
                            curve_reduction(q->request.curve, q->n),
                            value_keep(e->pool, structure_orders(s)),
                            value_keep(e->pool, structure_generators(s, q->n, e)),
                            pool_integer(e->pool, order),
                            s->status == GENERATORS_PROBABLE};
    remember_group_work(e, &(group_work){WORK_STRUCTURE, .number = order, .ring = &q->request});
    mpz_clear(order);
    follow_query(q, e);
    current_note_letters(e);
    evaluator_assign(e, "ans", value_share(r.orders));
    REPORT(e, &looks, &r);
}

static bool run(const expr *call, evaluator *e)
{
    query q;
    group_structure s;
    structure_init(&s);
    const bool ok = structure_evaluate(&s, &q, call, STRUCTURE_WITH_GENERATORS, e);
    if (ok)
        report_structure(&s, &q, e);
    structure_clear(&s);
    query_clear(&q);
    return ok;
}

const command group_command = {
    .name = "group",
    .synopsis = "group mod P",
    .summary = "the group's cyclic factors, with generators",
    .usage = "group [mod P]\ngroup(P), group([A, B], P)",
    .details = "The value is the list of the orders of the cyclic factors, largest first. At a bad "
               "prime it is the group of the smooth points. Without P it uses the curve's own "
               "modulus, or else the variable p. See also help groups.",
    .example = "group mod 23",
    .words = "mod",
    .parse = parse_ring,
    .run = run,
    .explain = run,
    .evaluate = call_group,
};
