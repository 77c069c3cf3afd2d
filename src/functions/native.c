#include "functions/native.h"

#include "lang/as_term.h"
#include "term/native.h"

enum { WORD_WORK = 32 };

/* On words there is no size to predict, except for a binomial coefficient. */
bool apply_native(value *out, const char *name, const value *arguments, size_t count, evaluator *e)
{
    const native *body = native_find(name);
    const value x = arguments[0];
    const value y = arguments[count - 1];
    if (x.kind != VALUE_WORD || y.kind != VALUE_WORD || body->growth == GROWTH_BINOMIAL)
        return evaluate_as_term(out, name, arguments, count, e);
    number_view left, right;
    mpz_t result;
    mpz_init(result);
    const bool ok =
        evaluator_spend(e, WORD_WORK) &&
        body->compute(result, value_integer(x, &left), value_integer(y, &right), e->job);
    if (ok)
        *out = value_take_integer(result);
    mpz_clear(result);
    return ok;
}
