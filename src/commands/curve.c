#include <string.h>

#include "arith/prime.h"
#include "base/memory.h"
#include "commands/shared/curve_report.h"
#include "commands/shared/curve_syntax.h"
#include "commands/shared/equation.h"
#include "commands/shared/explaining.h"
#include "commands/shared/plane_report.h"
#include "curve/fractions.h"
#include "functions/hints.h"
#include "lang/coefficients.h"
#include "lang/current.h"

#include "lang/evaluate.h"
#include "lift/local_steps.h"

enum { QUICK_PRIME_BITS = 1 << 13 };

static bool evaluate_coefficients(value *a, const expr *call, evaluator *e)
{
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const expr *typed = form_operand(call, i + 1);
        a[i] = value_of_word(0);
        if (typed != NULL && !evaluate(&a[i], typed, e))
            return false;
        if (!value_is_number(value_keep(e->pool, a[i])))
            return fail_kind(a[i], "a coefficient", "a number", e->failure) ||
                   evaluator_blame(e, typed);
    }
    return true;
}

static bool evaluate_described(typed_equation *out, curve_report *r, const expr *typed,
                               evaluator *e)
{
    value described;
    if (!evaluate(&described, typed, e))
        return false;
    value_keep(e->pool, described);
    const char *name = described.kind == VALUE_TEXT ? described.body->text : "";
    const standard_edwards *edwards = standard_edwards_named(name, strlen(name));
    if (edwards != NULL) {
        out->plane = plane_of_edwards(e->pool, edwards);
        r->name = edwards->name;
        r->standard = edwards->standard;
        r->domain = value_keep(e->pool, coefficients_standard_number(edwards->p));
        return true;
    }
    if (!coefficients_read(out->a, described, e->job))
        return evaluator_blame(e, typed);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        value_keep(e->pool, out->a[i]);
    const standard_curve *row = coefficients_standard(described);
    if (row != NULL) {
        r->name = row->name;
        r->standard = row->standard;
        r->domain = value_keep(e->pool, coefficients_standard_number(row->p));
    }
    return true;
}

static bool read_equation(typed_equation *out, curve_report *r, const expr *call, evaluator *e)
{
    *out = (typed_equation){0};
    const expr *typed = call->first->next;
    if (call->tag != CURVE_SHOWN)
        return call->tag == CURVE_BY_EQUATION ? equation_evaluate(out, typed, e)
               : call->tag == CURVE_BY_VALUE  ? evaluate_described(out, r, typed, e)
                                              : evaluate_coefficients(out->a, call, e);
    r->domain = evaluator_variable(e, SYMBOL_DOMAIN);
    out->plane = current_plane(e);
    for (uint32_t i = 0; i < CURVE_COEFFICIENTS; i++)
        out->a[i] = evaluator_variable(e, i);
    return out->plane != NULL || current_curve(e) != NULL;
}

static bool keep_typed_factors(const mpz_t n, const expr *typed, evaluator *e)
{
    factor_hints hints = {0};
    const bool ok = hints_gather(&hints, n, typed, e);
    if (ok && hints.list.count > 0) {
        value *parts = memory_new(hints.list.count, sizeof *parts);
        for (size_t i = 0; i < hints.list.count; i++)
            parts[i] = value_of_integer(hints.list.items[i]);
        evaluator_assign(e, e->state->symbols[SYMBOL_DOMAIN_PARTS].name,
                         value_take_parts(VALUE_LIST, parts, hints.list.count));
    }
    pool_release(hints.pool);
    return ok;
}

static bool read_domain(curve_report *r, const expr *call, evaluator *e)
{
    if (call->slot == DOMAIN_NONE)
        return true;
    r->name = r->standard = NULL;
    value v;
    if (!evaluate(&v, call->first, e))
        return false;
    r->domain = value_keep(e->pool, v);
    if (v.kind == VALUE_FIELD)
        return true;
    number_view view;
    if (!check_integer(v, call->slot == DOMAIN_FIELD ? "the size of a field" : "a modulus",
                       e->failure))
        return evaluator_blame(e, call->first);
    mpz_srcptr n = value_integer(v, &view);
    if (call->slot == DOMAIN_REMAINDER && mpz_sgn(n) < 0) {
        r->domain = (value){0};
        return true;
    }
    if (call->slot != DOMAIN_FIELD)
        return (request_check_modulus(n, e->job) || evaluator_blame(e, call->first)) &&
               keep_typed_factors(n, call->first, e);
    mpz_t p;
    int64_t k = 0;
    mpz_init(p);
    const bool ok = request_check_field(p, &k, n, e->job) || evaluator_blame(e, call->first);
    r->domain = ok ? value_keep(e->pool, value_of_field(n, p, k)) : (value){0};
    mpz_clear(p);
    return ok;
}

static void find_residue(curve_report *r, const curve *reduced, pool *into)
{
    mpz_t z;
    mpz_init_set(z, reduced->discriminant);
    r->is_of_delta = reduced->is_short && mpz_odd_p(r->n);
    if (r->is_of_delta)
        curve_delta(z, reduced->A, reduced->B);
    mpz_mod(z, z, r->n);
    r->residue = pool_integer(into, z);
    mpz_gcd(z, z, r->n);
    r->shared = pool_integer(into, z);
    r->reduction = r->is_prime ? curve_reduction(reduced, r->n) : REDUCTION_GOOD;
    mpz_clear(z);
}

