#include "syntax/arithmetic.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"

static expr *parse_chain(parser *p, precedence level, spacing spaces);
static expr *parse_signed(parser *p, spacing spaces);

static expr *discard(expr *n)
{
    expr_free(n);
    return NULL;
}

expr *expr_join(expr *left, operation op, size_t offset, expr *right)
{
    if (right == NULL)
        return discard(left);
    expr *chain = expr_new(EXPR_CHAIN, left->offset);
    chain->first = left;
    left->next = right;
    right->joint = op;
    right->joint_offset = offset;
    return chain;
}

static expr *number_from(const char *start, const char *end, int base, size_t offset)
{
    expr *n = expr_new(EXPR_NUMBER, offset);
    uint64_t word = 0; /* most numbers are a few plain digits */
    const char *at = start;
    for (; base == 10 && at < end && *at >= '0' && *at <= '9' && word < UINT32_MAX; at++)
        word = 10 * word + (uint64_t)(*at - '0');
    if (at == end) {
        mpz_set_ui(n->number, word);
        return n;
    }
    text digits = {0};
    while (start < end) {
        const uint32_t code = utf8_next(&start);
        const int raised = utf8_superscript_digit(code);
        if (code != '_' && code != '+')
            text_add_char(&digits, (char)(raised >= 0 ? '0' + raised : (int)code));
    }
    mpz_set_str(n->number, text_view(&digits), base);
    text_clear(&digits);
    return n;
}

/* 1e6 becomes the tree of 1*10^6, so that its size is checked like that of any power. */
static expr *parse_number(parser *p)
{
    const size_t at = p->token.start;
    const char *start = p->line + at;
    const char *end = p->line + p->token.end;
    const int marker = end - start > 2 && start[0] == '0' ? start[1] | 0x20 : 0;
    const int base = marker == 'x' ? 16 : marker == 'b' ? 2 : 10;
    const char *digits = base == 10 ? start : start + 2;
    const char *e = digits;
    while (e < end && (base == 16 || (*e | 0x20) != 'e'))
        e++;

    parser_advance(p);
    if (parser_at_thousands(p) && *start != '0' && p->line[p->token.end] == '0') {
        parser_reject(p, "an operator");
        return NULL;
    }
    expr *mantissa = number_from(digits, e, base, at);
    if (e == end)
        return mantissa;
    expr *ten = expr_new(EXPR_NUMBER, at);
    mpz_set_ui(ten->number, 10);
    return expr_join(mantissa, OP_MULTIPLY, at,
                     expr_join(ten, OP_POWER, at, number_from(e + 1, end, 10, at)));
}

static bool opens_call(const parser *p, const char *name, spacing spaces)
{
    if (!parser_at(p, TOKEN_OPEN) || (p->token.spaced && spaces == SPACES_PART))
        return false;
    return !p->coordinates || strlen(name) > 1 || strchr("xyXY", *name) == NULL;
}

static expr *parse_name(parser *p, spacing spaces)
{
    expr *n = expr_new(EXPR_NAME, p->token.start);
    n->name = parser_name(p, "a number, a name or (");
    if (n->name == NULL)
        return discard(n);
    if (!opens_call(p, n->name, spaces))
        return n;

    n->kind = EXPR_CALL;
    parser_advance(p);
    if (parser_accept(p, TOKEN_CLOSE))
        return n;
    expr **tail = &n->first;
    do {
        *tail = parse_expression(p);
        if (*tail == NULL)
            return discard(n);
        tail = &(*tail)->next;
    } while (parser_accept(p, TOKEN_COMMA));
    return parser_expect(p, TOKEN_CLOSE, "a comma or )") ? n : discard(n);
}

expr *parse_plain_atom(parser *p, spacing spaces)
{
    if (parser_at(p, TOKEN_NUMBER))
        return parse_number(p);
    if (!parser_accept(p, TOKEN_OPEN))
        return parse_name(p, spaces);
    expr *inner = parse_expression(p);
    return inner != NULL && parser_expect(p, TOKEN_CLOSE, "a closing )") ? inner : discard(inner);
}

