#include "lang/clause_syntax.h"

#include <string.h>

#include "base/bounds.h"
#include "lang/foreign.h"
#include "lang/grammar.h"

static expr *parse_binder(parser *p, const expr *clause)
{
    expr *binder = form_new(FORM_BINDER, p->token.start);
    const parse_context *r = parse_context_of(p);
    if (!(r->locals != NULL && parser_at_own_name(p)) && !parser_check_name(p))
        return form_discard(binder);
    const parser next = parser_one_ahead(p);
    if (parser_at(p, TOKEN_OPEN) && parser_peek(&next).kind == TOKEN_EQUALS) {
        FAIL_AT(p, p->token.start, FAILURE_SYNTAX, "%s", foreign_function("foreach"));
        return form_discard(binder);
    }
    if (parser_bracket_step(p) > 0 || parser_at(&next, TOKEN_COMMA)) {
        FAIL_AT(
            p, p->token.start, FAILURE_SYNTAX,
            "one name stands before each in; for pairs, write as in f[1]^f[2] for f in factor(12)");
        return form_discard(binder);
    }
    binder->name = parser_name(p, "a name, as in for p in primes(5..100)");
    if (binder->name == NULL)
        return form_discard(binder);
    for (const expr *earlier = clause->first; earlier != NULL; earlier = earlier->next) {
        if (strcmp(earlier->name, binder->name) == 0) {
            FAIL_AT(p, binder->offset, FAILURE_SYNTAX, "the name %s is given twice", binder->name);
            return form_discard(binder);
        }
    }
    return (parser_accept_word(p, "in") ||
            parser_reject(p, "the word in and a list, as in for i in 1..10")) &&
                   form_add(binder, parse_value(p))
               ? binder
               : form_discard(binder);
}

/* Python's second `for` is taken like a comma. */
static bool accept_next_binder(parser *p)
{
    const parser ahead = parser_one_ahead(p);
    const bool found =
        (parser_at(p, TOKEN_COMMA) || parser_at_word(p, "for")) && parser_at_binder(&ahead);
    if (found)
        *p = ahead;
    return found;
}

static bool check_condition_is_last(const parser *p, bool for_may_follow)
{
    parser ahead = *p;
    return (for_may_follow && parser_at_for(p)) || !accept_next_binder(&ahead) ||
           FAIL_AT(p, p->token.start, FAILURE_SYNTAX,
                   "if comes last in a clause, as in for x in 1..3, y in 1..x if x > 1");
}

static expr *parse_clause(parser *p, const char *example)
{
    if (!parser_check_no_equals(p))
        return NULL;
    expr *clause = form_new(FORM_CLAUSE, p->token.start);
    bool ok = parser_accept_word(p, "for") ||
              parser_reject(p, brief_format("a clause, as in %s", example).text);
    for (size_t names = 0; ok && (names == 0 || accept_next_binder(p)); names++)
        ok = names < BOUND_CLAUSE_NAMES
                 ? form_add(clause, parse_binder(p, clause))
                 : FAIL_AT(p, p->token.start, FAILURE_LIMIT, "a clause has at most %d names",
                           BOUND_CLAUSE_NAMES);
    if (ok && parser_accept_word(p, "if"))
        ok = form_add(clause, parse_value(p)) && parser_check_no_equals(p) &&
             check_condition_is_last(p, true);
    return ok ? clause : form_discard(clause);
}

expr *parse_last_clause(parser *p)
{
    expr *clause = parse_clause(p, "for i in 1..10");
    return clause == NULL || check_condition_is_last(p, false) ? clause : form_discard(clause);
}

bool parse_with_clause(expr *call, parser *p, expr *(*parse_head)(parser *), const char *example)
{
    const bool is_bracketed = parser_at_bracketed_clause(p) && parser_accept(p, TOKEN_OPEN);
    return form_add(call, parse_head(p)) && form_add(call, parse_clause(p, example)) &&
           (!is_bracketed || parser_expect(p, TOKEN_CLOSE, "a closing )"));
}
