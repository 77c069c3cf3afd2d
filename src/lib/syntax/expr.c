#include "syntax/expr.h"

#include <string.h>

#include "base/memory.h"

node *node_new(node_kind kind, size_t offset)
{
    node *n = memory_new(1, sizeof *n);
    n->kind = kind;
    n->offset = offset;
    mpz_init(n->number);
    return n;
}

void node_free(node *n)
{
    while (n != NULL) {
        node *next = n->next;
        node_free(n->first);
        mpz_clear(n->number);
        free(n->name);
        free(n);
        n = next;
    }
}

node *node_copy(const node *n)
{
    node *copy = node_new(n->kind, n->offset);
    mpz_set(copy->number, n->number);
    copy->name = n->name != NULL ? memory_copy(n->name, strlen(n->name)) : NULL;
    copy->joint = n->joint;
    node **tail = &copy->first;
    for (const node *child = n->first; child != NULL; child = child->next) {
        *tail = node_copy(child);
        tail = &(*tail)->next;
    }
    return copy;
}

size_t node_count_children(const node *n)
{
    size_t count = 0;
    for (const node *child = n->first; child != NULL; child = child->next)
        count++;
    return count;
}

precedence operation_level(operation op)
{
    return op == OP_POWER ? LEVEL_POWER : op >= OP_MULTIPLY ? LEVEL_PRODUCT : LEVEL_SUM;
}

precedence node_level(const node *n)
{
    if (n->kind == NODE_CHAIN)
        return operation_level(n->first->next->joint);
    return n->kind == NODE_NEGATE ? LEVEL_SIGN : LEVEL_ATOM;
}
