#include "render/tree_labels.h"

#include <string.h>

#include "arith/valuation.h"

enum { LARGEST_WRITTEN_PRIME = 997, NARROW_WIDTH = 60 };

bool tree_is_written_out(const mpz_t p)
{
    return mpz_cmp_ui(p, LARGEST_WRITTEN_PRIME) <= 0;
}

phrase tree_power_phrase(const mpz_t p, int64_t k)
{
    return tree_is_written_out(p)
               ? brief_power(p, (uint64_t)k)
               : brief_format("p%s", k > 1 ? brief_raised((uint64_t)k).text : "");
}

/* A positive n as a polynomial in p, such as p²−p. On a Weierstrass equation only the trace makes a
 * coefficient long. */
static phrase polynomial_phrase(const mpz_t n, const mpz_t p, bool has_trace)
{
    phrase sum = {""};
    mpz_t rest, digit;
    mpz_init_set(rest, n);
    mpz_init(digit);
    for (int64_t e = 0; mpz_sgn(rest) != 0; e++) {
        mpz_fdiv_qr(rest, digit, rest, p);
        mpz_mul_2exp(digit, digit, 1);
        const bool is_negative = mpz_cmp(digit, p) > 0;
        mpz_fdiv_q_2exp(digit, digit, 1);
        if (is_negative) {
            mpz_sub(digit, p, digit);
            mpz_add_ui(rest, rest, 1);
        }
        const char *sign = is_negative ? "−" : mpz_sgn(rest) != 0 ? "+" : "";
        if (has_trace && e == 0 && has_more_digits(digit, TREE_TRACE_DIGITS))
            sum = brief_format("−a_p");
        else if (mpz_sgn(digit) != 0)
            sum = brief_format("%s%s%s%s", sign,
                               e > 0 && mpz_cmp_ui(digit, 1) == 0 ? "" : brief(digit).text,
                               e > 0 ? tree_power_phrase(p, e).text : "", sum.text);
    }
    mpz_clears(rest, digit, NULL);
    return sum;
}

phrase tree_times_phrase(const mpz_t n, const tree_labels *l)
{
    return tree_is_written_out(l->p) ? brief(n) : polynomial_phrase(n, l->p, l->has_trace);
}

/* The number itself if it has few digits, and otherwise as c·p^e. */
static phrase count_phrase(const mpz_t n, const tree_labels *l, size_t digits)
{
    const mpz_srcptr p = l->p;
    const phrase whole = brief(n);
    if (strlen(whole.text) <= digits)
        return whole;
    mpz_t unit;
    mpz_init(unit);
    const int64_t e = (int64_t)mpz_remove(unit, n, p);
    phrase form = tree_times_phrase(unit, l);
    const bool is_sum = strchr(form.text, '+') != NULL || strstr(form.text, "−") != NULL;
    if (e > 0 && mpz_cmp_ui(unit, 1) == 0)
        form = tree_power_phrase(p, e);
    else if (e > 0)
        form = brief_format(is_sum ? "(%s)·%s" : "%s·%s", form.text, tree_power_phrase(p, e).text);
    mpz_clear(unit);
    return form;
}

phrase tree_level_count(const canvas *c, const tree_labels *l, const tree_level *level)
{
    const bool is_narrow = c->style->width > 0 && c->style->width < NARROW_WIDTH;
    return count_phrase(level->solutions, l, is_narrow ? 6 : 10);
}

phrase tree_fate_phrase(lift_fate fate, const mpz_t p)
{
    if (fate == LIFTS_NONE)
        return brief_format("singular: it does not lift, and dies");
    if (fate == LIFTS_P)
        return brief_format("smooth: it lifts to %s solutions", tree_power_phrase(p, 1).text);
    const phrase square = tree_is_written_out(p)
                              ? brief_format("%lu", mpz_get_ui(p) * mpz_get_ui(p))
                              : tree_power_phrase(p, 2);
    return brief_format("singular: it lifts to %s solutions", square.text);
}
