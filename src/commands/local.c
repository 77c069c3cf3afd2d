#include <inttypes.h>

#include "arith/prime.h"
#include "arith/valuation.h"
#include "commands/shared/counting.h"
#include "commands/shared/explaining.h"
#include "lift/local_steps.h"
#include "render/gloss.h"

typedef struct {
    integer_list curve;
    bool probable_prime;
    local_data local;
} local_report;

static bool has_short_model(const void *owner)
{
    return ((const local_data *)owner)->has_short_model;
}

static bool has_fibre(const void *owner)
{
    return ((const local_data *)owner)->has_fibre;
}

static bool has_m(const void *owner)
{
    return ((const local_data *)owner)->has_depth;
}

static void write_kodaira(text *out, const void *owner)
{
    text_add(out, kodaira_symbol(&((const local_data *)owner)->fibre).text);
}

/* clang-format off */
static const shape local_data_shape = SHAPE(local_data,
    {FIELD(local_data, p), .flags = COLUMN},
    {CHOICE("reduction", local_data, reduction, reduction_names), .flags = COLUMN},
    {FIELD(local_data, v_A), .flags = COLUMN, .applies = has_short_model},
    {FIELD(local_data, v_B), .flags = COLUMN, .applies = has_short_model},
    {FIELD(local_data, v_disc), .flags = COLUMN},
    {FIELD(local_data, scalings), .flags = COLUMN},
    {FIELD(local_data, row), .flags = COLUMN | ZERO_IS_NULL},
    {DERIVED("kodaira", write_kodaira), .flags = COLUMN, .applies = has_fibre},
    {FIELD_AS("tamagawa", local_data, fibre.tamagawa), .flags = COLUMN, .applies = has_fibre},
    {FIELD_AS("conductor_exponent", local_data, fibre.conductor_exponent), .flags = COLUMN,
     .applies = has_fibre},
    {FIELD(local_data, h), .flags = COLUMN | ZERO_IS_NULL},
    {FIELD(local_data, eta), .flags = COLUMN | ZERO_IS_NULL},
    {FIELD(local_data, m), .flags = COLUMN, .applies = has_m},
    {FIELD(local_data, epsilon), .flags = COLUMN | ZERO_IS_NULL},
    {CHOICE("minimal_reduction", local_data, minimal_reduction, reduction_names), .flags = COLUMN},
    {FIELD(local_data, minimal_row), .flags = COLUMN | ZERO_IS_NULL},
    {FIELD(local_data, has_short_model)},
    {INTEGERS("minimal_model", local_data, minimal_model), .flags = ZERO_IS_NULL});

static const shape local_report_shape = SHAPE(local_report,
    {FIELD(local_report, probable_prime), .flags = OMIT_ZERO},
    {NESTED(NULL, local_report, local, local_data)},
    {INTEGERS("curve", local_report, curve)});
/* clang-format on */

static void put_valuations(const canvas *c, const local_data *l)
{
    put_label(c, "valuations");
    if (l->has_short_model)
        say(c, "v(A) = %s, v(B) = %s, ", valuation_phrase(l->v_A).text,
            valuation_phrase(l->v_B).text);
    say(c, "v(%s) = %s\n", discriminant_name(l), valuation_phrase(l->v_disc).text);
    if (l->row != 0) {
        put_label(c, "cusp table");
        say(c, "row %" PRId64 ", threshold h = %" PRId64, l->row, l->h);
        if (l->scalings > 0 && l->minimal_row != 0)
            say(c, "; then row %" PRId64, l->minimal_row);
        put(c, "\n");
    }
    if (!l->has_depth)
        return;
    put_label(c, l->eta != 0 ? "node" : "residual cubic");
    put_depth(c, l);
    put(c, "\n");
}

static void put_minimal_model(const canvas *c, const local_data *l)
{
    const int64_t scalings = l->scalings;
    put_label(c, "minimal model");
    if (scalings == VALUATION_INFINITE) {
        put(c, "none: the equation scales down without end\n");
    } else if (scalings == 0) {
        put(c, "the equation as given\n");
    } else {
        put_equation(c, l->minimal_model);
        say(c, ", after %" PRId64 " scaling%s\n", scalings, plural(scalings));
    }
    put_label(c, "Kodaira symbol");
    if (!l->has_fibre) {
        put(c, "none: Δ = 0, so this is no elliptic curve\n");
        return;
    }
    say(c, "%s\n", kodaira_phrase(&l->fibre).text);
    put_label(c, "Tamagawa number");
    say(c, "%" PRId64 "\n", l->fibre.tamagawa);
    put_label(c, "conductor exponent");
    say(c, "%" PRId64 "\n", l->fibre.conductor_exponent);
}

static void show(const canvas *c, const void *data)
{
    const local_report *r = data;
    const local_data *l = &r->local;
    const bool is_good = l->reduction == REDUCTION_GOOD;
    put(c, "At ");
    put_number(c, l->p);
    put(c, r->probable_prime ? ", a probable prime," : "");
    say(c, " the equation as given has %s", is_good ? "" : "a ");
    say_in(c, TONE_STRONG, "%s%s", reduction_names[l->reduction], is_good ? " reduction" : "");
    put(c, ".\n");
    if (l->reduction == REDUCTION_CUSP && l->minimal_reduction != REDUCTION_CUSP)
        say(c, "It is cuspidal only because it is not minimal: the minimal model has %s%s.\n",
            l->minimal_reduction == REDUCTION_GOOD ? "good reduction" : "a ",
            l->minimal_reduction == REDUCTION_GOOD ? "" : reduction_names[l->minimal_reduction]);
    put_valuations(c, l);
    put_minimal_model(c, l);
}

static void terse(const canvas *c, const void *data)
{
    terse_fields(c, &local_data_shape, &((const local_report *)data)->local);
}

static integer_list curve_of(const void *data)
{
    return ((const local_report *)data)->curve;
}

static bool run(const expr *call, evaluator *e)
{
    static const report_form looks = {
        .shape = &local_report_shape, .show = show, .terse = terse, .curve = curve_of};
    mpz_t p;
    mpz_init(p);
    const curve *E = read_prime_and_curve(p, call, e);
    if (E != NULL) {
        local_report r = {.curve = curve_keep(e->pool, E), .probable_prime = prime_is_probable(p)};
        local_analyse(&r.local, e->pool, E, p, VALUATION_INFINITE);
        evaluator_assign(e, "p", value_of_integer(p));
        step_log why = {.pool = e->pool};
        local_record_steps(&why, E, &r.local);
        remember_steps(e, OF_LOCAL, r.curve, r.local.p, why.list);
        REPORT(e, &looks, &r);
    }
    mpz_clear(p);
    return E != NULL;
}

const command local_command = {
    .name = "local",
    .is_reserved = true,
    .synopsis = "local [P]",
    .summary = "the reduction type and its invariants",
    .usage = "local [P]",
    .details = "Shows the reduction of the equation as given and the valuations that decide its "
               "count. From Tate's algorithm it adds the minimal model, Kodaira symbol, Tamagawa "
               "number and conductor exponent. Sets p.",
    .example = "local 5",
    .parse = parse_prime,
    .run = run,
    .explain = run,
};
