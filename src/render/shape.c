#include "render/shape.h"

#include <string.h>

#include "arith/valuation.h"

const shape mpz_srcptr_shape = SHAPE_AS(LAYOUT_BARE, void *, {.type = FIELD_INTEGER});
const shape c_string_shape = SHAPE_AS(LAYOUT_BARE, c_string, {.type = FIELD_TEXT});
const shape int64_t_shape = SHAPE_AS(LAYOUT_BARE, int64_t, {.type = FIELD_SMALL});

const void *field_place(const field *f, const void *owner)
{
    return (const char *)owner + f->offset;
}

const void *field_pointer(const field *f, const void *owner)
{
    const void *pointer = NULL;
    memcpy(&pointer, field_place(f, owner), sizeof pointer);
    return pointer;
}

any_list field_list(const field *f, const void *owner)
{
    any_list list;
    memcpy(&list, field_place(f, owner), sizeof list);
    return list;
}

bool field_is_null(const field *f, const void *owner)
{
    const bool zero_is_null = (f->flags & ZERO_IS_NULL) != 0;
    const void *place = field_place(f, owner);
    if (f->applies != NULL && !f->applies(owner))
        return true;
    switch (f->type) {
    case FIELD_FLAG:
        return zero_is_null && !*(const bool *)place;
    case FIELD_SMALL:
        return *(const int64_t *)place == VALUATION_INFINITE ||
               (zero_is_null && *(const int64_t *)place == 0);
    case FIELD_INTEGER:
    case FIELD_TEXT:
    case FIELD_POINTER:
        return field_pointer(f, owner) == NULL;
    case FIELD_LIST:
        return zero_is_null && field_list(f, owner).count == 0;
    default:
        return false;
    }
}

const void *field_inner(const shape **inner, const field *f, const void *owner)
{
    *inner = f->type == FIELD_VARIANT ? f->variant(owner) : f->shape;
    if (*inner == NULL)
        return NULL;
    return f->type == FIELD_POINTER ? field_pointer(f, owner) : field_place(f, owner);
}
