#include "commands/shared/expansion.h"

#include <inttypes.h>
#include <string.h>

#include "base/bounds.h"
#include "lang/evaluate.h"
#include "term/print.h"

enum { SHOWN_BYTES = 80, BLINK_BITS = 1 << 22 };

typedef struct {
    polynomial_grid f;
    mpz_t denominator;
} fraction;

static void fraction_init(fraction *a, int64_t width, int64_t height)
{
    grid_init(&a->f, width, height);
    mpz_init_set_ui(a->denominator, 1);
}

static void fraction_clear(fraction *a)
{
    grid_clear(&a->f);
    mpz_clear(a->denominator);
}

static int64_t cells(const fraction *a)
{
    return a->f.width * a->f.height;
}

static bool is_letter(const expr *n, char letter, bool keeps_case)
{
    return n->kind == EXPR_NAME && n->name[1] == '\0' && letter != 0 &&
           ascii_lower(n->name[0]) == ascii_lower(letter) &&
           (n->name[0] == letter || (!keeps_case && ascii_lower(letter) >= 'x'));
}

const expr *expansion_find(const expr *typed, char letter)
{
    const expr *found = is_letter(typed, letter, false) ? typed : NULL;
    for (const expr *child = typed->first; found == NULL && child != NULL; child = child->next)
        found = expansion_find(child, letter);
    return found;
}

