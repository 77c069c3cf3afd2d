#include "functions/offers.h"

#include <string.h>

#include "arith/factor.h"
#include "arith/pari_bridge.h"
#include "base/bounds.h"
#include "lang/advice.h"
#include "lang/current.h"
#include "lang/evaluate.h"
#include "lang/grammar.h"
#include "lang/written.h"
#include "lift/series.h"

enum {
    USUAL_PRIME = 5,
    WORD_PRIME_BITS = 62,
    QUICK_PLANE_PRIME = 1000,
    QUICK_CURVE_BITS = 1 << 14,
    OFFERED_EXPONENT = 10000
};

static bool asks(const expr *call, const char *name)
{
    const command *c = call->meaning;
    return strcmp(call->kind == EXPR_CALL ? call->name : c->name, name) == 0;
}

static bool takes_exponent(const expr *call)
{
    return asks(call, "lift") || asks(call, "tree");
}

static bool names_curve(const expr *call)
{
    return !asks(call, "example") && expr_count_children(call) == (takes_exponent(call) ? 3 : 2);
}

/* Whether a line of its own would be about the same curve and the same numbers as the call. */
static bool stands_alone(const expr *call, const evaluator *e)
{
    return e->sweep == NULL && e->inside == NULL && (call == NULL || !names_curve(call));
}

/* The tree's value, or none. The failure that is being told stays as it is. */
static value peek(const expr *n, evaluator *e)
{
    const failure told = *e->failure;
    const caret place = *e->caret;
    value v;
    const bool ok = evaluate(&v, n, e);
    *e->failure = told;
    *e->caret = place;
    return ok ? value_keep(e->pool, v) : (value){0};
}

/* False if some prime of n is not found in a blink. The factorization must be cleared either way.
 */
static bool factor_at_once(factorization *f, const mpz_t n)
{
    factorization_init(f, n);
    if (mpz_sizeinbase(n, 2) <= BOUND_PRIME_BITS)
        factor_quickly(f);
    return mpz_cmp_ui(f->rest, 1) == 0;
}

bool formulas_reach(const mpz_t n)
{
    if (mpz_sizeinbase(n, 2) <= (pari_is_linked() ? BOUND_SIEVE_BITS : WORD_PRIME_BITS))
        return true;
    factorization f;
    const bool result =
        factor_at_once(&f, n) && mpz_sizeinbase(f.factors[f.count - 1].prime, 2) <=
                                     (pari_is_linked() ? BOUND_SEA_BITS : WORD_PRIME_BITS);
    factorization_clear(&f);
    return result;
}

/* n in full: its digits, or if they are many, its prime powers. NULL if it may not be countable. */
static const char *spell(const mpz_t n, evaluator *e)
{
    if (mpz_sgn(n) <= 0 || !formulas_reach(n))
        return NULL;
    if (!has_more_digits(n, BRIEF_DIGITS))
        return pool_format(e->pool, "%s", brief(n).text);
    factorization f;
    text product = {0};
    factor_at_once(&f, n);
    for (size_t i = 0; i < f.count; i++) {
        text_add(&product, i > 0 ? "*" : "");
        text_add_mpz(&product, f.factors[i].prime, 10);
        if (f.factors[i].exponent > 1)
            text_addf(&product, "^%lld", (long long)f.factors[i].exponent);
    }
    const char *result = pool_format(e->pool, "%s", text_view(&product));
    text_clear(&product);
    factorization_clear(&f);
    return result;
}

/* The least prime of n >= 2, or NULL. */
static mpz_srcptr least_prime(bool *is_only, const mpz_t n, evaluator *e)
{
    factorization f;
    *is_only = factor_at_once(&f, n) && f.count == 1;
    mpz_srcptr least = f.count > 0 ? pool_integer(e->pool, f.factors[0].prime) : NULL;
    factorization_clear(&f);
    return least;
}

