/* The tree of an expression. */
#ifndef ECTERM_SYNTAX_EXPR_H
#define ECTERM_SYNTAX_EXPR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

typedef enum {
    OP_ADD,
    OP_SUBTRACT,
    OP_MONUS, /* truncated subtraction */
    OP_MULTIPLY,
    OP_DIVIDE, /* exact */
    OP_FLOOR,
    OP_MOD,
    OP_POWER,
} operation;

typedef enum { LEVEL_SUM, LEVEL_PRODUCT, LEVEL_SIGN, LEVEL_POWER, LEVEL_ATOM } precedence;

typedef enum {
    EXPR_NUMBER,
    EXPR_NAME,
    EXPR_CALL,
    EXPR_NEGATE,
    /* Two or more operands of one precedence, joined from left to right. A long sum is thus wide
       and not deep, and recursion over a tree is bounded by its brackets. */
    EXPR_CHAIN,
    EXPR_FORM, /* a construct of a larger language, which no term has */
} expr_kind;

typedef struct expr expr;
struct expr {
    expr_kind kind;
    size_t offset; /* in the line */
    mpz_t number;
    char *name;
    expr *first; /* operand or argument */
    expr *next;
    operation joint; /* to the operand before it in a chain */
    size_t joint_offset;

    /* For a larger language to use. */
    uint32_t form, tag, slot;
    const void *meaning;
};

expr *expr_new(expr_kind kind, size_t offset) __attribute__((returns_nonnull));

/* Frees the tree and those after it. Takes NULL. */
void expr_free(expr *n);

/* Copies the tree, without those after it. */
expr *expr_copy(const expr *n) __attribute__((returns_nonnull));

bool expr_has_form(const expr *n);
size_t expr_count_children(const expr *n);

precedence operation_level(operation op);
precedence expr_level(const expr *n);

#endif
