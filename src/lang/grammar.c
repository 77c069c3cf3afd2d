#include "lang/grammar.h"

#include <string.h>

#include "base/memory.h"
#include "base/utf8.h"
#include "lang/clause_syntax.h"
#include "lang/foreign.h"
#include "lang/names.h"
#include "lang/point_syntax.h"

static expr *around(expr *first, form which)
{
    expr *n = form_new(which, first->offset);
    n->first = first;
    return n;
}

expr *parse_command(parser *p, const command *c)
{
    expr *call = form_new(FORM_COMMAND, p->token.start);
    call->meaning = c;
    parser_advance(p);
    const bool ok = parser_descend(p) && (c->parse == NULL || c->parse(call, p));
    p->depth--;
    return ok ? call : form_discard(call);
}

/* check(C for ...) ends at its bracket, so it is an operand like sum(X for ...). */
static bool is_written_as_call(const command *c, const parser *p)
{
    const parser ahead = parser_one_ahead(p);
    return !c->is_reserved && parser_at_bracketed_clause(&ahead);
}

static expr *parse_bracketed(parser *p)
{
    expr *n = parse_value(p);
    if (n != NULL && !parser_check_no_equals(p))
        return form_discard(n);
    if (n == NULL || !parser_at_for(p))
        return n;
    n = around(n, FORM_COMPREHENSION);
    return form_add(n, parse_last_clause(p)) ? n : form_discard(n);
}

/* Whether the list's only item has brackets of its own. */
static bool is_enclosed(const parser *item)
{
    const parser after = parser_after_brackets(*item);
    return parser_bracket_step(item) > 0 && parser_at(&after, TOKEN_CLOSE_LIST);
}

static expr *parse_list(parser *p)
{
    expr *list = form_new(FORM_LIST, p->token.start);
    parser_advance(p);
    if (parser_accept(p, TOKEN_CLOSE_LIST))
        return list;
    const parser start = *p;
    expr *last = list->first = parse_value(p);
    if (last != NULL && parser_at_word(p, "for")) {
        list->form = FORM_COMPREHENSION;
        last = last->next = parse_last_clause(p);
    }
    while (last != NULL && list->form == FORM_LIST && parser_accept(p, TOKEN_COMMA))
        last = last->next = parse_value(p);
    if (last != NULL && parser_at_clause(p)) {
        FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                "a clause in a list follows one expression; for pairs, write [[x, y] for ...]");
        return form_discard(list);
    }
    if (last == NULL || !parser_check_no_equals(p) ||
        !parser_expect(p, TOKEN_CLOSE_LIST, "a comma or ]"))
        return form_discard(list);
    if (last != list->first || !form_is(last, FORM_RANGE) || is_enclosed(&start))
        return list;
    list->first = NULL; /* [1..5] is the range itself, as in gp and Sage */
    expr_free(list);
    return last;
}

static expr *parse_text(parser *p)
{
    const char *at = p->line + p->token.start;
    const char *end = p->line + p->token.end;
    text contents = {0};
    bool ok = true;
    utf8_next(&at);
    for (uint32_t code = utf8_next(&at); ok && at < end; code = utf8_next(&at)) {
        if (code == '\\' && (*at == '"' || *at == '\\'))
            code = utf8_next(&at);
        ok = (!utf8_is_control(code) && code != UTF8_INVALID) ||
             FAIL_AT(p, p->token.start, FAILURE_SYNTAX, "a text holds printable characters only");
        text_add_code(&contents, code);
    }
    expr *n = ok ? form_of_text(text_view(&contents), contents.length, p->token.start) : NULL;
    text_clear(&contents);
    parser_advance(p);
    return n;
}

/* Two forms that other languages have: sum x, and gp's sum(i = 1, 10, i). */
static bool check_function_form(const parser *p)
{
    if (!parser_at(p, TOKEN_NAME) || p->coordinates || parser_at_own_name(p))
        return true;
    const function *named =
        vocabulary_function(parse_context_of(p)->state->vocabulary, parser_word(p).text);
    parser ahead = parser_one_ahead(p);
    if (named == NULL)
        return true;
    if (parser_at_fresh_operand(&ahead) && !parser_at_for(&ahead))
        return FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                       "%s is a function, so it needs brackets: %s(...)", named->name, named->name);
    const bool names_index = parser_accept(&ahead, TOKEN_OPEN) &&
                             parser_accept(&ahead, TOKEN_NAME) && parser_at(&ahead, TOKEN_EQUALS) &&
                             !token_is_double_equals(ahead.token, p->line);
    return !names_index || named->most != ANY_NUMBER ||
           FAIL_AT(p, ahead.token.start, FAILURE_SYNTAX,
                   "the index comes last, in a clause, as in %s(i^2 for i in 1..10)", named->name);
}

/* In forprime(p = 2, …) the name is the mistake, and not the arguments that cannot be read. */
static expr *parse_named(parser *p, spacing spaces)
{
    const parser start = *p;
    expr *n = check_function_form(p) ? parse_plain_atom(p, spaces) : NULL;
    if (n == NULL && parser_at(&start, TOKEN_NAME) && parser_peek(&start).kind == TOKEN_OPEN &&
        p->failure->kind == FAILURE_SYNTAX && !parser_at_own_name(&start) &&
        foreign_function(parser_word(&start).text) != NULL) {
        names_fail_uncallable(parse_context_of(p)->state, parser_word(&start).text, p->failure);
        *p->caret = (caret){0};
        caret_place(p->caret, start.token.start);
    }
    return n;
}