/* As advice_curve(), for a command that takes a plane curve too. */
static const char *any_curve(evaluator *e)
{
    return current_plane(e) != NULL ? "" : advice_curve(e);
}

static bool series_would_answer(const mpz_t p, evaluator *e)
{
    if (*any_curve(e) != '\0')
        return true;
    const failure told = *e->failure;
    const plane_curve *C = current_plane(e);
    if (C != NULL) { /* only the descent can tell whether it repeats */
        poincare_series series;
        const bool answers = mpz_cmp_ui(p, QUICK_PLANE_PRIME) <= 0 &&
                             current_check_denominator(C, p, e->failure) &&
                             series_of_polynomial(&series, e->pool, C->f, p, e->job);
        *e->failure = told;
        return answers;
    }
    const curve *E = current_curve(e);
    *e->failure = told;
    return E != NULL && curve_bits(E) <= QUICK_CURVE_BITS && series_reaches(E, p);
}

/* Whether the failure is one of a composite, and a line could be offered for it. */
static bool begin_composite(const expr *typed, const expr *call, evaluator *e)
{
    evaluator_point_at(e, typed);
    if (e->failure->reason != REASON_COMPOSITE)
        return false;
    if (e->sweep != NULL)
        failure_append(e->failure, "; the primes of a range are primes(LO..HI)");
    return stands_alone(call, e);
}

/* What a count that is offered ends with, as the session's method may not reach it. */
static const char *by_formula(const evaluator *e)
{
    const method usual = e->state->settings.method;
    return usual == METHOD_AUTO || usual == METHOD_FORMULA ? "" : " by formula";
}

static const char ANY_MODULUS[] = "count takes any modulus";

bool offer_ring(const mpz_t n, const expr *typed, evaluator *e)
{
    const char *modulus = begin_composite(typed, NULL, e) ? spell(n, e) : NULL;
    return modulus != NULL && advice_offer(e, ANY_MODULUS, "try: %scount mod %s%s", any_curve(e),
                                           modulus, by_formula(e));
}

static bool is_modest(value k)
{
    return k.kind == VALUE_WORD && k.word >= 0 && k.word <= OFFERED_EXPONENT;
}

static bool is_modest_range(value k)
{
    return k.kind == VALUE_RANGE && is_modest(k.body->parts[RANGE_LOW]) &&
           is_modest(k.body->parts[RANGE_HIGH]) &&
           k.body->parts[RANGE_LOW].word <= k.body->parts[RANGE_HIGH].word;
}

static value exponent_of(const expr *call, evaluator *e)
{
    const expr *typed = form_operand(call, 0);
    return typed != NULL ? peek(typed, e) : evaluator_variable(e, SYMBOL_K);
}

static bool offer_ring_of_power(const mpz_t n, const expr *call, evaluator *e)
{
    const value k = exponent_of(call, e);
    const char *base = mpz_size(n) == 1 ? spell(n, e) : NULL;
    if (base != NULL && is_modest(k))
        return advice_offer(e, ANY_MODULUS, "try: %scount mod %s^%s%s", any_curve(e), base,
                            value_brief(k).text, by_formula(e));
    if (base != NULL && is_modest_range(k))
        return advice_offer(e, ANY_MODULUS, "try: %scount mod %s^k%s for k in %s..%s", any_curve(e),
                            base, by_formula(e), value_brief(k.body->parts[RANGE_LOW]).text,
                            value_brief(k.body->parts[RANGE_HIGH]).text);
    return offer_ring(n, NULL, e);
}

