#include "lang/point_syntax.h"

#include "lang/grammar.h"

enum { MOST_LOOKAHEAD = 256 };

static bool is_sign(const parser *p)
{
    return parser_at(p, TOKEN_PLUS) || parser_at(p, TOKEN_MINUS);
}

static bool ends_sum(const parser *p)
{
    return !parser_at_operand(p) && !parser_at_word(p, "mod");
}

static void skip_token_or_brackets(parser *p)
{
    *p = parser_after_brackets(*p);
}

/* Whether the summand after this sign has nothing but numbers, as the 1 of 2^31 − 1. */
static bool is_before_constant(parser ahead)
{
    do
        parser_advance(&ahead);
    while (parser_at(&ahead, TOKEN_NUMBER) || parser_at(&ahead, TOKEN_RAISED) ||
           parser_at(&ahead, TOKEN_POWER) || parser_at(&ahead, TOKEN_TIMES));
    return is_sign(&ahead) || ends_sum(&ahead);
}

/* A modulus is a product, with any constants that are added to it. So it is all of p*q and of
   2^31 − 1, but only the 23 of 23 + 2*Q. The parser is at the word mod. */
static expr *parse_modulus(parser *p)
{
    parser_advance(p);
    parser end = *p;
    while (!ends_sum(&end) && !parser_at_word(&end, "mod") &&
           (!is_sign(&end) || is_before_constant(end) || end.token.start == p->token.start))
        skip_token_or_brackets(&end);
    parser modulus = *p;
    modulus.end = end.token.start;
    if (end.token.start == p->token.start) {
        parser_reject(p, "a modulus");
        return NULL;
    }
    expr *n = parse_sum(&modulus);
    *p = end;
    return n == NULL || parser_finish(&modulus) ? n : form_discard(n);
}

/* In (3, 10) + (9, 7) mod 23 the modulus is that of both points. */
static expr *find_modulus(parser *p)
{
    if (parser_at_word(p, "mod"))
        return parse_modulus(p);
    parser ahead = *p;
    for (size_t i = 0; is_sign(p) && i < MOST_LOOKAHEAD && !ends_sum(&ahead); i++) {
        if (parser_at_word(&ahead, "mod"))
            return parse_modulus(&ahead);
        skip_token_or_brackets(&ahead);
    }
    return form_new(FORM_ABSENT, p->token.start);
}

expr *parse_round_brackets(parser *p)
{
    const size_t at = p->token.start;
    parser_advance(p);
    expr *inner = parse_expression(p);
    if (inner == NULL || parser_accept(p, TOKEN_CLOSE))
        return inner;
    expr *pair = form_new(FORM_POINT, at);
    pair->first = inner;
    if ((parser_accept(p, TOKEN_COMMA) || parser_reject(p, "a closing )")) &&
        form_add(pair, parse_value(p)) &&
        parser_expect(p, TOKEN_CLOSE, "the ) of a point (x, y); a list is written in [ ]") &&
        form_add(pair, find_modulus(p)))
        return pair;
    return form_discard(pair);
}
