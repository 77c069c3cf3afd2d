#include "lang/statement.h"

#include <string.h>

#include "base/memory.h"
#include "base/suggest.h"
#include "lang/clause_syntax.h"
#include "lang/grammar.h"
#include "lang/names.h"

static expr *begin(const command *c, const parser *p)
{
    expr *call = form_new(FORM_COMMAND, p->token.start);
    call->meaning = c;
    return call;
}

static expr *unless_failed(expr *tree, bool ok)
{
    return ok ? tree : form_discard(tree);
}

static expr *parse_assignment(parser *p)
{
    expr *call = begin(parse_context_of(p)->state->vocabulary->assignment, p);
    expr *name = call->first = expr_new(EXPR_NAME, p->token.start);
    const token sign = parser_peek(p);
    if (sign.end - sign.start > 1)
        return unless_failed(call, FAIL_AT(p, sign.start, FAILURE_SYNTAX,
                                           "to assign write =, and to compare write =="));
    const bool ok = parser_check_name(p) &&
                    (name->name = parser_name(p, "a variable's name")) != NULL &&
                    parser_accept(p, TOKEN_EQUALS) && form_add(call, parse_value(p));
    return unless_failed(call, ok && (!parser_at_clause(p) ||
                                      FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                                              "to keep all the values, put them in a list, as in "
                                              "L = [i^2 for i in 1..9]")));
}

/* A word and a colon: the label of an equation, or the beginning of a remark. */
static bool reject_label(const parser *p)
{
    parser ahead = *p;
    parser_advance(&ahead);
    parser_advance(&ahead);
    if (parser_at(&ahead, TOKEN_EQUALS))
        return FAIL_AT(p, ahead.previous.start, FAILURE_SYNTAX,
                       "to assign, write = without a colon");
    const bool begins_with_y = parser_at_word(&ahead, "y");
    while (!parser_at(&ahead, TOKEN_END) && !parser_at(&ahead, TOKEN_EQUALS))
        parser_advance(&ahead);
    if (begins_with_y && parser_at(&ahead, TOKEN_EQUALS))
        return FAIL(p->failure, FAILURE_SYNTAX, "to set this curve, put the word curve before it");
    return FAIL(p->failure, FAILURE_SYNTAX, "%s is not a command; a comment begins with #",
                parser_word(p).text);
}

/* What to type for a verb of the textbooks that is no command, or NULL. */
static const char *advice_for_verb(const char *word)
{
    static const char *const verbs[][2] = {
        {"solve", "to solve a congruence, use roots, as in roots x^2 = 2 mod 7"},
        {"list", "to list the solutions, use points, as in points mod 7"},
        {"add", "to add points, write + between them"},
        {"inverse", "an inverse is written as a fraction, as in 1/3 mod 7"},
        {"what", "for the meaning of a word, use help, as in help cusp"}};
    for (size_t i = 0; i < LENGTH_OF(verbs); i++)
        if (is_same_word(word, strlen(word), verbs[i][0]))
            return verbs[i][1];
    return NULL;
}

/* A first word that is neither a command nor a known name is most likely a mistyped command. */
static bool check_first_word(const parser *p)
{
    const state *s = parse_context_of(p)->state;
    if (!parser_at(p, TOKEN_NAME))
        return true;
    if (!parser_check_word(p))
        return false;
    const phrase word = parser_word(p);
    const token next = parser_peek(p);
    const bool goes_on =
        (next.kind >= TOKEN_PLUS && next.kind <= TOKEN_POWER) ||
        (next.kind >= TOKEN_COMMA && next.kind <= TOKEN_DOTS) || token_is_relation(next) ||
        ((next.kind == TOKEN_OPEN || next.kind == TOKEN_OPEN_LIST) && !next.spaced);
    if (goes_on || state_has_variable(s, word.text) || map_get(&s->terms, word.text) != NULL ||
        vocabulary_function(s->vocabulary, word.text) != NULL || parser_at_word(p, "not") ||
        names_is_zero_point(word.text))
        return true;
    suggestion near = {.typed = word.text};
    for (size_t i = 0; i < s->symbol_count; i++)
        if (symbol_is_variable(&s->symbols[i]))
            suggestion_offer(&near, s->symbols[i].name);
    if (next.kind == TOKEN_COLON)
        return reject_label(p);
    if (next.kind == TOKEN_END && near.best == NULL &&
        (word.text[1] == '\0' || strcmp(word.text, "ans") == 0))
        return FAIL(p->failure, FAILURE_DOMAIN, "the variable %s has no value yet", word.text);

    parser ahead = *p;
    parser_advance(&ahead);
    if ((!parser_at_operand(&ahead) || parser_at_word(&ahead, "for")) && parser_before_for(&ahead))
        return true; /* it may be a name of the clause */
    if (parser_at_word(&ahead, "mod") && parser_before_clause(p))
        return true;
    const char *advice = advice_for_verb(word.text);
    if (advice != NULL && near.best == NULL)
        return FAIL(p->failure, FAILURE_SYNTAX, "%s is not a command; %s", word.text, advice);
    for (const command *const *c = s->vocabulary->commands; *c != NULL; c++) {
        suggestion_offer(&near, (*c)->name);
        suggestion_offer_before_number(&near, (*c)->name);
    }
    return FAIL(p->failure, FAILURE_SYNTAX, "unknown command or variable %s%s", word.text,
                suggestion_phrase(&near, "; help lists the commands").text);
}

