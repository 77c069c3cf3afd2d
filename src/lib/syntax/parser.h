/* A cursor over the tokens of one statement. Each command reads its own words with it. */
#ifndef ECTERM_SYNTAX_PARSER_H
#define ECTERM_SYNTAX_PARSER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/brief.h"
#include "syntax/caret.h"
#include "syntax/expr.h"
#include "syntax/lexer.h"

typedef struct parser parser;

typedef enum { SPACES_IGNORED, SPACES_PART } spacing;

/* How a larger language extends arithmetic. Each returns a tree, or NULL. */
typedef struct {
    expr *(*bracketed)(parser *p); /* in brackets, as an argument, and as a definition's body */
    expr *(*atom)(parser *p, spacing spaces);
} grammar;

/* May be copied, to look ahead. */
struct parser {
    const char *line;
    size_t end;
    token token; /* the next one to be read */
    token previous;
    bool coordinates; /* in an equation: see lexer_next() */
    uint32_t depth;
    failure *failure;
    caret *caret;
    const grammar *grammar; /* NULL for arithmetic alone */
    void *context;          /* the grammar's */
};

parser parser_start(const char *line, size_t start, size_t end, failure *f, caret *c);
void parser_advance(parser *p);

/* The token after the next. */
token parser_peek(const parser *p);

bool parser_at(const parser *p, token_kind kind);
bool parser_at_word(const parser *p, const char *word);

bool parser_at_keyword(const parser *p);

/* "; did you mean mod 7, with a space?" for a name such as mod7, and otherwise nothing. */
phrase parser_missing_space(const char *name);

/* Goes one level deeper, and fails past the limit. Either way the caller lowers `depth` again. */
bool parser_descend(parser *p);

/* Each moves past the token if it is there. */
bool parser_accept(parser *p, token_kind kind);
bool parser_accept_word(parser *p, const char *word);

/* The same, but fails if it is not. `wanted` completes "expected ...". */
bool parser_expect(parser *p, token_kind kind, const char *wanted);

/* Fails at the next token, with the most helpful message. Returns false. */
bool parser_reject(const parser *p, const char *wanted);

/* Fails unless the statement ends here. */
bool parser_finish(parser *p);

/* The next token's text, cut short if it is long. */
phrase parser_word(const parser *p);

/* Reads a name that is no keyword. The caller frees it. NULL on failure. */
char *parser_name(parser *p, const char *wanted);

/* Reads one of `count` words and gives its index. `what` is their kind, such as "method". */
bool parser_choice(size_t *index, parser *p, const char *const *words, size_t count,
                   const char *what);

/* Whether the tokens read "1,000": a number, a comma and three digits, without spaces. */
bool parser_at_thousands(const parser *p);

/* Fails if the word here goes on with a character that no name has, as größe does. */
bool parser_check_word(const parser *p);

#endif
