#include "lang/tree.h"

#include "base/memory.h"

expr *form_new(form which, size_t offset)
{
    expr *n = expr_new(EXPR_FORM, offset);
    n->form = which;
    return n;
}

expr *form_of_text(const char *bytes, size_t length, size_t offset)
{
    expr *n = form_new(FORM_TEXT, offset);
    n->name = memory_copy(bytes, length);
    return n;
}

expr *form_of_word(size_t choice, size_t offset)
{
    expr *n = form_new(FORM_WORD, offset);
    n->tag = (uint32_t)choice;
    return n;
}

bool form_add(expr *parent, expr *operand)
{
    expr **tail = &parent->first;
    while (*tail != NULL)
        tail = &(*tail)->next;
    *tail = operand;
    return operand != NULL;
}

const expr *form_operand(const expr *parent, size_t index)
{
    const expr *operand = parent->first;
    for (; operand != NULL && index > 0; index--)
        operand = operand->next;
    return operand != NULL && !form_is(operand, FORM_ABSENT) ? operand : NULL;
}
