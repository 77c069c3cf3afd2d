/* The grammar of values, around that of arithmetic. From the loosest binding to the tightest:

       or,  and,  not,  comparisons,  a range or a command,  arithmetic,  indices.

   Only the words of 1.0.0 are reserved. Any other has its meaning only where a name of the user's
   could not stand. Each function returns a tree for the caller to free, or NULL. */
#ifndef ECTERM_LANG_GRAMMAR_H
#define ECTERM_LANG_GRAMMAR_H

#include "lang/state.h"
#include "syntax/arithmetic.h"

/* What a parser of this grammar has as its context. */
typedef struct {
    const state *state;
    pool *pool;
    const map *locals; /* the names of the definition that is being read, or NULL */
} parse_context;

parser grammar_start(parse_context *r, const char *line, size_t start, size_t end, failure *f,
                     caret *c);

static inline parse_context *parse_context_of(const parser *p)
{
    return p->context;
}

expr *parse_value(parser *p);

/* The same, with the text that it was typed as. */
expr *parse_thing(parser *p);

/* A command's argument, which may be a range. */
expr *parse_operand(parser *p);

/* Whether an operand starts here, and not whatever follows a command that has none. */
bool parser_at_operand(const parser *p);

/* Whether a clause starts here; and whether one follows, outside any further brackets. */
bool parser_at_clause(const parser *p);
bool parser_before_clause(const parser *p);

/* The same for any `for`, which after a whole value is a clause however it goes on. */
bool parser_before_for(const parser *p);

/* `example` shows the whole form, in case the clause is missing. */
expr *parse_clause(parser *p, const char *example);

/* The same where no clause may follow. */
expr *parse_last_clause(parser *p);

/* Adds what `parse_head` reads and then its clause. The two may stand in brackets, as in sum(). */
bool parse_with_clause(expr *call, parser *p, expr *(*parse_head)(parser *), const char *example);
bool parser_at_bracketed_clause(const parser *p);

/* The command that is meant by the word here, or NULL. count(7) is a call, except as a whole
   statement. */
const command *parser_command(const parser *p, bool starts_statement);
expr *parse_command(parser *p, const command *c);

/* The same where no call could stand, as after `compare`. */
const command *parser_expected_command(const parser *p);

/* The rest of the statement as a FORM_TEXT, without the spaces around it. */
expr *parse_rest(parser *p);

/* One of several words as a FORM_WORD. See parser_choice(). */
expr *parse_word(parser *p, const char *const *words, size_t count, const char *what);

/* How the next token changes the depth of brackets: by 1, −1 or 0. */
int parser_bracket_step(const parser *p);

/* Fails if the name that is about to be given is reserved for a command. */
bool parser_check_name(const parser *p);

#endif