static expr *parse_power(parser *p, spacing spaces)
{
    expr *base = p->grammar != NULL ? p->grammar->atom(p, spaces) : parse_plain_atom(p, spaces);
    const token t = p->token;
    if (base == NULL)
        return NULL;
    if (parser_accept(p, TOKEN_RAISED))
        return expr_join(base, OP_POWER, t.start,
                         number_from(p->line + t.start, p->line + t.end, 10, t.start));
    if (parser_accept(p, TOKEN_POWER))
        return expr_join(base, OP_POWER, t.start, parse_signed(p, spaces));
    return base;
}

/* Every recursion of the grammar passes through here. */
static expr *parse_signed(parser *p, spacing spaces)
{
    const size_t at = p->token.start;
    if (!parser_descend(p)) {
        p->depth--;
        return NULL;
    }
    const bool negated = parser_accept(p, TOKEN_MINUS);
    expr *operand =
        negated || parser_accept(p, TOKEN_PLUS) ? parse_signed(p, spaces) : parse_power(p, spaces);
    p->depth--;
    if (operand == NULL || !negated)
        return operand;
    expr *negation = expr_new(EXPR_NEGATE, at);
    negation->first = operand;
    return negation;
}

static bool accept_operator(operation *op, parser *p, precedence level, spacing spaces)
{
    static const token_kind tokens[] = {
        [OP_ADD] = TOKEN_PLUS,       [OP_SUBTRACT] = TOKEN_MINUS, [OP_MONUS] = TOKEN_MONUS,
        [OP_MULTIPLY] = TOKEN_TIMES, [OP_DIVIDE] = TOKEN_DIVIDE,  [OP_FLOOR] = TOKEN_FLOOR,
        [OP_MOD] = TOKEN_MOD,
    };
    const bool is_sign = parser_at(p, TOKEN_PLUS) || parser_at(p, TOKEN_MINUS);
    if (is_sign && spaces == SPACES_PART && p->token.spaced && !parser_peek(p).spaced)
        return false;
    for (size_t i = 0; i < LENGTH_OF(tokens); i++) {
        *op = (operation)i;
        if (operation_level(*op) == level && parser_accept(p, tokens[i]))
            return true;
    }
    if (level != LEVEL_PRODUCT)
        return false;
    *op = parser_accept_word(p, "mod") ? OP_MOD : OP_MULTIPLY;
    return *op == OP_MOD ||
           (p->coordinates && (parser_at(p, TOKEN_NAME) || parser_at(p, TOKEN_OPEN)));
}

static expr *parse_link(parser *p, precedence level, spacing spaces)
{
    return level == LEVEL_SUM ? parse_chain(p, LEVEL_PRODUCT, spaces) : parse_signed(p, spaces);
}

static expr *parse_chain(parser *p, precedence level, spacing spaces)
{
    expr *first = parse_link(p, level, spaces);
    expr *last = first;
    operation op = OP_ADD;
    for (size_t at = p->token.start; last != NULL && accept_operator(&op, p, level, spaces);
         at = p->token.start) {
        last = last->next = parse_link(p, level, spaces);
        if (last == NULL)
            return discard(first);
        last->joint = op;
        last->joint_offset = at;
    }
    if (last == first)
        return first;
    expr *chain = expr_new(EXPR_CHAIN, first->offset);
    chain->first = first;
    return chain;
}

expr *parse_expression(parser *p)
{
    return p->grammar != NULL ? p->grammar->bracketed(p) : parse_sum(p);
}

expr *parse_sum(parser *p)
{
    return parse_chain(p, LEVEL_SUM, SPACES_IGNORED);
}

expr *parse_argument(parser *p)
{
    return parse_chain(p, LEVEL_SUM, SPACES_PART);
}
