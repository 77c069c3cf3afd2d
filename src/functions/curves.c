/* The functions of a curve. Each takes another curve as a list in front of its arguments. */
#include "arith/valuation.h"
#include "base/memory.h"
#include "curve/global.h"
#include "curve/local.h"
#include "functions/ask.h"
#include "functions/functions.h"
#include "functions/query.h"
#include "lang/coefficients.h"
#include "lang/compiled.h"
#include "lang/evaluate.h"
#include "lang/given.h"
#include "lang/list.h"
#include "lang/operate.h"
#include "trace/lseries.h"

enum { BLINK_BITS = 1 << 14 };

static bool call_count(value *out, const expr *call, evaluator *e)
{
    return ask_value(out, QUESTION_RING, call, e);
}

static bool call_trace(value *out, const expr *call, evaluator *e)
{
    return ask_value(out, QUESTION_TRACE, call, e);
}

static bool call_lift(value *out, const expr *call, evaluator *e)
{
    return ask_value(out, QUESTION_LIFT, call, e);
}

static const expr *last_of(const expr *call)
{
    return call->first->next != NULL ? call->first->next : call->first;
}

static const curve *curve_before_last(const expr *call, evaluator *e)
{
    return given_curve(call->first->next != NULL ? call->first : NULL, e);
}

/* What belongs to the minimal model is there even at a prime of a denominator. */
typedef enum { AS_GIVEN, OF_MINIMAL_MODEL } equation_choice;

typedef bool local_question(value *out, const curve *E, const mpz_t p, ecterm_context *context);

static bool at_prime(value *out, const expr *call, local_question *find, equation_choice which,
                     evaluator *e)
{
    const expr *given = call->first->next != NULL ? call->first : NULL;
    mpz_t p;
    mpz_init(p);
    const curve *E = !evaluate_prime(p, last_of(call), e) ? NULL
                     : which == AS_GIVEN                  ? given_curve_at(given, p, e)
                                                          : given_curve(given, e);
    const bool ok =
        E != NULL && find(out, E, p, &(ecterm_context){.job = e->job, .is_prime_known = true});
    mpz_clear(p);
    return ok;
}

static bool is_elliptic(const curve *E)
{
    return mpz_sgn(E->discriminant) != 0;
}

static bool reduction_at(value *out, const curve *E, const mpz_t p, ecterm_context *context)
{
    ecterm_reduction_type type = ECTERM_GOOD;
    if (ecterm_reduction(&type, E, p, context) != ECTERM_OK)
        return false;
    *out = value_of_text(reduction_names[type]);
    return true;
}

static bool row_at(value *out, const curve *E, const mpz_t p, ecterm_context *context)
{
    if (!local_announce(E, context->job))
        return false;
    *out = value_of_word(local_row(E, p));
    return true;
}

static bool kodaira_at(value *out, const curve *E, const mpz_t p, ecterm_context *context)
{
    ecterm_local_data data = {0};
    if (is_elliptic(E) && ecterm_local(&data, E, p, context) != ECTERM_OK)
        return false;
    const special_fibre fibre = {.type = (kodaira_type)data.kodaira, .index = data.index};
    *out = is_elliptic(E) ? value_of_text(kodaira_symbol(&fibre).text) : value_of_text("none");
    return true;
}

static bool tamagawa_at(value *out, const curve *E, const mpz_t p, ecterm_context *context)
{
    ecterm_local_data data = {0};
    if (is_elliptic(E) && ecterm_local(&data, E, p, context) != ECTERM_OK)
        return false;
    *out = value_of_word(data.tamagawa);
    return true;
}

static bool scalings_at(value *out, const curve *E, const mpz_t p, ecterm_context *context)
{
    if (!local_announce(E, context->job))
        return false;
    const int64_t scalings = local_scalings(E, p);
    *out = scalings != VALUATION_INFINITE ? value_of_word(scalings) : value_of_text("infinite");
    return true;
}

static bool call_reduction(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, reduction_at, AS_GIVEN, e);
}

static bool call_row(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, row_at, AS_GIVEN, e);
}

static bool call_kodaira(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, kodaira_at, OF_MINIMAL_MODEL, e);
}

static bool call_tamagawa(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, tamagawa_at, OF_MINIMAL_MODEL, e);
}

static bool call_scalings(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, scalings_at, AS_GIVEN, e);
}

