#include "lang/points.h"

#include "base/memory.h"
#include "curve/fractions.h"
#include "lang/coefficients.h"
#include "lang/group_work.h"
#include "lang/written.h"

value points_zero(void)
{
    return value_take_parts(VALUE_POINT, memory_new(POINT_PARTS, sizeof(value)), POINT_PARTS);
}

void home_init(point_home *home, const value a[CURVE_COEFFICIENTS], const mpz_t n)
{
    coefficient_view view;
    value reduced[CURVE_COEFFICIENTS];
    law_init(&home->law, coefficients_view(&view, a), n);
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        reduced[i] = value_of_fraction(home->law.a[i]);
    home->curve = coefficients_list(reduced);
    home->modulus = value_of_integer(n);
    coefficients_drop(reduced);
}

void home_clear(point_home *home)
{
    law_clear(&home->law);
    value_drop(home->curve);
    value_drop(home->modulus);
}

static value make_point(const point_home *home, const group_point *P, bool is_singular)
{
    value *parts = memory_new(POINT_PARTS, sizeof *parts);
    parts[POINT_X] = value_of_fraction(P->x);
    parts[POINT_Y] = value_of_fraction(P->y);
    parts[POINT_CURVE] = value_share(home->curve);
    parts[POINT_MODULUS] = value_share(home->modulus);
    parts[POINT_IS_SINGULAR] = value_of_word(is_singular);
    return value_take_parts(VALUE_POINT, parts, POINT_PARTS);
}

value home_point(const point_home *home, const group_point *P)
{
    return P->is_zero ? points_zero() : make_point(home, P, false);
}

bool home_solution(value *out, const point_home *home, value x, value y, bool accepts_singular,
                   failure *f)
{
    number_view views[2];
    group_point P;
    group_point_init(&P);
    const bool is_smooth =
        law_point(&P, &home->law, value_fraction(x, &views[0]), value_fraction(y, &views[1]), f);
    const bool ok = is_smooth || (accepts_singular && f->reason == REASON_SINGULAR_POINT);
    if (ok)
        *out = make_point(home, &P, !is_smooth);
    if (ok && !is_smooth)
        *f = (failure){0};
    group_point_clear(&P);
    return ok;
}

static void add_home(text *out, value P)
{
    const value *parts = P.body->parts;
    text_addf(out, "%s is on ", value_brief(P).text);
    coefficients_write(out, parts[POINT_CURVE].body->parts, NULL);
    if (value_compare(parts[POINT_MODULUS], value_of_word(0)) == 0)
        text_add(out, " over the rationals");
    else
        text_addf(out, " mod %s", value_brief(parts[POINT_MODULUS]).text);
}

bool points_check_same_curve(value P, value Q, failure *f)
{
    const value *first = P.body->parts;
    const value *second = Q.body->parts;
    if (points_is_zero(P) || points_is_zero(Q) ||
        (value_compare(first[POINT_MODULUS], second[POINT_MODULUS]) == 0 &&
         value_compare(first[POINT_CURVE], second[POINT_CURVE]) == 0))
        return true;
    text homes = {0};
    add_home(&homes, P);
    text_add(&homes, ", but ");
    add_home(&homes, Q);
    failure_set(f, FAILURE_DOMAIN, "these are points of different curves: %s", text_view(&homes));
    text_clear(&homes);
    return false;
}

static bool check_smooth(value P, failure *f)
{
    return points_is_zero(P) || P.body->parts[POINT_IS_SINGULAR].word == 0 ||
           FAIL(f, FAILURE_DOMAIN,
                "%s is a singular point, so it has no tangent and is not in the group",
                value_brief(P).text);
}

static void read_point(group_point *out, value P)
{
    number_view view;
    group_point_init(out);
    out->is_zero = points_is_zero(P);
    if (!out->is_zero) {
        mpq_set(out->x, value_fraction(P.body->parts[POINT_X], &view));
        mpq_set(out->y, value_fraction(P.body->parts[POINT_Y], &view));
    }
}

bool operands_init(point_operands *out, value P, value Q, failure *f)
{
    const value zero = Q.kind == VALUE_NONE ? points_zero() : (value){0};
    Q = Q.kind == VALUE_NONE ? zero : Q;
    const bool ok = check_smooth(P, f) && check_smooth(Q, f) && points_check_same_curve(P, Q, f);
    if (ok) {
        /* O alone has no curve, and any will do for it. */
        const value any[CURVE_COEFFICIENTS] = {value_of_word(0), value_of_word(0), value_of_word(0),
                                               value_of_word(0), value_of_word(1)};
        const value *parts = (points_is_zero(P) ? Q : P).body->parts;
        const bool has_curve = parts[POINT_CURVE].kind != VALUE_NONE;
        number_view view;
        home_init(&out->home, has_curve ? parts[POINT_CURVE].body->parts : any,
                  value_integer(has_curve ? parts[POINT_MODULUS] : value_of_word(0), &view));
        read_point(&out->P, P);
        read_point(&out->Q, Q);
    }
    value_drop(zero);
    return ok;
}

void operands_clear(point_operands *given)
{
    home_clear(&given->home);
    group_point_clear(&given->P);
    group_point_clear(&given->Q);
}