/* f(x, y), where f is none of the calculator's functions. */
static bool is_head_of_definition(const expr *n, const state *s)
{
    if (n->kind != EXPR_CALL || vocabulary_function(s->vocabulary, n->name) != NULL)
        return false;
    for (const expr *argument = n->first; argument != NULL; argument = argument->next)
        if (argument->kind != EXPR_NAME)
            return false;
    return true;
}

/* An expression, a command that has a value, or a table of such things. */
static expr *parse_things(parser *p, const command *first)
{
    const vocabulary *v = parse_context_of(p)->state->vocabulary;
    const parser start = *p;
    if (first != NULL) {
        expr *call = parse_command(p, first);
        if (call == NULL || parser_at(p, TOKEN_END))
            return call;
        expr_free(call);
        *p = start;
    } else if (!check_first_word(p)) {
        return NULL;
    }
    expr *call = begin(v->expression, p);
    expr *last = call->first = parse_value(p);
    if (last != NULL && form_is(last, FORM_INDEX) && parser_at(p, TOKEN_EQUALS) &&
        !parser_before_for(p))
        return unless_failed(call, FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                                           "an item cannot be assigned to; build a new list, as in "
                                           "L = [if(i == 2, 5, L[i]) for i in 1..len(L)]"));
    if (last != NULL && parser_at(p, TOKEN_EQUALS) && !parser_before_for(p) &&
        is_head_of_definition(last, parse_context_of(p)->state))
        return unless_failed(call, FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                                           "to define %s, put the word def before it", last->name));
    if (last == NULL || !parser_before_for(p))
        return unless_failed(call, last != NULL);

    expr_free(call);
    *p = start;
    call = begin(v->table, p);
    last = call->first = parse_thing(p);
    while (last != NULL && parser_accept(p, TOKEN_COMMA))
        last = last->next = parse_thing(p);
    return unless_failed(call, last != NULL && form_add(call, parse_last_clause(p)));
}

static bool finish(parser *p, const command *c)
{
    if (parser_at(p, TOKEN_EQUALS) && c->evaluate == NULL && c->parse == NULL)
        return FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                       "only a name can be assigned to; to solve a congruence, put roots before "
                       "it; to compare, write ==; and to set an equation: curve y^2 = x^3 + 1");
    if (parser_at_clause(p) && c->evaluate == NULL)
        return FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                       "%s has no value to put in a table; to repeat it, put the clause first, as "
                       "in for p in [5, 7]: local p",
                       c->name);
    return parser_finish(p);
}

static expr *parse_statement(statement *st, parser *p)
{
    if (parser_at(p, TOKEN_NAME) && parser_peek(p).kind == TOKEN_EQUALS &&
        !token_is_double_equals(parser_peek(p), p->line))
        return parse_assignment(p);
    const command *c = st->command = parser_command(p, true);
    return c != NULL && c->evaluate == NULL ? parse_command(p, c) : parse_things(p, c);
}

bool statement_parse(statement *st, state *s, const char *line, size_t start, size_t end,
                     failure *f, caret *c)
{
    parse_context r = {.state = s, .pool = pool_new()};
    parser p = grammar_start(&r, line, start, end, f, c);
    *st = (statement){.line = line, .start = p.token.start, .pool = r.pool};
    st->tree = parse_statement(st, &p);
    st->end = p.previous.end;
    if (st->tree == NULL || !finish(&p, st->tree->meaning))
        return caret_place(c, st->start);
    names_bind(st->tree, s, NULL);
    return true;
}

void statement_clear(statement *st)
{
    expr_free(st->tree);
    pool_release(st->pool);
}