static bool call_delta(value *out, const expr *call, evaluator *e)
{
    const curve *E = given_curve(call->first, e);
    if (E == NULL)
        return false;
    if (!E->is_short)
        return FAIL(e->failure, FAILURE_DOMAIN,
                    "4A³ + 27B² belongs to a short equation; disc() is the discriminant of any");
    mpz_t delta;
    mpz_init(delta);
    curve_delta(delta, E->A, E->B);
    *out = current_discriminant(delta, e);
    mpz_clear(delta);
    return true;
}

static bool call_disc(value *out, const expr *call, evaluator *e)
{
    const curve *E = given_curve(call->first, e);
    if (E != NULL)
        *out = current_discriminant(E->discriminant, e);
    return E != NULL;
}

static bool check_elliptic(const curve *E, const char *lacking, evaluator *e)
{
    if (E == NULL)
        return false;
    if (!is_elliptic(E))
        return FAIL(e->failure, FAILURE_DOMAIN, "the discriminant is 0, so %s%s", lacking,
                    e->sweep != NULL
                        ? "; to pass over such curves, end the clause with: if disc() != 0"
                        : "");
    return job_announce_size(e->job, "evaluating", (double)curve_bits(E), BLINK_BITS);
}

static bool call_jinv(value *out, const expr *call, evaluator *e)
{
    const curve *E = given_curve(call->first, e);
    if (!check_elliptic(E, "the curve has no j-invariant", e))
        return false;
    mpq_t j;
    mpq_init(j);
    mpz_pow_ui(mpq_numref(j), E->c4, 3);
    mpz_set(mpq_denref(j), E->discriminant);
    mpq_canonicalize(j);
    *out = value_take_fraction(j);
    mpq_clear(j);
    return true;
}

/* The advice to type a product is no use for a discriminant. */
static bool without_advice(evaluator *e)
{
    return e->failure->reason == REASON_UNFACTORED && failure_because(e->failure, REASON_NONE);
}

static bool call_badprimes(value *out, const expr *call, evaluator *e)
{
    const curve *E = given_curve(call->first, e);
    if (!check_elliptic(E, "every prime is bad", e))
        return false;
    factorization bad;
    list_builder primes = {0};
    bool ok = global_bad_primes(&bad, E, e->job) || without_advice(e);
    for (size_t i = 0; ok && i < bad.count; i++)
        ok = list_add(&primes, value_of_integer(bad.factors[i].prime), e->job);
    factorization_clear(&bad);
    return list_finish(out, &primes, ok);
}

static bool call_conductor(value *out, const expr *call, evaluator *e)
{
    const curve *E = given_curve(call->first, e);
    mpz_t conductor;
    mpz_init(conductor);
    const bool ok = check_elliptic(E, "the curve has no conductor", e) &&
                    (global_conductor(conductor, E, e->job) || without_advice(e));
    if (ok)
        *out = value_take_integer(conductor);
    mpz_clear(conductor);
    return ok;
}

/* The body of a definition is the user's own, whatever has called it. */
static bool check_index(const mpz_t n, evaluator *e)
{
    if (!e->sense.has_prime_index || e->inside != NULL || request_check_prime(n, e->job))
        return true;
    if (e->failure->kind == FAILURE_DOMAIN)
        failure_append(e->failure, "; a trace is at a prime, and an(n) takes any n");
    return false;
}

static bool call_an(value *out, const expr *call, evaluator *e)
{
    factor_hints hints = {0};
    mpz_t n, a;
    mpz_inits(n, a, NULL);
    bool ok = evaluate_integer(n, last_of(call), "the n of an(n)", e) &&
              (mpz_sgn(n) > 0 ||
               FAIL(e->failure, FAILURE_DOMAIN, "an(n) needs n ≥ 1, not %s", brief(n).text)) &&
              request_check_modulus(n, e->job) && check_index(n, e) &&
              hints_gather(&hints, n, last_of(call), e);
    const curve *E = ok ? curve_before_last(call, e) : NULL;
    ok = check_elliptic(E, "the curve has no L-series", e) &&
         lseries_coefficient(a, E, n, hints.list, e->job);
    if (ok)
        *out = value_take_integer(a);
    pool_release(hints.pool);
    mpz_clears(n, a, NULL);
    return ok;
}

