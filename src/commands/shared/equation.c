#include "commands/shared/equation.h"

#include <string.h>

#include "base/bounds.h"
#include "base/memory.h"
#include "lang/evaluate.h"
#include "syntax/arithmetic.h"
#include "term/print.h"

/* Higher powers are allowed on the way, as they may cancel. */
enum { DEGREES = 7, SIZE = DEGREES * DEGREES, SHOWN_BYTES = 80, BLINK_BITS = 1 << 16 };

#define AT(x, y) ((x)*DEGREES + (y))

static const char SHAPE[] = "y² + a1·xy + a3·y = x³ + a2·x² + a4·x + a6";

typedef struct {
    mpz_t c[SIZE];
} expansion_table;

static expansion_table *polynomial_new(void)
{
    expansion_table *f = memory_new(1, sizeof *f);
    for (size_t i = 0; i < SIZE; i++)
        mpz_init(f->c[i]);
    return f;
}

static expansion_table *polynomial_free(expansion_table *f)
{
    for (size_t i = 0; f != NULL && i < SIZE; i++)
        mpz_clear(f->c[i]);
    free(f);
    return NULL;
}

static bool is_coordinate(const expr *n)
{
    return n->kind == EXPR_NAME && n->name[1] == '\0' && strchr("xyXY", n->name[0]) != NULL;
}

static bool has_coordinate(const expr *n)
{
    bool found = is_coordinate(n);
    for (const expr *child = n->first; !found && child != NULL; child = child->next)
        found = has_coordinate(child);
    return found;
}

static bool fail_shape(evaluator *e, const expr *n)
{
    text printed = {0};
    print_expression(&(term_printer){.out = &printed, .dialect = DIALECT_TEXT}, n);
    FAIL_AT(e, n->offset, FAILURE_DOMAIN, "the term %.*s does not fit %s", SHOWN_BYTES,
            text_view(&printed), SHAPE);
    text_clear(&printed);
    return false;
}

static double longest(const expansion_table *f)
{
    size_t bits = 0;
    for (size_t i = 0; i < SIZE; i++)
        bits = mpz_sizeinbase(f->c[i], 2) > bits ? mpz_sizeinbase(f->c[i], 2) : bits;
    return (double)bits;
}

static bool multiply(expansion_table *f, const expansion_table *g, evaluator *e, const expr *whole)
{
    const double bits = longest(f) + longest(g);
    if (bits > BOUND_VALUE_BITS)
        return FAIL(e->failure, FAILURE_LIMIT, "a coefficient would have more than %s bits",
                    brief_grouped_ui(BOUND_VALUE_BITS).text);
    if (bits > BLINK_BITS && !(job_reserve(e->job, SIZE * bits / 8, "the equation") &&
                               job_announce_long(e->job, "evaluating")))
        return false;
    expansion_table *product = polynomial_new();
    bool fits = true;
    for (size_t i = 0; i < SIZE; i++) {
        for (size_t k = 0; k < SIZE && mpz_sgn(f->c[i]) != 0; k++) {
            if (mpz_sgn(g->c[k]) == 0)
                continue;
            fits =
                fits && i / DEGREES + k / DEGREES < DEGREES && i % DEGREES + k % DEGREES < DEGREES;
            if (fits)
                mpz_addmul(product->c[i + k], f->c[i], g->c[k]);
        }
    }
    for (size_t i = 0; i < SIZE; i++)
        mpz_swap(f->c[i], product->c[i]);
    polynomial_free(product);
    return fits || fail_shape(e, whole);
}

static bool exponentiate(expansion_table *f, const mpz_t exponent, evaluator *e, const expr *whole)
{
    if (mpz_sgn(exponent) < 0 || mpz_cmp_ui(exponent, DEGREES) >= 0)
        return fail_shape(e, whole);
    expansion_table *base = polynomial_new();
    for (size_t i = 0; i < SIZE; i++)
        mpz_swap(base->c[i], f->c[i]);
    mpz_set_ui(f->c[0], 1);
    bool ok = true;
    for (size_t i = 0; ok && i < mpz_get_ui(exponent); i++)
        ok = multiply(f, base, e, whole);
    polynomial_free(base);
    return ok;
}

static bool combine(expansion_table *f, const expr *item, const expansion_table *g, evaluator *e,
                    const expr *whole)
{
    if (item->joint == OP_MULTIPLY)
        return multiply(f, g, e, whole);
    if (item->joint == OP_POWER && !has_coordinate(item))
        return exponentiate(f, g->c[0], e, whole);
    bool fits = true;
    for (size_t i = 0; fits && i < SIZE; i++) {
        if (item->joint == OP_ADD)
            mpz_add(f->c[i], f->c[i], g->c[i]);
        else if (item->joint == OP_SUBTRACT)
            mpz_sub(f->c[i], f->c[i], g->c[i]);
        else if (item->joint == OP_DIVIDE && !has_coordinate(item) && mpz_sgn(g->c[0]) != 0 &&
                 mpz_divisible_p(f->c[i], g->c[0]))
            mpz_divexact(f->c[i], f->c[i], g->c[0]);
        else
            fits = false;
    }
    return fits || fail_shape(e, whole);
}

