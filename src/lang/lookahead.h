/* What the next words mean, decided without reading them. */
#ifndef ECTERM_LANG_LOOKAHEAD_H
#define ECTERM_LANG_LOOKAHEAD_H

#include "lang/state.h"
#include "syntax/arithmetic.h"

/* What a parser of the language has as its context. */
typedef struct {
    const state *state;
    pool *pool;
    const map *locals; /* the names of the definition that is being read, or NULL */
} parse_context;

static inline parse_context *parse_context_of(const parser *p)
{
    return p->context;
}

parser parser_one_ahead(const parser *p);

/* Past the bracket that closes the one here. */
parser parser_after_brackets(parser ahead);

/* At the word `for`; and at NAME in. */
bool parser_at_for(const parser *p);
bool parser_at_binder(const parser *p);

/* Whether the word is a variable or a definition of the user's, or a name of the definition that
   is being read. */
bool parser_at_own_name(const parser *p);

/* Whether the token starts an operand that could not go on from a name before it. */
bool parser_at_fresh_operand(const parser *p);

/* Whether an operand starts here, and not whatever follows a command that has none. */
bool parser_at_operand(const parser *p);

/* Whether a clause starts here; and whether one follows, outside any further brackets. */
bool parser_at_clause(const parser *p);
bool parser_before_clause(const parser *p);

/* The same for any `for`, which after a whole value is a clause however it goes on. */
bool parser_before_for(const parser *p);

/* At a bracket that holds something and its clause. */
bool parser_at_bracketed_clause(const parser *p);

/* The command that is meant by the word here, or NULL. count(7) is a call, except as a whole
   statement. */
const command *parser_command(const parser *p, bool starts_statement);

/* The same where no call could stand, as after `compare`. */
const command *parser_expected_command(const parser *p);

/* How the next token changes the depth of brackets: by 1, −1 or 0. */
int parser_bracket_step(const parser *p);

/* Fails if the name that is about to be given is reserved for a command. */
bool parser_check_name(const parser *p);

/* Fails at a single =, which after a whole value can only be meant to compare. */
bool parser_check_no_equals(const parser *p);

#endif