/* Completing the square gives y² = x³ + (b2/4)x² + (b4/2)x + b6/4, which x = X/4 keeps integral. */
static void complete_square(mpq_t b[CURVE_COEFFICIENTS], const mpq_srcptr *a)
{
    static const struct {
        size_t place, first, second;
        mp_bitcnt_t of_product, of_coefficient;
    } rules[] = {{CURVE_A2, CURVE_A1, CURVE_A1, 0, 2},
                 {CURVE_A4, CURVE_A1, CURVE_A3, 3, 4},
                 {CURVE_A6, CURVE_A3, CURVE_A3, 4, 6}};
    mpq_t product;
    mpq_init(product);
    for (size_t i = 0; i < LENGTH_OF(rules); i++) {
        mpq_mul(product, a[rules[i].first], a[rules[i].second]);
        mpq_mul_2exp(product, product, rules[i].of_product);
        mpq_mul_2exp(b[rules[i].place], a[rules[i].place], rules[i].of_coefficient);
        mpq_add(b[rules[i].place], b[rules[i].place], product);
    }
    mpq_clear(product);
}

/* d·y² = x³ + a2·x² + a4·x + a6 has the coefficients d·a2, d²·a4 and d³·a6. */
static bool twist(value *out, const curve *E, value d, evaluator *e)
{
    static const int64_t powers[CURVE_COEFFICIENTS] = {0, 1, 0, 2, 3};
    coefficient_view view;
    const mpq_srcptr *a = coefficients_view(&view, current_coefficients(e));
    mpq_t b[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        mpq_init(b[i]);
        if (powers[i] > 0)
            mpq_set(b[i], a[i]);
    }
    if (mpq_sgn(a[CURVE_A1]) != 0 || mpq_sgn(a[CURVE_A3]) != 0)
        complete_square(b, a);
    list_builder list = {0};
    bool ok = true;
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++) {
        const value coefficient = value_take_fraction(b[i]);
        value power = {0};
        value twisted;
        if (i >= CURVE_A4 || !E->is_short)
            ok = ok && operate(&power, OP_POWER, d, value_of_word(powers[i]), e->job) &&
                 operate(&twisted, OP_MULTIPLY, power, coefficient, e->job) &&
                 list_add(&list, twisted, e->job);
        value_drop(power);
        value_drop(coefficient);
        mpq_clear(b[i]);
    }
    return list_finish(out, &list, ok);
}

static bool call_twist(value *out, const expr *call, evaluator *e)
{
    value d;
    if (!evaluate(&d, last_of(call), e))
        return false;
    const bool is_usable =
        (value_is_number(d) || fail_kind(d, "the d of a twist", "a number", e->failure)) &&
        (value_compare(d, value_of_word(0)) != 0 ||
         FAIL(e->failure, FAILURE_DOMAIN, "a twist needs d ≠ 0"));
    const curve *E = is_usable ? curve_before_last(call, e) : NULL;
    const bool ok = E != NULL && twist(out, E, d, e);
    value_drop(d);
    return ok;
}

/* clang-format off */
const function_group curve_functions = {"invariants",
    "These are of the current curve, or of another one given in front: count([0, 1], 7). They set "
    "no variable, and all but curve_term use the formulas.",
    (const function[]){
    {"count", "count(n)", "the solutions mod n, or over a field: count(GF(q))", 0, 2, call_count},
    {"trace", "trace(p)", "a_p, which is p minus count(p)", 0, 2, call_trace},
    {"lift", "lift(k, p)", "the solutions mod p^k", 1, 3, call_lift},
    {"curve_term", "curve_term(n)", "the solutions mod n, by a term compiled for the curve", 1, 2, compiled_call},
    {"reduction", "reduction(p)", "\"good\", \"split node\", \"non-split node\" or \"cusp\"", 1, 2, call_reduction},
    {"row", "row(p)", "the row of the cusp table; 0 without a cusp, or if p < 5", 1, 2, call_row},
    {"kodaira", "kodaira(p)", "the Kodaira symbol, such as \"I2*\"; \"none\" if Δ = 0", 1, 2, call_kodaira},
    {"tamagawa", "tamagawa(p)", "the Tamagawa number; 0 if Δ = 0", 1, 2, call_tamagawa},
    {"scalings", "scalings(p)", "how often the equation can be scaled down at p", 1, 2, call_scalings},
    {"delta", "delta()", "Δ = 4A³ + 27B², of a short equation", 0, 1, call_delta},
    {"disc", "disc()", "the discriminant, which is −16Δ for a short equation", 0, 1, call_disc},
    {"jinv", "jinv()", "the j-invariant", 0, 1, call_jinv},
    {"badprimes", "badprimes()", "the primes that divide the discriminant", 0, 1, call_badprimes},
    {"conductor", "conductor()", "the conductor, of the minimal model", 0, 1, call_conductor},
    {"an", "an(n)", "coefficient n of the L-series, of the minimal model", 1, 2, call_an},
    {"twist", "twist(d)", "the quadratic twist by d, as a list for curve", 1, 2, call_twist},
    {0}}};
/* clang-format on */
