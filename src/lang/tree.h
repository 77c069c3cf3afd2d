/* What the language adds to the trees of arithmetic. Each is an EXPR_FORM.

   In a name, a call and a binder, `tag` is the index of the symbol, and `slot` is 0 or one more
   than the index of a name of the enclosing definition. */
#ifndef ECTERM_LANG_TREE_H
#define ECTERM_LANG_TREE_H

#include <stdbool.h>

#include "syntax/expr.h"

typedef enum {
    FORM_TEXT,          /* `name` is the text */
    FORM_LIST,          /* its items */
    FORM_RANGE,         /* its two ends */
    FORM_POINT,         /* x, y, and a modulus, which may be absent */
    FORM_INDEX,         /* a list, and one or more indices */
    FORM_COMPARISON,    /* operands, with a FORM_WORD between each two that is their relation */
    FORM_AND,           /* two or more operands */
    FORM_OR,            /* the same */
    FORM_NOT,           /* one operand */
    FORM_COMPREHENSION, /* an expression and a clause */
    FORM_CLAUSE,        /* its binders, and then perhaps a condition */
    FORM_BINDER,        /* `name` runs through its one operand */
    FORM_THING,         /* its one operand was typed as `name` */
    FORM_COMMAND,       /* `meaning` is the command, which says what the rest is */
    FORM_WORD,          /* `tag` says which of several was chosen */
    FORM_DATA,          /* `meaning` is a command's own, and lives in the statement's pool */
    FORM_ABSENT,        /* an operand that was left out */
} form;

expr *form_new(form which, size_t offset) __attribute__((returns_nonnull));
expr *form_of_text(const char *bytes, size_t length, size_t offset)
    __attribute__((returns_nonnull));
expr *form_of_word(size_t choice, size_t offset) __attribute__((returns_nonnull));

static inline bool form_is(const expr *n, form which)
{
    return n->kind == EXPR_FORM && n->form == which;
}

/* Appends an operand and returns true; or returns false for NULL, which is a failed parse. */
bool form_add(expr *parent, expr *operand);

/* Frees a tree whose parse has failed, and returns NULL. */
static inline expr *form_discard(expr *n)
{
    expr_free(n);
    return NULL;
}

/* NULL if there is none, or if it was left out. */
const expr *form_operand(const expr *parent, size_t index);

#endif
