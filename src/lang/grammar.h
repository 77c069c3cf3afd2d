/* The grammar of values, around that of arithmetic. From the loosest binding to the tightest:

       or,  and,  not,  comparisons,  a range or a command,  arithmetic,  indices.

   A clause (clause_syntax.h) and a point (point_syntax.h) are parts of values and have values as
   their parts, so those two files and this one call each other.

   Only the words of 1.0.0 are reserved. Any other has its meaning only where a name of the user's
   could not stand. Each function returns a tree for the caller to free, or NULL. */
#ifndef ECTERM_LANG_GRAMMAR_H
#define ECTERM_LANG_GRAMMAR_H

#include "lang/lookahead.h"

parser grammar_start(parse_context *r, const char *line, size_t start, size_t end, failure *f,
                     caret *c);

expr *parse_value(parser *p);

/* The same, with the text that it was typed as. */
expr *parse_thing(parser *p);

/* A command's argument, which may be a range. */
expr *parse_operand(parser *p);

/* The next token is its name. */
expr *parse_command(parser *p, const command *c);

/* The rest of the statement as a FORM_TEXT, without the spaces around it. */
expr *parse_rest(parser *p);

/* One of several words as a FORM_WORD. See parser_choice(). */
expr *parse_word(parser *p, const char *const *words, size_t count, const char *what);

#endif
