#include "arith/product.h"
#include <string.h>

#include "arith/valuation.h"
#include "explain/explain.h"
#include "explain/groups.h"
#include "explain/roots.h"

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

static void add_group_part(text *out, void (*part)(speaker *, task_list), const explanation *of)
{
    speaker w = {.pool = pool_new()};
    part(&w, of->tasks);
    text_add(out, text_view(&w.words));
    text_clear(&w.words);
    pool_release(w.pool);
}

void explain_title(text *out, const explanation *of)
{
    static const char *const openings[][2] = {
        [OF_COUNT] = {"Why $", ""},
        [OF_LOCAL] = {"The reduction of $", "$ at "},
        [OF_SERIES] = {"The counts of $", "$ modulo every power of "},
        [OF_CURVE] = {"The invariants of $", "$"}};
    if (of->topic == OF_ROOTS) {
        tell_roots_title(out, of);
        return;
    }
    if (of->topic == OF_GROUP) {
        add_group_part(out, tell_task_title, of);
        return;
    }
    const canvas c = {out, &(style){.digits = SENTENCE_DIGITS}};
    put(&c, openings[of->topic][0]);
    put_curve_of(&c, &of->subject);
    put(&c, openings[of->topic][1]);
    if (of->topic == OF_COUNT)
        put_count(&c, of);
    else if (of->subject.p != NULL)
        put_number(&c, of->subject.p);
}

static bool steps_say(told_list steps, const char *word)
{
    EACH (told, t, steps)
        if (strstr(t->wording, word) != NULL)
            return true;
    return false;
}

/* Only the words that the steps use are defined. */
static void tell_words(speaker *w, const explanation *of)
{
    const told_list steps = explain_steps(w->pool, of);
    if (steps_say(steps, "smooth") || steps_say(steps, "singular"))
        tell(w, "A solution mod $p$ is singular if both partial derivatives of the equation are 0 "
                "there. Otherwise it is smooth. ");
    if (steps_say(steps, "above ") || steps_say(steps, "Above "))
        tell(w, "A solution mod $p^k$ lies above a solution mod $p$ if the two are congruent mod "
                "$p$. ");
}

static void tell_coefficients(speaker *w, const count_subject *subject)
{
    if (subject->plane != NULL) {
        tell(w, "The equation says that $f = %s$ is 0. ", plane_text(w, subject->plane->f));
        return;
    }
    const integer_list equation = equation_of(w, subject->coefficients);
    if (is_short_equation(equation))
        tell(w, "This is $y² = x³ + Ax + B$ with $A = %s$ and $B = %s$. ",
             number(w, equation.items[X1]), number(w, equation.items[ONE]));
}

void explain_letters(text *out, const explanation *of)
{
    if (of->topic == OF_ROOTS) {
        tell_roots_letters(out, of);
        return;
    }
    if (of->topic == OF_GROUP) {
        add_group_part(out, tell_task_letters, of);
        return;
    }
    speaker w = {.pool = pool_new()};
    tell_coefficients(&w, &of->subject);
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
        tell_words(&w, of);
    text_addf(out, "%.*s", (int)w.words.length - (w.words.length > 0), text_view(&w.words));
    text_clear(&w.words);
    pool_release(w.pool);
}
