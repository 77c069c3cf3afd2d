/* The tokens of a statement. Mathematics pasted from a PDF or from LaTeX reads as if typed. */
#ifndef ECTERM_SYNTAX_LEXER_H
#define ECTERM_SYNTAX_LEXER_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    TOKEN_END,
    TOKEN_STRAY,    /* a character that the language does not have */
    TOKEN_FRACTION, /* a number with a decimal point */
    TOKEN_NUMBER,
    TOKEN_RAISED, /* a run of superscript digits */
    TOKEN_NAME,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_MONUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_FLOOR,
    TOKEN_MOD,
    TOKEN_POWER,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_LIST,
    TOKEN_CLOSE_LIST,
    TOKEN_COMMA,
    TOKEN_EQUALS,
    TOKEN_DOTS,
    TOKEN_QUESTION,
    TOKEN_COLON,
    TOKEN_TEXT, /* with its quotes */
    TOKEN_LESS,
    TOKEN_AT_MOST,
    TOKEN_GREATER,
    TOKEN_AT_LEAST,
    TOKEN_UNEQUAL,
} token_kind;

typedef struct {
    token_kind kind;
    size_t start;
    size_t end;
    bool spaced; /* white space comes before it */
} token;

/* The token at or after `at` in line[0, end). With `coordinates`, each x and y at the end of a
   name is a token of its own, as in 3xy and Ax. */
token lexer_next(const char *line, size_t at, size_t end, bool coordinates);

/* The quote that ends the text which starts at `opening`, or NULL. */
const char *lexer_closing_quote(const char *opening);

/* Whether it is one of < <= > >= !=; and whether it is ==, which is a TOKEN_EQUALS. */
bool token_is_relation(token t);
bool token_is_double_equals(token t, const char *line);

/* Whether the token is this word, in any letter case. */
bool token_is_word(token t, const char *line, const char *word);

#endif