phrase expansion_free_letters(const expr *typed, const state *s)
{
    phrase letters = {{0}};
    size_t count = 0;
    for (const char *at = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVW"; *at != '\0'; at++)
        if (expansion_find(typed, *at) != NULL && !state_has_variable(s, (const char[]){*at, '\0'}))
            letters.text[count++] = *at;
    return letters;
}

static bool has_unknown(const expr *n, const unknowns *u)
{
    bool found = is_letter(n, u->x, u->keeps_case) || is_letter(n, u->y, u->keeps_case) ||
                 is_letter(n, u->unit, u->keeps_case);
    for (const expr *child = n->first; !found && child != NULL; child = child->next)
        found = has_unknown(child, u);
    return found;
}

static bool fail_shape(const expr *n, evaluator *e)
{
    text printed = {0};
    print_expression(&(term_printer){.out = &printed, .dialect = DIALECT_TEXT}, n);
    FAIL_AT(e, n->offset, FAILURE_DOMAIN,
            "%.*s is no polynomial: an unknown can only be added, multiplied, or raised to a power "
            "0, 1, 2, …",
            SHOWN_BYTES, text_view(&printed));
    text_clear(&printed);
    return false;
}

/* Its degree, and the length of its longest number. */
static int64_t measure(double *bits, const fraction *a)
{
    int64_t degree = 0;
    size_t longest = mpz_sizeinbase(a->denominator, 2);
    for (int64_t n = 0; n < cells(a); n++) {
        if (mpz_sgn(a->f.c[n]) != 0 && n % a->f.width + n / a->f.width > degree)
            degree = n % a->f.width + n / a->f.width;
        if (mpz_sizeinbase(a->f.c[n], 2) > longest)
            longest = mpz_sizeinbase(a->f.c[n], 2);
    }
    *bits += (double)longest;
    return degree;
}

static bool fail_degree(const unknowns *u, evaluator *e)
{
    return FAIL(e->failure, FAILURE_LIMIT, "the degree of this polynomial is at most %" PRId64,
                u->most_degree);
}

static bool admit(double bits, double numbers, double products, evaluator *e)
{
    if (bits > BOUND_VALUE_BITS)
        return FAIL(e->failure, FAILURE_LIMIT, "a coefficient would have more than %s bits",
                    brief_grouped_ui(BOUND_VALUE_BITS).text);
    return evaluator_spend(e, (int64_t)products) &&
           (products * bits < BLINK_BITS ||
            (job_reserve(e->job, numbers * bits / 2, "the equation") &&
             job_announce_long(e->job, "evaluating")));
}

static void replace(fraction *a, const fraction *by)
{
    fraction_clear(a);
    *a = *by;
}

static bool multiply(fraction *a, const fraction *b, const unknowns *u, evaluator *e)
{
    double bits = 0;
    if (measure(&bits, a) + measure(&bits, b) > u->most_degree)
        return fail_degree(u, e);
    const int64_t most = u->most_degree + 1;
    const int64_t width = a->f.width + b->f.width - 1;
    const int64_t height = a->f.height + b->f.height - 1;
    if (!admit(bits, (double)(width * height), (double)cells(a) * (double)cells(b), e))
        return false;
    fraction product;
    fraction_init(&product, width < most ? width : most, height < most ? height : most);
    mpz_mul(product.denominator, a->denominator, b->denominator);
    for (int64_t m = 0; m < cells(a); m++)
        for (int64_t n = 0; mpz_sgn(a->f.c[m]) != 0 && n < cells(b); n++)
            if (mpz_sgn(b->f.c[n]) != 0)
                mpz_addmul(grid_at(&product.f, m % a->f.width + n % b->f.width,
                                   m / a->f.width + n / b->f.width),
                           a->f.c[m], b->f.c[n]);
    replace(a, &product);
    return true;
}

static void add_multiple(fraction *sum, const fraction *a, int sign)
{
    mpz_t factor;
    mpz_init(factor);
    mpz_divexact(factor, sum->denominator, a->denominator);
    mpz_mul_si(factor, factor, sign);
    for (int64_t n = 0; n < cells(a); n++)
        mpz_addmul(grid_at(&sum->f, n % a->f.width, n / a->f.width), a->f.c[n], factor);
    mpz_clear(factor);
}

static bool add(fraction *a, const fraction *b, int sign, evaluator *e)
{
    double bits = 0;
    measure(&bits, a);
    measure(&bits, b);
    if (!admit(bits, (double)(cells(a) + cells(b)), (double)(cells(a) + cells(b)), e))
        return false;
    fraction sum;
    fraction_init(&sum, a->f.width > b->f.width ? a->f.width : b->f.width,
                  a->f.height > b->f.height ? a->f.height : b->f.height);
    mpz_lcm(sum.denominator, a->denominator, b->denominator);
    add_multiple(&sum, a, 1);
    add_multiple(&sum, b, sign);
    replace(a, &sum);
    return true;
}

static bool exponentiate(fraction *a, const mpz_t exponent, const unknowns *u, evaluator *e)
{
    if (mpz_cmp_si(exponent, u->most_degree) > 0)
        return fail_degree(u, e);
    fraction power;
    fraction_init(&power, 1, 1);
    mpz_set_ui(power.f.c[0], 1);
    bool ok = true;
    for (int64_t i = mpz_get_si(exponent); ok && i > 0; i--)
        ok = multiply(&power, a, u, e);
    replace(a, &power);
    return ok;
}

/* A constant has one cell. */
static bool combine(fraction *a, const expr *item, fraction *b, const expr *whole,
                    const unknowns *u, evaluator *e)
{
    if (item->joint == OP_ADD || item->joint == OP_SUBTRACT)
        return add(a, b, item->joint == OP_ADD ? 1 : -1, e);
    if (item->joint == OP_MULTIPLY)
        return multiply(a, b, u, e);
    const bool is_constant = !has_unknown(item, u);
    if (is_constant && item->joint == OP_POWER && mpz_sgn(b->f.c[0]) >= 0 &&
        mpz_cmp_ui(b->denominator, 1) == 0)
        return exponentiate(a, b->f.c[0], u, e);
    if (!is_constant || item->joint != OP_DIVIDE)
        return fail_shape(whole, e);
    if (mpz_sgn(b->f.c[0]) == 0)
        return FAIL(e->failure, FAILURE_DOMAIN, "division by zero");
    mpz_swap(b->f.c[0], b->denominator);
    mpz_mul_si(b->f.c[0], b->f.c[0], mpz_sgn(b->denominator));
    mpz_abs(b->denominator, b->denominator);
    return multiply(a, b, u, e);
}

static bool evaluate_constant(fraction *out, const expr *n, evaluator *e)
{
    value v;
    number_view view;
    if (!evaluate(&v, n, e))
        return false;
    const bool ok = value_is_number(v) || fail_kind(v, "a coefficient", "a number", e->failure);
    if (ok) {
        mpz_set(out->f.c[0], mpq_numref(value_fraction(v, &view)));
        mpz_set(out->denominator, mpq_denref(value_fraction(v, &view)));
    }
    value_drop(v);
    return ok;
}

/* `out` must be cleared either way. */
static bool walk(fraction *out, const expr *n, const unknowns *u, evaluator *e)
{
    const bool is_compound = n->kind == EXPR_CHAIN || n->kind == EXPR_NEGATE;
    const bool is_constant = !has_unknown(n, u);
    if (is_constant || !is_compound) {
        fraction_init(out, 1 + is_letter(n, u->x, u->keeps_case),
                      1 + is_letter(n, u->y, u->keeps_case));
        mpz_set_ui(out->f.c[cells(out) - 1], 1);
        return (is_constant ? evaluate_constant(out, n, e)
                            : n->kind == EXPR_NAME || fail_shape(n, e)) ||
               evaluator_blame(e, n);
    }
    bool ok = walk(out, n->first, u, e);
    for (int64_t i = 0; n->kind == EXPR_NEGATE && i < cells(out); i++)
        mpz_neg(out->f.c[i], out->f.c[i]);
    for (const expr *item = n->first->next; ok && item != NULL; item = item->next) {
        fraction operand;
        ok = (walk(&operand, item, u, e) && combine(out, item, &operand, n, u, e)) ||
             evaluator_blame(e, n);
        fraction_clear(&operand);
    }
    return ok;
}

bool expand(expansion *out, const expr *typed, const unknowns *letters, evaluator *e)
{
    return expand_into(out, e->pool, typed, letters, e);
}

bool expand_into(expansion *out, pool *into, const expr *typed, const unknowns *letters,
                 evaluator *e)
{
    fraction a;
    const bool ok = walk(&a, typed, letters, e);
    if (ok) {
        mpz_t common;
        mpz_init_set(common, a.denominator);
        for (int64_t n = 0; n < cells(&a); n++)
            mpz_gcd(common, common, a.f.c[n]);
        for (int64_t n = 0; n < cells(&a); n++)
            mpz_divexact(a.f.c[n], a.f.c[n], common);
        mpz_divexact(common, a.denominator, common);
        *out = (expansion){grid_keep(into, &a.f), pool_integer(into, common)};
        mpz_clear(common);
    }
    fraction_clear(&a);
    return ok;
}