bool offer_for_composite(const mpz_t n, const expr *typed, const expr *call, evaluator *e)
{
    if (!begin_composite(typed, call, e) || mpz_sgn(n) <= 0)
        return false;
    if (takes_exponent(call))
        return offer_ring_of_power(n, call, e);
    bool is_power = false;
    mpz_srcptr p = mpz_cmp_ui(n, 1) > 0 ? least_prime(&is_power, n, e) : NULL;
    const char *prime = p != NULL ? spell(p, e) : NULL;
    if (prime != NULL && is_power && asks(call, "trace"))
        return advice_offer(e, "count over takes the field of that size",
                            "for the field of that size, try: %scount over GF(%s)%s", any_curve(e),
                            spell(n, e), by_formula(e));
    if (prime != NULL &&
        (asks(call, "local") || (asks(call, "series") && series_would_answer(p, e))))
        return advice_offer(e, NULL, "for one of its primes, try: %s%s %s",
                            asks(call, "local") ? advice_curve(e) : any_curve(e),
                            asks(call, "local") ? "local" : "series", prime);
    return !asks(call, "example") && offer_ring(n, NULL, e);
}

bool offer_count(const mpz_t n, evaluator *e)
{
    static const char in_words[] = "count gives their number without a list";
    const char *modulus = spell(n, e);
    if (modulus != NULL)
        return advice_offer(e, in_words, "to count them without a list, try: count mod %s%s",
                            modulus, by_formula(e));
    failure_append(e->failure, "; %s", in_words);
    return false;
}

bool offer_series(const mpz_t p, const expr *call, evaluator *e)
{
    static const char in_words[] = "series gives the count as a formula in the exponent";
    const char *prime = stands_alone(call, e) ? spell(p, e) : NULL;
    if (prime == NULL)
        failure_append(e->failure, "; %s", in_words);
    return prime != NULL && series_would_answer(p, e) &&
           advice_offer(e, in_words, "for a formula in the exponent, try: %sseries %s",
                        any_curve(e), prime);
}

/* The first variable in plain arithmetic that has no value, or NULL. */
static const expr *find_unset(const expr *n, const evaluator *e)
{
    if (n->kind == EXPR_NAME)
        return evaluator_place(e, n)->kind == VALUE_NONE ? n : NULL;
    const expr *found = NULL;
    if (n->kind == EXPR_CHAIN || n->kind == EXPR_NEGATE || form_is(n, FORM_RANGE))
        for (const expr *operand = n->first; operand != NULL && found == NULL;
             operand = operand->next)
            found = find_unset(operand, e);
    return found;
}

/* Whether that is what has failed. A guess at a slip of the pen then makes way for the offer. */
static bool is_open(const expr *exponent, const expr *call, evaluator *e)
{
    if (find_unset(exponent, e) == NULL || !stands_alone(call, e) ||
        !starts_with(e->failure->message, "unknown variable"))
        return false;
    if (strlen(find_unset(exponent, e)->name) == 1)
        e->failure->message[strcspn(e->failure->message, ";")] = '\0';
    return strchr(e->failure->message, ';') == NULL;
}

bool offer_for_open_exponent(const expr *exponent, const mpz_t p, const expr *call, evaluator *e)
{
    return is_open(exponent, call, e) && offer_series(p, call, e);
}

/* The first factor that is a power whose exponent has no value, or NULL. */
static const expr *find_open_power(const expr *n, const evaluator *e)
{
    if (n->kind != EXPR_CHAIN)
        return NULL;
    if (n->first->next->joint == OP_POWER)
        return find_unset(n->first->next, e) != NULL ? n : NULL;
    const expr *found = NULL;
    if (expr_level(n) == LEVEL_PRODUCT)
        for (const expr *factor = n->first; factor != NULL && found == NULL; factor = factor->next)
            found = find_open_power(factor, e);
    return found;
}

