#include "render/fill.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "render/notation.h"

enum { SENTENCE_DIGITS = 40 };

static const record *field_at(const record *step, const char *name)
{
    const size_t length = strcspn(name, ".:-=?}");
    const record *field = record_get(step, brief_format("%.*s", (int)length, name).text);
    return name[length] == '.' ? field_at(field, name + length + 1) : field;
}

/* Cut down to a word, which is enough to tell small values apart. */
static int64_t small_value(const record *field)
{
    if (field == NULL || field->type != RECORD_BIG)
        return field != NULL ? field->as.small : 0;
    return mpz_fits_slong_p(field->as.big) ? mpz_get_si(field->as.big) : INT64_MAX;
}

static void put_field(const canvas *c, const record *field)
{
    if (field == NULL)
        put(c, "∞");
    else if (field->type == RECORD_BIG)
        put_number(c, field->as.big);
    else if (field->type == RECORD_OBJECT)
        put_form_value(c, field);
    else if (field->type == RECORD_TEXT)
        put(c, field->as.string);
    else
        say(c, "%" PRId64, field->as.small);
}

static void put_list(const canvas *c, const record *list, char joint)
{
    RECORD_EACH (item, list) {
        if (joint == '*' && item->type == RECORD_OBJECT)
            put_form(c, item);
        else
            put_field(c, item);
        put(c, item->next == NULL ? "" : joint == ',' ? ", " : joint == '+' ? " + " : "·");
    }
}

/* With the root nearest to zero. */
static void put_root_factor(const canvas *c, char variable, const mpz_t root, const mpz_t p)
{
    mpz_t constant;
    mpz_init(constant);
    mpz_sub(constant, p, root);
    if (mpz_cmp(root, constant) < 0)
        mpz_neg(constant, root);
    bool first = false;
    say(c, "(%c", variable);
    put_monomial(c, &first, constant, "");
    put(c, ")");
    mpz_clear(constant);
}

/* From "x:a:b". */
static void put_cubic(const canvas *c, const char *names, const record *step)
{
    bool first = false;
    say(c, "%c³", names[0]);
    put_monomial(c, &first, field_at(step, names + 2)->as.big, (const char[]){names[0], '\0'});
    put_monomial(c, &first, field_at(step, names + 4)->as.big, "");
}

static bool put_descent_part(const canvas *c, const char *name, const record *step)
{
    const record *exponents = record_get(step, "substitution");
    mpz_srcptr p = record_big(step, "p");
    if (starts_with(name, "congruence}")) {
        put_congruence(c, record_get(step, "congruence"));
        put(c, "  (mod ");
        put_power(c, p, record_small(step, "k"));
        put(c, ")");
    } else if (starts_with(name, "substitution}")) {
        put(c, "x = ");
        put_power(c, p, record_at(exponents, 0)->as.small);
        put(c, "X, y = ");
        put_power(c, p, record_at(exponents, 1)->as.small);
        put(c, "Y");
    } else if (starts_with(name, "divisor}")) {
        put_power(c, p, record_at(exponents, 2)->as.small);
    } else {
        return false;
    }
    return true;
}

static void put_placeholder(const canvas *c, const char *name, const record *step)
{
    const record *field = field_at(step, name + 1);
    if (*name == '^') {
        put_power(c, record_big(step, "p"),
                  small_value(field) - (name[strcspn(name, "-}")] == '-'));
    } else if (*name == '#') {
        put(c, brief_grouped(field->as.big).text);
    } else if (*name == '\'') {
        put(c, brief_raised((uint64_t)small_value(field)).text);
    } else if (*name == '_') {
        put(c, brief_lowered((uint64_t)small_value(field)).text);
    } else if (starts_with(name, "±")) {
        put(c, small_value(field_at(step, name + strlen("±"))) > 0 ? "+1" : "−1");
    } else if (*name == ')' || *name == '$') {
        const bool bracketed = *name == ')' && mpz_sgn(field->as.big) < 0;
        put(c, bracketed ? "(" : "");
        put_field(c, field);
        put(c, bracketed ? ")" : "");
    } else if (*name == '=') {
        put_form_and_value(c, field);
    } else if (strchr(",+*", *name) != NULL) {
        put_list(c, field, *name);
    } else if (*name == '(') {
        put_root_factor(c, name[1], field_at(step, name + 3)->as.big, record_big(step, "p"));
    } else if (starts_with(name, "cubic ")) {
        put_cubic(c, name + strlen("cubic "), step);
    } else if (!put_descent_part(c, name, step)) {
        put_field(c, field_at(step, name));
    }
}

static bool holds(const char *condition, const record *step)
{
    if (*condition == '!')
        return field_at(step, condition + 1) == NULL;
    const int64_t value = small_value(field_at(step, condition));
    const char *sign = condition + strcspn(condition, "=?");
    return *sign == '=' ? value == strtol(sign + 1, NULL, 10) : value != 0;
}

/* Goes up to the end of a choice, and writes only if `c` is not NULL. */
static const char *fill_part(const canvas *c, const char *at, const record *step)
{
    while (*at != '\0' && *at != '|' && *at != ']') {
        if (*at == '[') {
            const bool yes = holds(at + 1, step);
            at = fill_part(yes ? c : NULL, strchr(at, '?') + 1, step);
            at = fill_part(yes ? NULL : c, at + 1, step);
        } else if (*at == '{') {
            if (c != NULL)
                put_placeholder(c, at + 1, step);
            at = strchr(at, '}');
        } else if (c != NULL) {
            text_add_char(c->out, *at);
        }
        at++;
    }
    return at;
}

void fill(text *out, const char *sentence, const record *step)
{
    fill_part(&(canvas){out, &(style){.digits = SENTENCE_DIGITS}}, sentence, step);
}
