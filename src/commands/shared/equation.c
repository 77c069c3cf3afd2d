#include "commands/shared/equation.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "commands/shared/expansion.h"
#include "lang/written.h"
#include "syntax/arithmetic.h"

static bool is_constant(const expr *n)
{
    return expansion_find(n, 'x') == NULL && expansion_find(n, 'y') == NULL &&
           expansion_find(n, 'z') == NULL;
}

/* Its degree in x, y and z if all its terms have the same, and otherwise −1. */
static int64_t homogeneous_degree(const expr *n)
{
    if (is_constant(n))
        return 0;
    if (n->kind == EXPR_NAME)
        return 1;
    if (n->kind != EXPR_CHAIN && n->kind != EXPR_NEGATE)
        return -1;
    int64_t degree = homogeneous_degree(n->first);
    for (const expr *item = n->first->next; degree >= 0 && item != NULL; item = item->next) {
        const int64_t other = homogeneous_degree(item);
        const bool is_number = item->kind == EXPR_NUMBER;
        if (item->joint == OP_POWER && is_number &&
            mpz_cmp_ui(item->number, BOUND_PLANE_DEGREE) <= 0)
            degree *= mpz_get_si(item->number);
        else if (item->joint == OP_MULTIPLY && other >= 0)
            degree += other;
        else if (item->joint == OP_DIVIDE
                     ? other != 0
                     : item->joint > OP_SUBTRACT ||
                           (other != degree && !(is_number && mpz_sgn(item->number) == 0)))
            degree = -1;
        degree = degree <= BOUND_PLANE_DEGREE ? degree : -1;
    }
    return degree;
}

/* Whether z is the third coordinate, which is 1 at the affine points, or a variable. */
static bool read_role_of_z(bool *is_projective, const expr *difference, evaluator *e)
{
    const expr *z = expansion_find(difference, 'z');
    *is_projective = z != NULL && homogeneous_degree(difference) >
                                      (state_has_variable(e->state, z->name) ? 1 : 0);
    if (z == NULL || *is_projective != state_has_variable(e->state, z->name))
        return true;
    if (!*is_projective)
        return FAIL_AT(e, z->offset, FAILURE_DOMAIN,
                       "%s has no value; as a third coordinate it needs an equation whose terms "
                       "all have the same degree, as in y^2 z = x^3 + x z^2 + z^3",
                       z->name);
    const value v = state_find(e->state, z->name)->value;
    return value_compare(v, value_of_word(1)) == 0 ||
           FAIL_AT(e, z->offset, FAILURE_DOMAIN,
                   "%s may be the third coordinate of this homogeneous equation, or your variable, "
                   "which is %s; write 1 in its place for the first, or its value for the second",
                   z->name, value_brief(v).text);
}

expr *parse_equation(parser *p)
{
    for (parser ahead = *p; !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        if (parser_at_word(&ahead, "mod")) {
            FAIL_AT(p, ahead.token.start, FAILURE_SYNTAX,
                    "the modulus comes once, at the end, as in y^2 = x^3 + 1 mod 7; for a "
                    "remainder within a coefficient, write %%");
            return NULL;
        }
    }
    p->coordinates = true;
    p->token = lexer_next(p->line, p->token.start, p->end, true);
    expr *left = parse_sum(p);
    const size_t at = p->token.start;
    if (left == NULL || !parser_expect(p, TOKEN_EQUALS, "the = of an equation")) {
        expr_free(left);
        return NULL;
    }
    expr *difference = expr_join(left, OP_SUBTRACT, at, parse_sum(p));
    if (parser_peek(p).kind == TOKEN_END && strchr(".,", p->line[p->token.start]) != NULL)
        parser_advance(p); /* the end of the sentence that it was copied from */
    return difference;
}

static bool choose_unknowns(unknowns *out, const expr *difference, evaluator *e)
{
    *out = (unknowns){.x = 'x', .y = 'y', .most_degree = BOUND_PLANE_DEGREE};
    if (expansion_find(difference, 'x') != NULL || expansion_find(difference, 'y') != NULL) {
        bool is_projective = false;
        const bool ok = read_role_of_z(&is_projective, difference, e);
        out->unit = is_projective ? 'z' : 0;
        return ok;
    }
    const phrase letters = expansion_free_letters(difference, e->state);
    out->x = letters.text[0];
    out->y = letters.text[1];
    return strlen(letters.text) == 2 || FAIL(e->failure, FAILURE_DOMAIN,
                                             "an equation has the unknowns x and y, or else just "
                                             "two letters that have no value; this one has %zu",
                                             strlen(letters.text));
}

