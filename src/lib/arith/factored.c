#include "arith/factored.h"

#include <string.h>

#include "arith/factor.h"

factored factored_quickly(pool *into, const mpz_t n)
{
    factored out = {0};
    factorization f;
    factorization_init(&f, n);
    factor_quickly(&f);
    for (size_t i = 0; i < f.count; i++)
        LIST_ADD(into, out.powers,
                 (prime_power){pool_integer(into, f.factors[i].prime), f.factors[i].exponent});
    if (mpz_cmp_ui(f.rest, 1) > 0)
        out.rest = (cofactor){pool_integer(into, f.rest), f.is_composite};
    factorization_clear(&f);
    return out;
}

phrase cofactor_phrase(cofactor rest)
{
    const char *mark = rest.is_composite ? "composite" : "not factored";
    const phrase number = brief(rest.value);
    const int length = (int)strlen(number.text);
    if (number.text[length - 1] == ')') /* it was shortened, and ends with its length */
        return brief_format("%.*s, %s)", length - 1, number.text, mark);
    return brief_format("%s (%s)", number.text, mark);
}

void factored_write(text *out, const factored *f)
{
    const char *joint = "";
    EACH (prime_power, power, f->powers) {
        text_addf(out, "%s%s", joint, brief_power(power->p, (uint64_t)power->exponent).text);
        joint = "·";
    }
    if (f->rest.value != NULL)
        text_addf(out, "%s%s", joint, cofactor_phrase(f->rest).text);
    else if (f->powers.count == 0)
        text_add(out, "1");
}
