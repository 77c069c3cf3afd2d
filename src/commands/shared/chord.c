#include "commands/shared/chord.h"

#include "commands/shared/draft.h"
#include "lang/points.h"

static bool is_sloped(const void *owner)
{
    return ((const chord *)owner)->sum != NULL;
}

/* clang-format off */
const shape chord_shape = SHAPE(chord,
    {NESTED("first", chord, P, solution)},
    {NESTED("second", chord, Q, solution)},
    {NESTED("third", chord, third, solution)},
    {NESTED("sum", chord, sum, solution)},
    {FIELD(chord, slope), .applies = is_sloped},
    {FIELD(chord, intercept), .applies = is_sloped});
/* clang-format on */

static bool is_among(value P, const solution_listing *solutions)
{
    const value *parts = P.body->parts;
    const uint64_t n = mpz_get_ui(solutions->modulus);
    bool is_same =
        !points_is_zero(P) && value_compare(parts[POINT_MODULUS], value_of_word((int64_t)n)) == 0;
    for (size_t i = 0; is_same && i < CURVE_COEFFICIENTS; i++)
        is_same = parts[POINT_CURVE].body->parts[i].word ==
                  (int64_t)mpz_fdiv_ui(solutions->curve.items[i], n);
    return is_same;
}

static solution solution_of(value P)
{
    return (solution){P.body->parts[POINT_X].word, P.body->parts[POINT_Y].word};
}

/* The sum was formed, so the slope's denominator is a unit, and just one slope fits. */
static void find_line(chord *out, const int64_t *a, int64_t n)
{
    const solution P = out->P, Q = out->Q;
    const int64_t run = P.x != Q.x ? Q.x - P.x : P.y + Q.y + a[CURVE_A1] * P.x + a[CURVE_A3];
    const int64_t rise = P.x != Q.x
                             ? Q.y - P.y
                             : (3 * P.x + 2 * a[CURVE_A2]) * P.x + a[CURVE_A4] - a[CURVE_A1] * P.y;
    while (out->slope < n && (out->slope * run - rise) % n != 0)
        out->slope++;
    out->intercept = small_residue(P.y - out->slope * P.x, n);
}

const chord *chord_among(const solution_listing *solutions, evaluator *e)
{
    const value last = evaluator_variable(e, SYMBOL_CHORD);
    if (last.kind != VALUE_LIST)
        return NULL;
    const value P = last.body->parts[0], Q = last.body->parts[1], sum = last.body->parts[2];
    if (!is_among(P, solutions) || !is_among(Q, solutions))
        return NULL;
    chord *line = POOL_COPY(e->pool, chord, .P = solution_of(P), .Q = solution_of(Q));
    if (points_is_zero(sum))
        return line;
    const int64_t n = mpz_get_si(solutions->modulus);
    int64_t a[CURVE_COEFFICIENTS];
    for (size_t i = 0; i < CURVE_COEFFICIENTS; i++)
        a[i] = P.body->parts[POINT_CURVE].body->parts[i].word;
    find_line(line, a, n);
    const solution S = solution_of(sum);
    line->sum = POOL_COPY(e->pool, solution, S.x, S.y);
    line->third = POOL_COPY(e->pool, solution, S.x, chord_point(line, S.x, n).y);
    return line;
}
