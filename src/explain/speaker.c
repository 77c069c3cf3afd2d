#include "explain/speaker.h"

#include "arith/valuation.h"

void tell(speaker *w, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&w->words, format, arguments);
    va_end(arguments);
}

void tell_pointer(speaker *w, const char *words)
{
    text_add(&w->words, words);
    w->pointer = words;
}

told *conclude(speaker *w, const char *rule, opener *open)
{
    const char *number = pool_format(w->pool, "%s%s%zu", w->parent != NULL ? w->parent : "",
                                     w->parent != NULL ? "." : "", w->steps.count + 1);
    LIST_ADD(w->pool, w->steps,
             (told){number, pool_text(w->pool, text_view(&w->words), w->words.length), rule,
                    .pointer = w->pointer, .opens = open != NULL, .open = open, .at = w->at});
    text_clear(&w->words);
    w->words = (text){0};
    w->pointer = NULL;
    return &w->steps.items[w->steps.count - 1];
}

told *conclude_plainly(speaker *w)
{
    return conclude(w, "Arithmetic", NULL);
}

void state_count(const speaker *w, told *t, int64_t k, amount_form solutions)
{
    t->claim = POOL_COPY(w->pool, claim, w->at.equation, w->at.p, k, solutions, w->at.f);
}

const char *keep_part(const speaker *w, const canvas *part)
{
    const char *kept = pool_text(w->pool, text_view(part->out), part->out->length);
    text_clear(part->out);
    return kept;
}

const char *number(const speaker *w, mpz_srcptr z)
{
    const canvas *c = NEW_PART;
    bool first = true;
    if (z != NULL && mpz_sgn(z) != 0)
        put_monomial(c, &first, z, "");
    else
        put(c, z != NULL ? "0" : "…");
    return keep_part(w, c);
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
        say(c, "%s%s", i > 0 ? joint : "", number(w, list.items[i]));
    }
    return keep_part(w, c);
}

const char *so_many(const speaker *w, mpz_srcptr count, const char *thing)
{
    return pool_format(w->pool, "%s %s%s", mpz_sgn(count) != 0 ? number(w, count) : "no", thing,
                       plural(mpz_cmp_ui(count, 1) == 0));
}

const char *so_few(const speaker *w, int64_t count, const char *thing)
{
    return so_many(w, pool_word(w->pool, count), thing);
}

const char *the_prime(const speaker *w)
{
    return number(w, w->at.p);
}

const char *power(const speaker *w, int64_t e)
{
    const canvas *c = NEW_PART;
    put_power(c, w->at.p, e);
    return keep_part(w, c);
}

const char *power_times(const speaker *w, int64_t e)
{
    return e == 0 ? "" : power(w, e);
}

const char *as_form(const speaker *w, const amount_form *a)
{
    const canvas *c = NEW_PART;
    put_form(c, a);
    return keep_part(w, c);
}

const char *as_value(const speaker *w, const amount_form *a)
{
    const canvas *c = NEW_PART;
    put_form_value(c, a);
    return keep_part(w, c);
}

const char *worked_out(const speaker *w, const amount_form *a)
{
    const canvas *c = NEW_PART;
    put_form_and_value(c, a);
    return keep_part(w, c);
}

const char *with_valuation(const speaker *w, mpz_srcptr z)
{
    const int64_t e = valuation(z, w->at.p);
    if (e == 0 || e == VALUATION_INFINITE || mpz_cmpabs(z, w->at.p) == 0)
        return number(w, z);
    mpz_t unit;
    mpz_init(unit);
    valuation_shift(unit, z, w->at.p, -e);
    mpz_abs(unit, unit);
    const bool is_power = mpz_cmp_ui(unit, 1) == 0;
    const char *written =
        pool_format(w->pool, "%s = %s%s%s%s", number(w, z), mpz_sgn(z) < 0 ? "−" : "", power(w, e),
                    is_power ? "" : "·", is_power ? "" : number(w, unit));
    mpz_clear(unit);
    return written;
}

static const char *name_at(const speaker *w, char letter, int32_t level)
{
    return pool_format(w->pool, "%c%s", level == 0 ? letter : letter - 'a' + 'A',
                       level > 1 ? lowered(w, level) : "");
}

const char *x_name(const speaker *w)
{
    return name_at(w, 'x', w->at.x_level);
}

const char *y_name(const speaker *w)
{
    return name_at(w, 'y', w->at.y_level);
}

const char *marks(const speaker *w)
{
    return w->at.scalings == 0 ? "" : w->at.scalings == 1 ? "′" : "′′";
}
