#include "render/shape.h"

#include <string.h>

#include "arith/valuation.h"
#include "lang/written.h"

const shape mpz_srcptr_shape = SHAPE_AS(LAYOUT_BARE, void *, {.type = FIELD_INTEGER});
const shape c_string_shape = SHAPE_AS(LAYOUT_BARE, c_string, {.type = FIELD_TEXT});
const shape int64_t_shape = SHAPE_AS(LAYOUT_BARE, int64_t, {.type = FIELD_SMALL});

const shape value_shape = SHAPE_AS(LAYOUT_BARE, value, {.type = FIELD_VALUE});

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
    case FIELD_VALUE:
        return ((const value *)place)->kind == VALUE_NONE;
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

static double field_weight(const field *f, const void *owner)
{
    const shape *inner = NULL;
    double weight = 0;
    if (field_is_null(f, owner) || (f->flags & UNSHOWN) != 0)
        return 0;
    if (f->type == FIELD_INTEGER)
        return (double)mpz_size((mpz_srcptr)field_pointer(f, owner));
    if (f->type == FIELD_VALUE)
        return value_writing_work(*(const value *)field_place(f, owner));
    if (f->type == FIELD_LIST) {
        const any_list list = field_list(f, owner);
        for (size_t i = 0; i < list.count; i++)
            weight += shape_weight(f->shape, (const char *)list.items + i * f->shape->size);
        return weight;
    }
    const void *nested = field_inner(&inner, f, owner);
    return nested != NULL ? shape_weight(inner, nested) : 0;
}

double shape_weight(const shape *s, const void *data)
{
    double weight = 0;
    for (const field *f = s->fields; f->type != FIELD_END; f++)
        weight += field_weight(f, data);
    return weight;
}
