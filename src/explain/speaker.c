#include "explain/speaker.h"

enum { SENTENCE_DIGITS = 40 };

static const style SENTENCE = {.digits = SENTENCE_DIGITS};

void tell(const speaker *w, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(w->out, format, arguments);
    va_end(arguments);
}

/* A part is written on a canvas of its own, and then moved to the pool. */
#define NEW_PART (&(canvas){&(text){0}, &SENTENCE})

static const char *keep(const speaker *w, const canvas *part)
{
    const char *kept = pool_text(w->pool, text_view(part->out), part->out->length);
    text_clear(part->out);
    return kept;
}

const char *number(const speaker *w, mpz_srcptr z)
{
    const canvas *c = NEW_PART;
    if (z != NULL)
        put_number(c, z);
    else
        put(c, "…");
    return keep(w, c);
}

const char *small(const speaker *w, int64_t n)
{
    return pool_format(w->pool, "%s", valuation_phrase(n).text);
}

const char *bracketed(const speaker *w, mpz_srcptr z)
{
    return mpz_sgn(z) < 0 ? pool_format(w->pool, "(%s)", number(w, z)) : number(w, z);
}

const char *grouped(const speaker *w, mpz_srcptr z)
{
    return pool_format(w->pool, "%s", brief_grouped(z).text);
}

const char *raised(const speaker *w, int64_t n)
{
    return pool_format(w->pool, "%s", brief_raised((uint64_t)n).text);
}

const char *lowered(const speaker *w, int64_t n)
{
    return pool_format(w->pool, "%s", brief_lowered((uint64_t)n).text);
}

const char *joined(const speaker *w, integer_list list, const char *joint)
{
    const canvas *c = NEW_PART;
    for (size_t i = 0; i < list.count; i++) {
        put(c, i > 0 ? joint : "");
        put_number(c, list.items[i]);
    }
    return keep(w, c);
}

const char *the_prime(const speaker *w)
{
    return number(w, w->step->p);
}

const char *power(const speaker *w, int64_t e)
{
    const canvas *c = NEW_PART;
    put_power(c, w->step->p, e);
    return keep(w, c);
}

const char *as_form(const speaker *w, const amount_form *a)
{
    const canvas *c = NEW_PART;
    put_form(c, a);
    return keep(w, c);
}

const char *as_value(const speaker *w, const amount_form *a)
{
    const canvas *c = NEW_PART;
    put_form_value(c, a);
    return keep(w, c);
}

const char *worked_out(const speaker *w, const amount_form *a)
{
    const canvas *c = NEW_PART;
    put_form_and_value(c, a);
    return keep(w, c);
}

const char *root_factor(const speaker *w, char variable, mpz_srcptr root)
{
    const canvas *c = NEW_PART;
    mpz_t constant;
    mpz_init(constant);
    mpz_sub(constant, w->step->p, root);
    if (mpz_cmp(root, constant) < 0)
        mpz_neg(constant, root);
    bool first = false;
    say(c, "(%c", variable);
    put_monomial(c, &first, constant, "");
    put(c, ")");
    mpz_clear(constant);
    return keep(w, c);
}

const char *depressed_cubic(const speaker *w, char variable, mpz_srcptr a, mpz_srcptr b)
{
    const canvas *c = NEW_PART;
    bool first = false;
    say(c, "%c³", variable);
    put_monomial(c, &first, a, (const char[]){variable, '\0'});
    put_monomial(c, &first, b, "");
    return keep(w, c);
}

const char *congruence(const speaker *w)
{
    const canvas *c = NEW_PART;
    put_congruence(c, w->step->congruence->coefficients);
    say(c, "  (mod %s)", power(w, w->step->k));
    return keep(w, c);
}