static expr *parse_unindexed(parser *p, spacing spaces)
{
    if (parser_at(p, TOKEN_TEXT))
        return parse_text(p);
    if (parser_at(p, TOKEN_OPEN_LIST))
        return parse_list(p);
    if (parser_at(p, TOKEN_OPEN) && !p->coordinates)
        return parse_round_brackets(p);
    const command *c = p->coordinates ? NULL : parser_command(p, false);
    if (c == NULL || parser_at_own_name(p))
        return parse_named(p, spaces);
    if (is_written_as_call(c, p))
        return parse_command(p, c);
    FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
            "%s is a command, so here it needs brackets around it, as in (%s)", c->name,
            c->example);
    return NULL;
}

static bool at_index(const parser *p)
{
    return parser_at(p, TOKEN_OPEN_LIST) && !p->token.spaced;
}

static bool check_index(const expr *index, const parser *p)
{
    return !(form_is(index, FORM_RANGE) || parser_at(p, TOKEN_COLON)) ||
           FAIL_AT(
               p, index->offset, FAILURE_SYNTAX,
               "an index is one number; for a part of a list, write as in [L[i] for i in 2..3]");
}

static expr *parse_indexed(parser *p, spacing spaces)
{
    expr *last = parse_unindexed(p, spaces);
    if (last == NULL || !at_index(p))
        return last;
    expr *indexed = around(last, FORM_INDEX);
    while (at_index(p)) {
        parser_advance(p);
        last = last->next = parse_value(p);
        if (last == NULL || !check_index(last, p) ||
            !parser_expect(p, TOKEN_CLOSE_LIST, "a closing ]"))
            return form_discard(indexed);
    }
    return indexed;
}

static expr *parse_range(parser *p, expr *(*parse_end)(parser *))
{
    expr *n = parse_end(p);
    if (n == NULL || !parser_accept(p, TOKEN_DOTS))
        return n;
    n = around(n, FORM_RANGE);
    return form_add(n, parse_end(p)) ? n : form_discard(n);
}

expr *parse_operand(parser *p)
{
    return parse_range(p, parse_argument);
}

static expr *parse_compared(parser *p)
{
    const command *c = p->coordinates ? NULL : parser_command(p, false);
    return c != NULL && !is_written_as_call(c, p) ? parse_command(p, c) : parse_range(p, parse_sum);
}

static bool at_relation(const parser *p)
{
    return token_is_relation(p->token) || token_is_double_equals(p->token, p->line);
}

static expr *parse_comparison(parser *p)
{
    expr *last = parse_compared(p);
    if (last == NULL || !at_relation(p))
        return last;
    expr *comparison = around(last, FORM_COMPARISON);
    while (last != NULL && at_relation(p)) {
        last = last->next = form_of_word(p->token.kind, p->token.start);
        parser_advance(p);
        last = last->next = parse_compared(p);
    }
    return last != NULL ? comparison : form_discard(comparison);
}

/* not(x) is a call, and not - 1 is a difference. */
static bool at_negation(const parser *p)
{
    if (!parser_at_word(p, "not"))
        return false;
    const parser ahead = parser_one_ahead(p);
    if (parser_at(&ahead, TOKEN_OPEN))
        return ahead.token.spaced &&
               state_definition(parse_context_of(p)->state, parser_word(p).text) == NULL;
    return !p->coordinates && parser_at_fresh_operand(&ahead);
}

static expr *parse_negation(parser *p)
{
    if (!at_negation(p))
        return parse_comparison(p);
    expr *negation = form_new(FORM_NOT, p->token.start);
    parser_advance(p);
    const bool ok = parser_descend(p) && form_add(negation, parse_negation(p));
    p->depth--;
    return ok ? negation : form_discard(negation);
}

static expr *parse_logic(parser *p, form joint)
{
    const char *word = joint == FORM_OR ? "or" : "and";
    expr *last = joint == FORM_OR ? parse_logic(p, FORM_AND) : parse_negation(p);
    if (last == NULL || !parser_at_word(p, word))
        return last;
    expr *whole = around(last, joint);
    while (last != NULL && parser_accept_word(p, word))
        last = last->next = joint == FORM_OR ? parse_logic(p, FORM_AND) : parse_negation(p);
    return last != NULL ? whole : form_discard(whole);
}

expr *parse_value(parser *p)
{
    return parse_logic(p, FORM_OR);
}

expr *parse_thing(parser *p)
{
    const size_t start = p->token.start;
    expr *thing = parse_value(p);
    if (thing == NULL)
        return NULL;
    thing = around(thing, FORM_THING);
    thing->name = memory_copy(p->line + start, p->previous.end - start);
    return thing;
}

expr *parse_rest(parser *p)
{
    const size_t start = p->token.start;
    size_t end = p->end;
    while (end > start && strchr(" \t", p->line[end - 1]) != NULL)
        end--;
    if (end > start)
        p->previous = (token){.kind = TOKEN_NAME, .start = start, .end = end};
    p->token = (token){.kind = TOKEN_END, .start = p->end, .end = p->end};
    return form_of_text(p->line + start, end > start ? end - start : 0, start);
}

expr *parse_word(parser *p, const char *const *words, size_t count, const char *what)
{
    const size_t at = p->token.start;
    size_t choice = 0;
    return parser_choice(&choice, p, words, count, what) ? form_of_word(choice, at) : NULL;
}

parser grammar_start(parse_context *r, const char *line, size_t start, size_t end, failure *f,
                     caret *c)
{
    static const grammar values = {.bracketed = parse_bracketed, .atom = parse_indexed};
    parser p = parser_start(line, start, end, f, c);
    p.grammar = &values;
    p.context = r;
    return p;
}