bool offer_for_open_power(const expr *modulus, const expr *call, evaluator *e)
{
    const bool is_call =
        modulus->kind == EXPR_CALL && strcmp(modulus->name, "GF") == 0 && modulus->first != NULL;
    const bool is_field = is_call || (call->kind == EXPR_FORM && call->tag == QUESTION_FIELD);
    const expr *power = find_open_power(is_call ? modulus->first : modulus, e);
    if (power == NULL || !is_open(power->first->next, call, e))
        return false;
    const value base =
        find_unset(power->first, e) != NULL ? value_of_word(USUAL_PRIME) : peek(power->first, e);
    if (base.kind != VALUE_WORD || base.word < 2)
        return false;
    number_view view;
    mpz_srcptr n = value_integer(base, &view);
    bool is_power = false;
    mpz_srcptr p = least_prime(&is_power, n, e);
    if (!is_field && is_power && mpz_cmp(p, n) == 0)
        return offer_series(p, call, e);
    if (!formulas_reach(n))
        return false;
    if (is_field && is_power)
        return advice_offer(e, NULL, "for a table, try: %scount over GF(%s^k)%s for k in 1..5",
                            any_curve(e), brief(n).text, by_formula(e));
    return advice_offer(e, NULL, "for a table, try: %scount mod %s^k%s for k in 1..5", any_curve(e),
                        brief(n).text, by_formula(e));
}

/* Where `at` and a prime belong in a command: after its exponent. */
static size_t place_of_prime(const expr *call, const evaluator *e)
{
    failure unused;
    caret nowhere = {0};
    parse_context r = {.state = e->state, .pool = e->pool};
    parser p = grammar_start(&r, e->line, call->offset, e->end, &unused, &nowhere);
    parser_advance(&p);
    if (parser_at_operand(&p))
        expr_free(parse_operand(&p));
    return p.previous.end;
}

/* As in trace(), which is the command without an operand. */
static bool has_empty_brackets(const expr *call, const evaluator *e)
{
    const token name = lexer_next(e->line, call->offset, e->end, false);
    const token next = lexer_next(e->line, name.end, e->end, false);
    return next.kind == TOKEN_OPEN &&
           lexer_next(e->line, next.end, e->end, false).kind == TOKEN_CLOSE;
}

/* The statement with what the call has left out, or else with assignments in front. */
static const char *completed(const expr *call, const evaluator *e)
{
    const bool has_p = evaluator_variable(e, SYMBOL_P).kind != VALUE_NONE;
    const bool lacks_k = asks(call, "lift") && form_operand(call, 0) == NULL &&
                         evaluator_variable(e, SYMBOL_K).kind == VALUE_NONE;
    const bool lacks_p = !has_p && form_operand(call, takes_exponent(call)) == NULL;
    if (call->kind == EXPR_CALL || e->inside != NULL || has_empty_brackets(call, e))
        return pool_format(e->pool, "%s%s%.*s", lacks_p ? "p = 5; " : "", lacks_k ? "k = 3; " : "",
                           (int)(e->end - e->start), e->line + e->start);
    if (!takes_exponent(call))
        return advice_insert(e, call->first->offset, asks(call, "trace") ? "17" : "5");
    return advice_insert(e, place_of_prime(call, e), !lacks_p ? "3" : lacks_k ? "3 at 5" : "at 5");
}

bool fail_left_out(uint32_t variable, const expr *call, evaluator *e)
{
    failure_set(e->failure, FAILURE_DOMAIN, "%s has no value yet",
                e->state->symbols[variable].name);
    const expr *exponent =
        variable == SYMBOL_P && takes_exponent(call) ? form_operand(call, 0) : NULL;
    if (exponent != NULL && find_unset(exponent, e) != NULL) {
        number_view view;
        return offer_series(value_integer(value_of_word(USUAL_PRIME), &view), call, e);
    }
    const value k = exponent != NULL ? peek(exponent, e) : value_of_word(1);
    if (!is_modest(k) && !is_modest_range(k))
        return false; /* a prime would not be enough */
    return advice_offer(e, "give it one, or name it in the command", "to give it one, try: %s%s",
                        asks(call, "tree") || (asks(call, "series") &&
                                               series_would_answer(pool_word(e->pool, 5), e))
                            ? any_curve(e)
                            : advice_curve(e),
                        completed(call, e));
}
