#include "arith/valuation.h"
#include "explain/explain.h"
#include "explain/subjects.h"

enum { TITLE_DIGITS = 40 };

static void put_count(const canvas *c, const explanation *of)
{
    const bool is_trace = of->subject.question == QUESTION_TRACE;
    put(c, is_trace ? "$ has the trace $" : "$ has $");
    put_number(c, of->value);
    put(c, is_trace                        ? "$ "
           : mpz_cmp_ui(of->value, 1) == 0 ? "$ affine solution "
                                           : "$ affine solutions ");
    if (is_trace) {
        put(c, "at ");
        put_number(c, of->subject.p);
    } else {
        put_domain(c, &of->subject);
    }
}

void explain_title(text *out, const explanation *of)
{
    static const char *const openings[][2] = {
        [OF_COUNT] = {"Why $", ""},
        [OF_LOCAL] = {"The reduction of $", "$ at "},
        [OF_SERIES] = {"The counts of $", "$ modulo every power of "},
        [OF_CURVE] = {"The invariants of $", "$"}};
    const canvas c = {out, &(style){.digits = TITLE_DIGITS}};
    put(&c, openings[of->topic][0]);
    put_equation(&c, of->subject.coefficients);
    put(&c, openings[of->topic][1]);
    if (of->topic == OF_COUNT)
        put_count(&c, of);
    else if (of->subject.p != NULL)
        put_number(&c, of->subject.p);
}

static bool lifts(const explanation *of)
{
    bool has_square = of->subject.question == QUESTION_LIFT && of->subject.k > 1;
    if (of->subject.question == QUESTION_RING)
        EACH (mpz_srcptr, p, of->primes)
            has_square = has_square || valuation(of->subject.modulus, *p) > 1;
    return has_square;
}

void explain_letters(text *out, const explanation *of)
{
    speaker w = {.pool = pool_new()};
    const integer_list equation = equation_of(&w, of->subject.coefficients);
    if (is_short_equation(equation))
        tell(&w, "This is $y² = x³ + Ax + B$ with $A = %s$ and $B = %s$. ",
             number(&w, equation.items[X1]), number(&w, equation.items[ONE]));
    w.at.p = of->primes.count == 1 ? of->primes.items[0] : NULL;
    if (w.at.p != NULL) {
        const int64_t k =
            of->subject.p != NULL ? of->subject.k : valuation(of->subject.modulus, w.at.p);
        tell(&w, "The prime is $p = %s$", the_prime(&w));
        if (of->topic == OF_COUNT && of->subject.question != QUESTION_TRACE)
            tell(&w, ", and the exponent is $k = %s$", small(&w, k));
        tell(&w, ". ");
    }
    if (of->topic == OF_COUNT || of->topic == OF_SERIES)
        tell(&w, "A solution modulo a prime is smooth if a partial derivative of the equation is "
                 "not 0 there, and singular otherwise. ");
    if (of->topic == OF_COUNT && lifts(of))
        tell(&w, "The solutions above it are those modulo a higher power that reduce to it. ");
    text_addf(out, "%.*s", (int)w.words.length - (w.words.length > 0), text_view(&w.words));
    text_clear(&w.words);
    pool_release(w.pool);
}
