#include "lang/plane_value.h"

#include <inttypes.h>

#include "base/memory.h"

enum { KEPT_DENOMINATOR, KEPT_LEFT, KEPT_RIGHT, KEPT_PARTS };

static value take_three(value first, value second, value third)
{
    value *parts = memory_new(3, sizeof *parts);
    parts[0] = first;
    parts[1] = second;
    parts[2] = third;
    return value_take_parts(VALUE_LIST, parts, 3);
}

static value value_of_polynomial(polynomial f)
{
    value *terms = memory_new(f.count, sizeof *terms);
    for (size_t n = 0; n < f.count; n++)
        terms[n] = take_three(value_of_word(f.items[n].i), value_of_word(f.items[n].j),
                              value_of_integer(f.items[n].c));
    return value_take_parts(VALUE_LIST, terms, f.count);
}

value plane_to_value(const plane_curve *C)
{
    return take_three(value_of_integer(C->denominator), value_of_polynomial(C->left),
                      value_of_polynomial(C->right));
}

static polynomial polynomial_of_value(pool *into, value terms)
{
    polynomial f = {0};
    for (size_t n = 0; n < terms.body->count; n++) {
        const value *parts = terms.body->parts[n].body->parts;
        number_view view;
        LIST_ADD(into, f,
                 (polynomial_term){parts[0].word, parts[1].word,
                                   pool_integer(into, value_integer(parts[2], &view))});
    }
    return f;
}

const plane_curve *plane_of_value(pool *into, value kept)
{
    number_view view;
    const value *parts = kept.body->parts;
    return plane_of_sides(into, polynomial_of_value(into, parts[KEPT_LEFT]),
                          polynomial_of_value(into, parts[KEPT_RIGHT]),
                          value_integer(parts[KEPT_DENOMINATOR], &view));
}

const plane_curve *plane_of_state(pool *into, const state *s)
{
    const value kept = s->symbols[SYMBOL_PLANE].value;
    const bool has_both = s->symbols[CURVE_A4].value.kind != VALUE_NONE &&
                          s->symbols[CURVE_A6].value.kind != VALUE_NONE;
    return kept.kind == VALUE_NONE || has_both ? NULL : plane_of_value(into, kept);
}

static void write_power(text *out, bool *first, char letter, int64_t exponent)
{
    if (exponent > 0)
        text_addf(out, "%s%c", *first ? "" : "*", letter);
    if (exponent > 1)
        text_addf(out, "^%" PRId64, exponent);
    *first = *first && exponent == 0;
}

static void write_quotient(text *out, polynomial f, const mpz_t divisor)
{
    mpz_t c;
    mpz_init(c);
    EACH (polynomial_term, t, f) {
        mpz_divexact(c, t->c, divisor);
        text_add(out, mpz_sgn(c) < 0 ? (t == f.items ? "-" : " - ") : (t == f.items ? "" : " + "));
        mpz_abs(c, c);
        bool first = mpz_cmp_ui(c, 1) == 0 && t->i + t->j > 0;
        if (!first)
            text_add_mpz(out, c, 10);
        write_power(out, &first, 'x', t->i);
        write_power(out, &first, 'y', t->j);
    }
    text_add(out, f.count == 0 ? "0" : "");
    mpz_clear(c);
}

/* In lowest terms. Read back, the two sides have the same least common denominator. */
static void write_side(text *out, polynomial side, const mpz_t denominator)
{
    mpz_t common, below;
    mpz_init_set(common, denominator);
    mpz_init(below);
    EACH (polynomial_term, t, side)
        mpz_gcd(common, common, t->c);
    mpz_divexact(below, denominator, common);
    const bool is_whole = mpz_cmp_ui(below, 1) == 0;
    const bool is_bracketed = !is_whole && side.count > 1;
    text_add(out, is_bracketed ? "(" : "");
    write_quotient(out, side, common);
    text_add(out, is_bracketed ? ")" : "");
    if (!is_whole) {
        text_add(out, "/");
        text_add_mpz(out, below, 10);
    }
    mpz_clears(common, below, NULL);
}

void plane_write(text *out, const plane_curve *C)
{
    write_side(out, C->left, C->denominator);
    text_add(out, " = ");
    write_side(out, C->right, C->denominator);
}