static polynomial scaled(pool *into, const expansion *side, const mpz_t denominator)
{
    polynomial f = {0};
    mpz_t c;
    mpz_init(c);
    EACH (polynomial_term, t, side->numerator) {
        mpz_divexact(c, denominator, side->denominator);
        mpz_mul(c, c, t->c);
        LIST_ADD(into, f, (polynomial_term){t->i, t->j, pool_integer(into, c)});
    }
    mpz_clear(c);
    return f;
}

/* NULL on failure. */
static const plane_curve *expand_sides(const expr *difference, const unknowns *letters,
                                       evaluator *e)
{
    expansion left, right;
    if (!expand(&left, difference->first, letters, e) ||
        !expand(&right, difference->first->next, letters, e))
        return NULL;
    mpz_t denominator;
    mpz_init(denominator);
    mpz_lcm(denominator, left.denominator, right.denominator);
    const plane_curve *C = plane_of_sides(e->pool, scaled(e->pool, &left, denominator),
                                          scaled(e->pool, &right, denominator), denominator);
    mpz_clear(denominator);
    if (polynomial_degree(C->f) > 0)
        return C;
    failure_set(e->failure, FAILURE_DOMAIN,
                "the unknowns cancel, so %s pair solves this equation over the integers",
                C->f.count == 0 ? "every" : "no");
    return NULL;
}

/* y² and x³ must have the coefficient 1, on opposite sides. Any other factor would change the count
   modulo its primes. */
static bool read_weierstrass(value *a, pool *into, const plane_curve *C)
{
    static const int64_t places[CURVE_COEFFICIENTS][2] = {{1, 1}, {2, 0}, {0, 1}, {1, 0}, {0, 0}};
    mpz_srcptr square = polynomial_coefficient(C->f, 0, 2);
    mpz_srcptr cube = polynomial_coefficient(C->f, 3, 0);
    if (square == NULL || cube == NULL || mpz_cmpabs(square, C->denominator) != 0 ||
        mpz_cmpabs(cube, square) != 0 || mpz_sgn(cube) == mpz_sgn(square))
        return false;
    size_t terms = 2;
    for (size_t k = 0; k < CURVE_COEFFICIENTS; k++) {
        mpz_srcptr c = polynomial_coefficient(C->f, places[k][0], places[k][1]);
        mpq_t q;
        mpq_init(q);
        if (c != NULL) {
            terms++;
            mpz_set(mpq_numref(q), c);
            mpz_set(mpq_denref(q), k == CURVE_A1 || k == CURVE_A3 ? square : cube);
            mpq_canonicalize(q);
        }
        a[k] = value_keep(into, value_take_fraction(q));
        mpq_clear(q);
    }
    return terms == C->f.count;
}

bool equation_evaluate(typed_equation *out, const expr *difference, evaluator *e)
{
    unknowns letters;
    if (!choose_unknowns(&letters, difference, e) ||
        (out->plane = expand_sides(difference, &letters, e)) == NULL)
        return evaluator_blame(e, difference);
    const bool is_renamed = letters.x != 'x';
    bool is_weierstrass = read_weierstrass(out->a, e->pool, out->plane);
    if (!is_weierstrass && is_renamed) { /* as in s² = t³ + 1 */
        const unknowns swapped = {
            .x = letters.y, .y = letters.x, .most_degree = letters.most_degree};
        const plane_curve *other = expand_sides(difference, &swapped, e);
        is_weierstrass = other != NULL && read_weierstrass(out->a, e->pool, other);
        letters = is_weierstrass ? swapped : letters;
    }
    out->plane = is_weierstrass ? NULL : out->plane;
    out->letters = is_renamed ? pool_format(e->pool, "%c%c", letters.x, letters.y) : NULL;
    return true;
}