bool points_check_no_list(value x, value y, failure *f)
{
    const value other = x.kind == VALUE_POINT ? y : x;
    return (x.kind != VALUE_POINT && y.kind != VALUE_POINT) || other.kind != VALUE_LIST ||
           FAIL(f, FAILURE_DOMAIN, "%s is a list; a point is written (x, y), or O at infinity",
                value_brief(other).text);
}

/* From Q, or from a multiple of n. */
static bool reduce(value *out, value P, value modulus, job *j)
{
    number_view views[2];
    if (!check_integer(modulus, "a modulus", &j->failure) ||
        !request_check_modulus(value_integer(modulus, &views[0]), j))
        return false;
    if (points_is_zero(P)) {
        *out = value_share(P);
        return true;
    }
    const value *parts = P.body->parts;
    mpz_srcptr n = value_integer(modulus, &views[0]);
    coefficient_view view;
    if (!mpz_divisible_p(value_integer(parts[POINT_MODULUS], &views[1]), n))
        return FAIL(&j->failure, FAILURE_DOMAIN, "%s is a point mod %s, which is no multiple of %s",
                    value_brief(P).text, value_brief(parts[POINT_MODULUS]).text, brief(n).text);
    if (!fractions_check(coefficients_view(&view, parts[POINT_CURVE].body->parts), n, &j->failure))
        return false;
    /* The point is O where n² divides the denominator of x. That of y is no guide, since both may
       have primes from the curve's own fractions. */
    mpz_t square;
    mpz_init(square);
    mpz_mul(square, n, n);
    const bool is_zero =
        parts[POINT_X].kind == VALUE_FRACTION &&
        mpz_divisible_p(mpq_denref(value_fraction(parts[POINT_X], &views[1])), square);
    mpz_clear(square);
    point_home home;
    home_init(&home, parts[POINT_CURVE].body->parts, n);
    if (is_zero)
        *out = points_zero();
    const bool ok =
        is_zero || home_solution(out, &home, parts[POINT_X], parts[POINT_Y], false, &j->failure);
    home_clear(&home);
    return ok;
}

static void remember_chord(const point_operands *given, const group_point *other, value result,
                           evaluator *e)
{
    value *chord = memory_new(3, sizeof *chord);
    chord[0] = home_point(&given->home, &given->P);
    chord[1] = home_point(&given->home, other);
    chord[2] = value_share(result);
    evaluator_assign(e, e->state->symbols[SYMBOL_CHORD].name,
                     value_take_parts(VALUE_LIST, chord, 3));
}

static bool compute(value *out, group_work w, value P, value Q, job *j, evaluator *e)
{
    point_operands given;
    if (!operands_init(&given, P, Q, &j->failure))
        return false;
    const group_law *G = w.law = &given.home.law;
    group_point result, opposite;
    group_point_init(&result);
    group_point_init(&opposite);
    law_negate(&opposite, G, w.kind == WORK_NEGATIVE ? &given.P : &given.Q);
    const group_point *other = w.kind == WORK_MULTIPLE ? &given.P
                               : w.kind == WORK_SUM    ? &given.Q
                                                       : &opposite;
    const bool ok =
        w.kind == WORK_MULTIPLE
            ? law_multiply(&result, G, w.number, &given.P, j)
            : law_add(&result, G, w.kind == WORK_NEGATIVE ? &given.Q : &given.P, other, j);
    if (ok)
        *out = home_point(&given.home, &result);
    if (ok && points_are_watched(e)) {
        w.P = &given.P;
        w.Q = w.kind <= WORK_DIFFERENCE ? &given.Q : NULL;
        w.result = &result;
        remember_group_work(e, &w);
        if (w.Q != NULL || (w.kind == WORK_MULTIPLE && mpz_cmp_ui(w.number, 2) == 0))
            remember_chord(&given, other, *out, e);
    }
    group_point_clear(&result);
    group_point_clear(&opposite);
    operands_clear(&given);
    return ok;
}

bool points_operate(value *out, operation op, value x, value y, job *j, evaluator *e)
{
    const value P = x.kind == VALUE_POINT ? x : y;
    const value other = x.kind == VALUE_POINT ? y : x;
    const bool is_sum = op == OP_ADD || op == OP_SUBTRACT;
    number_view view;
    if (is_sum && other.kind == VALUE_POINT)
        return compute(out, (group_work){.kind = op == OP_ADD ? WORK_SUM : WORK_DIFFERENCE}, x, y,
                       j, e);
    if (is_sum && x.kind == VALUE_WORD && x.word == 0 && op == OP_SUBTRACT)
        return compute(out, (group_work){.kind = WORK_NEGATIVE}, P, (value){0}, j, e);
    if (is_sum && x.kind == VALUE_WORD && x.word == 0) {
        *out = value_share(P);
        return true;
    }
    if (op == OP_MULTIPLY && value_is_integer(other))
        return compute(out,
                       (group_work){.kind = WORK_MULTIPLE, .number = value_integer(other, &view)},
                       P, (value){0}, j, e);
    if (op == OP_MOD && x.kind == VALUE_POINT)
        return reduce(out, x, y, j);
    return points_check_no_list(x, y, &j->failure) &&
           FAIL(
               &j->failure, FAILURE_DOMAIN,
               "a point can be added to a point, subtracted from one, or multiplied by an integer, "
               "as in P + Q and 5*P; its coordinates are P[1] and P[2]");
}
