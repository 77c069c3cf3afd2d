#include "commands/shared/plane_report.h"

#include <inttypes.h>

#include "arith/prime.h"
#include "congruence/model.h"
#include "lang/current.h"

enum { QUICK_PRIME_BITS = 1 << 13 };

static bool is_mod_n(const void *owner)
{
    return value_is_integer(((const plane_report *)owner)->domain);
}

static bool is_over_field(const void *owner)
{
    return ((const plane_report *)owner)->domain.kind == VALUE_FIELD;
}

/* clang-format off */
static const shape plane_report_shape = SHAPE(plane_report,
    {FIELD(plane_report, changed)},
    {NESTED(NULL, plane_report, plane, plane_curve)},
    {FIELD_AS("modulus", plane_report, domain), .flags = OMIT_NULL, .applies = is_mod_n},
    {FIELD_AS("over", plane_report, domain), .flags = OMIT_NULL, .applies = is_over_field},
    {INTEGERS("model", plane_report, model), .flags = OMIT_ZERO},
    {FIELD(plane_report, name), .flags = OMIT_NULL},
    {FIELD(plane_report, standard), .flags = OMIT_NULL});
/* clang-format on */

static void show(const canvas *c, const void *data)
{
    const plane_report *r = data;
    put(c, "C: ");
    paint(c, TONE_STRONG);
    put_plane(c, r->plane);
    put_own_domain(c, r->domain);
    paint(c, TONE_PLAIN);
    say(c, "\n   This is a plane curve of degree %" PRId64 ", and not a Weierstrass equation.\n",
        polynomial_degree(r->plane->f));
    put_letters(c, r->letters);
    if (r->name != NULL) {
        say(c, "   It is %s, as defined in %s.\n", r->name, r->standard);
    } else if (r->model.count > 0) {
        put(c, "   Its Weierstrass model is ");
        put_equation(c, r->model);
        put(c, ".\n");
    }
    if (mpz_cmp_ui(r->plane->denominator, 1) != 0)
        say(c,
            "   It was multiplied by %s to clear its fractions, so a modulus must be prime to "
            "that.\n",
            brief(r->plane->denominator).text);
}

bool plane_conclude(plane_report r, evaluator *e)
{
    static const report_form looks = {
        .shape = &plane_report_shape, .show = show, .terse = write_nothing};
    if (r.changed && r.domain.kind != VALUE_NONE) {
        number_view view;
        bool is_prime = r.domain.kind == VALUE_FIELD;
        const value n = is_prime ? r.domain.body->parts[FIELD_PRIME] : r.domain;
        mpz_srcptr modulus = value_integer(n, &view);
        if (!current_check_denominator(r.plane, modulus, e->failure) ||
            !(is_prime || mpz_sizeinbase(modulus, 2) > QUICK_PRIME_BITS ||
              prime_test(&is_prime, modulus, e->job)))
            return false;
        if (is_prime)
            evaluator_assign(e, "p", value_share(n));
    }
    if (r.changed)
        current_set_plane(r.plane, r.domain, e);
    const weierstrass_model *model = model_find(e->pool, r.plane->f);
    r.model = model != NULL ? model->coefficients : (integer_list){0};
    REPORT(e, &looks, &r);
    return true;
}