/* Copying from a PDF often turns x³ into x3. */
static bool check_superscript(evaluator *e, const expr *n)
{
    const bool is_flat = n->kind == EXPR_NAME && strlen(n->name) == 2 &&
                         strchr("xyXY", n->name[0]) != NULL && strchr("23", n->name[1]) != NULL &&
                         !state_has_variable(e->state, n->name);
    if (is_flat)
        return FAIL_AT(e, n->offset, FAILURE_SYNTAX, "%s looks like a power; write %c^%c", n->name,
                       n->name[0], n->name[1]);
    for (const expr *child = n->first; child != NULL; child = child->next)
        if (!check_superscript(e, child))
            return false;
    return true;
}

static expansion_table *expand(evaluator *e, const expr *n)
{
    if (n->kind == EXPR_NAME || n->kind == EXPR_CALL || n->kind == EXPR_FORM ||
        !has_coordinate(n)) {
        expansion_table *f = polynomial_new();
        if (is_coordinate(n))
            mpz_set_ui(f->c[(n->name[0] | 0x20) == 'x' ? AT(1, 0) : AT(0, 1)], 1);
        else if (has_coordinate(n) ? !fail_shape(e, n)
                                   : !evaluate_integer(f->c[0], n, "a coefficient", e))
            return polynomial_free(f);
        return f;
    }
    expansion_table *f = expand(e, n->first);
    for (size_t i = 0; f != NULL && n->kind == EXPR_NEGATE && i < SIZE; i++)
        mpz_neg(f->c[i], f->c[i]);
    for (const expr *item = n->first->next; f != NULL && item != NULL; item = item->next) {
        expansion_table *g = expand(e, item);
        if (g == NULL || !combine(f, item, g, e, n))
            f = polynomial_free(f);
        polynomial_free(g);
    }
    return f;
}

static bool fail_monomial(failure *f, const mpz_t c, size_t index, const char *why)
{
    failure_set(f, FAILURE_DOMAIN, "the term %s",
                mpz_cmpabs_ui(c, 1) != 0 ? brief(c).text + (mpz_sgn(c) < 0) : "");
    const size_t degrees[] = {index / DEGREES, index % DEGREES};
    for (size_t i = 0; i < LENGTH_OF(degrees); i++)
        if (degrees[i] > 0)
            failure_append(f, degrees[i] > 1 ? "%c^%zu" : "%c", "xy"[i], degrees[i]);
    failure_append(f, " %s %s", why, SHAPE);
    return false;
}

/* `f` is the left side less the right. */
static bool extract(mpz_t a[CURVE_COEFFICIENTS], const expansion_table *f, failure *why)
{
    static const size_t places[] = {AT(1, 1), AT(2, 0), AT(0, 1), AT(1, 0),
                                    AT(0, 0), AT(0, 2), AT(3, 0)};
    for (size_t i = SIZE; i-- > 0;) {
        bool allowed = mpz_sgn(f->c[i]) == 0;
        for (size_t k = 0; k < LENGTH_OF(places); k++)
            allowed = allowed || places[k] == i;
        if (!allowed)
            return fail_monomial(why, f->c[i], i, "does not fit");
    }
    for (size_t k = CURVE_COEFFICIENTS; k < LENGTH_OF(places); k++) {
        mpz_srcptr c = f->c[places[k]];
        if (mpz_sgn(c) == 0)
            return FAIL(why, FAILURE_DOMAIN, "the term %s is missing; the shape is %s",
                        places[k] == AT(0, 2) ? "y^2" : "x^3", SHAPE);
        if (mpz_cmpabs_ui(c, 1) != 0)
            return fail_monomial(why, c, places[k], "must have the coefficient 1, as in");
    }
    const long side = mpz_sgn(f->c[AT(0, 2)]);
    if (mpz_sgn(f->c[AT(3, 0)]) == side)
        return fail_monomial(why, f->c[AT(3, 0)], AT(3, 0), "has the wrong sign for");
    for (size_t k = 0; k < CURVE_COEFFICIENTS; k++)
        mpz_mul_si(a[k], f->c[places[k]], k == CURVE_A1 || k == CURVE_A3 ? side : -side);
    return true;
}

expr *parse_equation(parser *p)
{
    for (parser ahead = *p; !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        if (parser_at_word(&ahead, "mod")) {
            FAIL_AT(p, ahead.token.start, FAILURE_SYNTAX,
                    "a curve has no modulus; leave it out, and then type: count mod N");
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

bool equation_evaluate(mpz_t a[CURVE_COEFFICIENTS], const expr *difference, evaluator *e)
{
    expansion_table *f = check_superscript(e, difference) ? expand(e, difference) : NULL;
    const bool ok = f != NULL && (extract(a, f, e->failure) || evaluator_blame(e, difference));
    polynomial_free(f);
    return ok;
}
