#include "lang/lookahead.h"

#include <string.h>

#include "base/memory.h"

parser parser_one_ahead(const parser *p)
{
    parser ahead = *p;
    parser_advance(&ahead);
    return ahead;
}

bool parser_at_binder(const parser *p)
{
    return parser_at(p, TOKEN_NAME) && !parser_at_keyword(p) &&
           token_is_word(parser_peek(p), p->line, "in");
}

bool parser_at_clause(const parser *p)
{
    if (!parser_at_word(p, "for"))
        return false;
    const parser ahead = parser_one_ahead(p);
    return parser_at_binder(&ahead);
}

int parser_bracket_step(const parser *p)
{
    return (parser_at(p, TOKEN_OPEN) || parser_at(p, TOKEN_OPEN_LIST)) -
           (parser_at(p, TOKEN_CLOSE) || parser_at(p, TOKEN_CLOSE_LIST));
}

static bool is_ahead(const parser *p, bool (*at_wanted)(const parser *))
{
    parser ahead = *p;
    for (int64_t depth = 0; depth >= 0 && !parser_at(&ahead, TOKEN_END); parser_advance(&ahead)) {
        if (depth == 0 && at_wanted(&ahead))
            return true;
        depth += parser_bracket_step(&ahead);
    }
    return false;
}

bool parser_before_clause(const parser *p)
{
    return is_ahead(p, parser_at_clause);
}

bool parser_at_for(const parser *p)
{
    return parser_at_word(p, "for");
}

bool parser_before_for(const parser *p)
{
    return is_ahead(p, parser_at_for);
}

parser parser_after_brackets(parser ahead)
{
    int64_t depth = 0;
    do {
        depth += parser_bracket_step(&ahead);
        parser_advance(&ahead);
    } while (depth > 0 && !parser_at(&ahead, TOKEN_END));
    return ahead;
}

/* A bracket that touches the word before it is a call's. Another may belong to an operand. */
bool parser_at_bracketed_clause(const parser *p)
{
    const parser inside = parser_one_ahead(p);
    return parser_at(p, TOKEN_OPEN) && parser_before_clause(&inside) &&
           (!p->token.spaced || !parser_before_clause(p));
}

bool parser_at_own_name(const parser *p)
{
    const parse_context *r = parse_context_of(p);
    const phrase word = parser_word(p);
    return state_has_variable(r->state, word.text) ||
           state_definition(r->state, word.text) != NULL ||
           (r->locals != NULL && map_get(r->locals, word.text) != NULL);
}

bool parser_at_fresh_operand(const parser *p)
{
    static const char *const joining[] = {"and", "or", "if", "in"};
    for (size_t i = 0; i < LENGTH_OF(joining); i++)
        if (parser_at_word(p, joining[i]))
            return false;
    return (parser_at(p, TOKEN_NAME) && !parser_at_keyword(p) && !parser_at_clause(p)) ||
           parser_at(p, TOKEN_NUMBER) || parser_at(p, TOKEN_TEXT) ||
           (parser_at(p, TOKEN_OPEN_LIST) && p->token.spaced);
}

bool parser_at_operand(const parser *p)
{
    if (parser_at(p, TOKEN_NAME))
        return parser_at_fresh_operand(p) || (!parser_at_clause(p) && parser_at_own_name(p));
    return !parser_at(p, TOKEN_END) && !parser_at(p, TOKEN_COMMA) && !parser_at(p, TOKEN_COLON) &&
           parser_bracket_step(p) >= 0 && !parser_at(p, TOKEN_EQUALS) &&
           !token_is_relation(p->token);
}

static bool at_command_word(const parser *p, bool starts_statement)
{
    return parser_at_word(p, "by") || parser_at_word(p, "at") ||
           (starts_statement && (parser_at(p, TOKEN_DOTS) || parser_at_word(p, "as")));
}

/* Whether such a word follows the argument here, as in count(7)+1 by brute. */
static bool is_commands_argument(parser ahead)
{
    failure unused;
    caret nowhere = {0};
    ahead.failure = &unused;
    ahead.caret = &nowhere;
    expr *argument = parse_argument(&ahead);
    const bool found = argument != NULL && at_command_word(&ahead, true);
    expr_free(argument);
    return found;
}

/* After `name(...)`, only words of the command can make it one. */
static bool is_called(const parser *p, bool starts_statement)
{
    const parser ahead = parser_one_ahead(p);
    if (!parser_at(&ahead, TOKEN_OPEN) || ahead.token.spaced)
        return false;
    const parser after = parser_after_brackets(ahead);
    return !at_command_word(&after, starts_statement) &&
           !(starts_statement && (parser_at(&after, TOKEN_END) || is_commands_argument(ahead)));
}

static const command *command_named(const parser *p)
{
    if (!parser_at(p, TOKEN_NAME) && !parser_at(p, TOKEN_QUESTION))
        return NULL;
    return vocabulary_command(parse_context_of(p)->state->vocabulary, p->line + p->token.start,
                              p->token.end - p->token.start);
}

/* Whether a clause further on gives this word a value, as in [order^2 for order in 1..9]. */
static bool is_bound_by_clause(const parser *p)
{
    const phrase word = parser_word(p);
    for (parser ahead = parser_one_ahead(p); !parser_at(&ahead, TOKEN_END); parser_advance(&ahead))
        if (parser_at_binder(&ahead) && strcmp(parser_word(&ahead).text, word.text) == 0)
            return true;
    return false;
}

const command *parser_command(const parser *p, bool starts_statement)
{
    const parse_context *r = parse_context_of(p);
    const command *c = command_named(p);
    if (c == NULL || (!starts_statement && c->evaluate == NULL))
        return NULL;
    if (c->is_reserved)
        return parser_at_own_name(p) ||
                       (vocabulary_function(r->state->vocabulary, c->name) != NULL &&
                        is_called(p, starts_statement))
                   ? NULL
                   : c;
    const parser ahead = parser_one_ahead(p);
    if (parser_at_own_name(p))
        return parser_at_fresh_operand(&ahead) ? c : NULL;
    if (vocabulary_function(r->state->vocabulary, c->name) != NULL)
        return r->locals != NULL || is_called(p, starts_statement) || is_bound_by_clause(p) ? NULL
                                                                                            : c;
    /* A definition may use a variable that gets its value later. */
    if (c->needs_no_clause)
        return starts_statement || parser_at_fresh_operand(&ahead) ||
                       (r->locals == NULL && parser_at_operand(&ahead) && !is_bound_by_clause(p))
                   ? c
                   : NULL;
    return starts_statement || (parser_at_operand(&ahead) && parser_before_clause(p)) ||
                   parser_at_bracketed_clause(&ahead)
               ? c
               : NULL;
}

const command *parser_expected_command(const parser *p)
{
    return parser_at_own_name(p) ? NULL : command_named(p);
}

bool parser_check_name(const parser *p)
{
    const command *c = command_named(p);
    return c == NULL || !c->is_reserved ||
           FAIL_AT(p, p->token.start, FAILURE_SYNTAX, "%s is a command; choose another name",
                   parser_word(p).text);
}

bool parser_check_no_equals(const parser *p)
{
    return !parser_at(p, TOKEN_EQUALS) || p->coordinates ||
           FAIL_AT(p, p->token.start, FAILURE_SYNTAX, "to compare, write ==");
}