static bool examine_domain(curve_report *r, evaluator *e)
{
    if (r->domain.kind == VALUE_NONE)
        return true;
    number_view view;
    coefficient_view typed;
    r->is_prime = r->domain.kind == VALUE_FIELD;
    r->n = pool_integer(
        e->pool,
        value_integer(r->is_prime ? r->domain.body->parts[FIELD_PRIME] : r->domain, &view));
    const mpq_srcptr *a = coefficients_view(&typed, r->coefficients.body->parts);
    if (!fractions_check(a, r->n, e->failure) ||
        !(r->is_prime || mpz_sizeinbase(r->n, 2) > QUICK_PRIME_BITS ||
          prime_test(&r->is_prime, r->n, e->job)))
        return false;
    curve reduced;
    fractions_reduce(&reduced, a, r->n);
    find_residue(r, &reduced, e->pool);
    curve_clear(&reduced);
    return true;
}

static bool describe(curve_report *r, const value *a, evaluator *e)
{
    const curve *E = current_curve_of(a, e);
    if (E == NULL || !curve_summarize(&r->summary, e->pool, E, e->job))
        return false;
    r->coefficients = value_keep(e->pool, coefficients_list(current_coefficients(e)));
    r->discriminant = value_keep(e->pool, current_discriminant(E->discriminant, e));
    if (r->summary.delta != NULL)
        r->delta = value_keep(e->pool, current_discriminant(r->summary.delta, e));
    return examine_domain(r, e);
}

static void conclude(const curve_report *r, evaluator *e)
{
    if (r->changed)
        current_set(r->coefficients.body->parts, r->domain, e);
    if (r->changed && r->is_prime)
        evaluator_assign(e, "p", value_of_integer(r->n));
    REPORT(e, &curve_looks, r);
}

/* Leaves the coefficients none for a plane curve. */
static bool set_or_show(curve_report *r, const expr *call, evaluator *e)
{
    *r = (curve_report){.changed = call->tag != CURVE_SHOWN || call->slot != DOMAIN_NONE};
    typed_equation typed;
    if (!read_equation(&typed, r, call, e) || !read_domain(r, call, e))
        return false;
    if (typed.plane != NULL)
        return plane_conclude((plane_report){r->changed, typed.plane, typed.letters, r->domain,
                                             r->name, .standard = r->standard},
                              e);
    r->letters = typed.letters;
    if (!describe(r, typed.a, e))
        return false;
    conclude(r, e);
    return true;
}

static bool run(const expr *call, evaluator *e)
{
    curve_report r;
    return set_or_show(&r, call, e);
}

static bool explain(const expr *call, evaluator *e)
{
    curve_report r;
    if (!set_or_show(&r, call, e))
        return false;
    if (r.coefficients.kind == VALUE_NONE)
        return FAIL(
            e->failure, FAILURE_DOMAIN,
            "only a Weierstrass equation has invariants to derive; explain a count on this curve");
    const curve *E = current_curve_of(r.coefficients.body->parts, e);
    if (E == NULL)
        return false;
    current_note_clearing(e);
    step_log why = {.pool = e->pool};
    local_record_invariants(&why, E, NULL);
    remember_steps(e, OF_CURVE, curve_keep(e->pool, E), NULL, why.list);
    return true;
}

static void offer_words(map *words, const state *s, const char *previous)
{
    if (!is_same_word(previous, strlen(previous), "curve")) {
        offer_all(words, (const char *const[]){"mod", "over"}, 2);
        return;
    }
    const standard_curve *row = NULL;
    for (size_t i = 0; (row = standard_curve_at(i)) != NULL; i++)
        offer(words, row->name);
    offer_all(words, (const char *const[]){"model", "twist"}, 2);
    for (size_t i = 0; i < s->symbol_count; i++)
        if (s->symbols[i].value.kind == VALUE_LIST)
            offer(words, s->symbols[i].name);
}

const command curve_command = {
    .name = "curve",
    .is_reserved = true,
    .synopsis = "curve A B",
    .summary = "set the curve y² = x³ + Ax + B, or show it",
    .usage = "curve A B [mod N]\ncurve [a1,a2,a3,a4,a6] [mod N]\ncurve EQUATION [mod N]\ncurve "
             "EQUATION over GF(Q)\ncurve NAME, curve LIST\ncurve mod N\ncurve",
    .details =
        "An equation may be any polynomial one in x and y; see help plane curves. A Weierstrass "
        "equation sets the variables A, B, a1, a2 and a3; assigning to one of them changes the "
        "curve too. They may be fractions. A curve that has a modulus or a field keeps it, and "
        "count, order, group, points and plot then need none. Alone, curve shows the discriminant, "
        "the j-invariant and the bad primes. See also help names and help pasting.",
    .example = "curve y^2 + y = x^3 - x",
    .offer = offer_words,
    .parse = curve_parse,
    .run = run,
    .explain = explain,
};
