/* The tree of an expression. */
#ifndef ECTERM_SYNTAX_EXPR_H
#define ECTERM_SYNTAX_EXPR_H

#include <stddef.h>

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
    NODE_NUMBER,
    NODE_NAME,
    NODE_CALL,
    NODE_NEGATE,
    /* Two or more operands of one precedence, joined from left to right. A long sum is thus wide
       and not deep, and recursion over a tree is bounded by its brackets. */
    NODE_CHAIN,
} node_kind;

typedef struct node node;
struct node {
    node_kind kind;
    size_t offset; /* in the line */
    mpz_t number;
    char *name;
    node *first; /* operand or argument */
    node *next;
    operation joint; /* to the operand before it in a chain */
    size_t joint_offset;
};

node *node_new(node_kind kind, size_t offset) __attribute__((returns_nonnull));

/* Frees the node, what is below it, and the nodes after it. Takes NULL. */
void node_free(node *n);

/* Copies the node and what is below it. */
node *node_copy(const node *n) __attribute__((returns_nonnull));

size_t node_count_children(const node *n);

precedence operation_level(operation op);
precedence node_level(const node *n);

#endif
