#include "syntax/expr.h"

#include <string.h>

#include "base/memory.h"

expr *expr_new(expr_kind kind, size_t offset)
{
    expr *n = memory_resize(NULL, 1, sizeof *n);
    *n = (expr){.kind = kind, .offset = offset};
    mpz_init(n->number);
    return n;
}

void expr_free(expr *n)
{
    while (n != NULL) {
        expr *next = n->next;
        expr_free(n->first);
        mpz_clear(n->number);
        free(n->name);
        free(n);
        n = next;
    }
}

expr *expr_copy(const expr *n)
{
    expr *copy = expr_new(n->kind, n->offset);
    mpz_set(copy->number, n->number);
    copy->name = n->name != NULL ? memory_copy(n->name, strlen(n->name)) : NULL;
    copy->joint = n->joint;
    copy->joint_offset = n->joint_offset;
    copy->form = n->form;
    copy->tag = n->tag;
    copy->slot = n->slot;
    copy->meaning = n->meaning;
    expr **tail = &copy->first;
    for (const expr *child = n->first; child != NULL; child = child->next) {
        *tail = expr_copy(child);
        tail = &(*tail)->next;
    }
    return copy;
}

bool expr_has_form(const expr *n)
{
    bool found = n->kind == EXPR_FORM;
    for (const expr *child = n->first; !found && child != NULL; child = child->next)
        found = expr_has_form(child);
    return found;
}

size_t expr_count_children(const expr *n)
{
    size_t count = 0;
    for (const expr *child = n->first; child != NULL; child = child->next)
        count++;
    return count;
}

precedence operation_level(operation op)
{
    return op == OP_POWER ? LEVEL_POWER : op >= OP_MULTIPLY ? LEVEL_PRODUCT : LEVEL_SUM;
}

precedence expr_level(const expr *n)
{
    if (n->kind == EXPR_CHAIN)
        return operation_level(n->first->next->joint);
    return n->kind == EXPR_NEGATE ? LEVEL_SIGN : LEVEL_ATOM;
}
