/* The functions of a curve. Each takes another curve as a list in front of its arguments. */
#include "arith/valuation.h"
#include "curve/global.h"
#include "curve/local.h"
#include "functions/functions.h"
#include "functions/query.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lang/given.h"
#include "lang/list.h"
#include "trace/lseries.h"

enum { BLINK_BITS = 1 << 14 };

static bool call_count(value *out, const expr *call, evaluator *e)
{
    return query_value(out, QUESTION_RING, call, e);
}

static bool call_trace(value *out, const expr *call, evaluator *e)
{
    return query_value(out, QUESTION_TRACE, call, e);
}

static bool call_lift(value *out, const expr *call, evaluator *e)
{
    return query_value(out, QUESTION_LIFT, call, e);
}

static const expr *last_of(const expr *call)
{
    return call->first->next != NULL ? call->first->next : call->first;
}

static const curve *curve_before_last(const expr *call, evaluator *e)
{
    return given_curve(call->first->next != NULL ? call->first : NULL, e);
}

static bool at_prime(value *out, const expr *call, value (*find)(const curve *, const mpz_t),
                     evaluator *e)
{
    mpz_t p;
    mpz_init(p);
    const curve *E = evaluate_prime(p, last_of(call), e) ? curve_before_last(call, e) : NULL;
    const bool ok = E != NULL && announce_reduction(E, e->job);
    if (ok)
        *out = find(E, p);
    mpz_clear(p);
    return ok;
}

static bool is_elliptic(const curve *E)
{
    return mpz_sgn(E->discriminant) != 0;
}

static value reduction_at(const curve *E, const mpz_t p)
{
    return value_of_text(reduction_names[curve_reduction(E, p)]);
}

static value row_at(const curve *E, const mpz_t p)
{
    return value_of_word(local_row(E, p));
}

static value kodaira_at(const curve *E, const mpz_t p)
{
    if (!is_elliptic(E))
        return value_of_text("none");
    const special_fibre fibre = local_fibre(E, p);
    return value_of_text(kodaira_symbol(&fibre).text);
}

static value tamagawa_at(const curve *E, const mpz_t p)
{
    return value_of_word(is_elliptic(E) ? local_fibre(E, p).tamagawa : 0);
}

static value scalings_at(const curve *E, const mpz_t p)
{
    const int64_t scalings = local_scalings(E, p);
    return scalings != VALUATION_INFINITE ? value_of_word(scalings) : value_of_text("infinite");
}

static bool call_reduction(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, reduction_at, e);
}

static bool call_row(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, row_at, e);
}

static bool call_kodaira(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, kodaira_at, e);
}

static bool call_tamagawa(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, tamagawa_at, e);
}

static bool call_scalings(value *out, const expr *call, evaluator *e)
{
    return at_prime(out, call, scalings_at, e);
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
    *out = value_take_integer(delta);
    mpz_clear(delta);
    return true;
}

static bool call_disc(value *out, const expr *call, evaluator *e)
{
    const curve *E = given_curve(call->first, e);
    if (E != NULL)
        *out = value_of_integer(E->discriminant);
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

static bool call_an(value *out, const expr *call, evaluator *e)
{
    factor_hints hints = {0};
    mpz_t n, a;
    mpz_inits(n, a, NULL);
    bool ok = evaluate_integer(n, last_of(call), "the n of an(n)", e) &&
              (mpz_sgn(n) > 0 ||
               FAIL(e->failure, FAILURE_DOMAIN, "an(n) needs n ≥ 1, not %s", brief(n).text)) &&
              request_check_modulus(n, e->job) && hints_gather(&hints, n, last_of(call), e);
    const curve *E = ok ? curve_before_last(call, e) : NULL;
    ok = check_elliptic(E, "the curve has no L-series", e) &&
         lseries_coefficient(a, E, n, hints.list, e->job);
    if (ok)
        *out = value_take_integer(a);
    pool_release(hints.pool);
    mpz_clears(n, a, NULL);
    return ok;
}

/* clang-format off */
const function_group curve_functions = {"invariants",
    "These are of the current curve, or of another one given in front: count([0, 1], 7). They use "
    "the formulas, and set no variable.",
    (const function[]){
    {"count", "count(n)", "the solutions mod n, or over a field: count(GF(q))", 1, 2, call_count},
    {"trace", "trace(p)", "a_p, which is p minus count(p)", 1, 2, call_trace},
    {"lift", "lift(k, p)", "the solutions mod p^k", 1, 3, call_lift},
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
    {0}}};
/* clang-format on */
