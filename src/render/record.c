#include "render/record.h"

#include <inttypes.h>
#include <string.h>

#include "lang/written.h"

const field *record_find(record *r, const char *key)
{
    if (r->shape == NULL)
        return NULL;
    for (const field *f = r->shape->fields; f->type != FIELD_END; f++) {
        if (key == NULL || (f->key != NULL && strcmp(f->key, key) == 0))
            return f;
        record inner = {0};
        if (f->key != NULL || (inner.data = field_inner(&inner.shape, f, r->data)) == NULL)
            continue;
        const field *found = record_find(&inner, key);
        if (found != NULL) {
            *r = inner;
            return found;
        }
    }
    return NULL;
}

static const field *find_set(record *r, const char *key)
{
    const field *f = record_find(r, key);
    return f != NULL && !field_is_null(f, r->data) ? f : NULL;
}

bool record_has(record r, const char *key)
{
    return find_set(&r, key) != NULL;
}

bool field_is_scalar(const field *f)
{
    return (f->type >= FIELD_FLAG && f->type <= FIELD_CHOICE) || f->type == FIELD_DERIVED;
}

void field_write(text *out, const field *f, const void *owner)
{
    const void *place = field_place(f, owner);
    switch (field_is_null(f, owner) ? FIELD_END : f->type) {
    case FIELD_FLAG:
        text_add(out, *(const bool *)place ? "1" : "0");
        break;
    case FIELD_SMALL:
        text_addf(out, "%" PRId64, *(const int64_t *)place);
        break;
    case FIELD_REAL:
        text_addf(out, "%.12g", *(const double *)place);
        break;
    case FIELD_INTEGER:
        text_add_mpz(out, field_pointer(f, owner), 10);
        break;
    case FIELD_TEXT:
        text_add(out, field_pointer(f, owner));
        break;
    case FIELD_VALUE:
        value_write_bare(out, *(const value *)place, (value_style){0});
        break;
    case FIELD_CHOICE:
        text_add(out, f->names[*(const unsigned *)place]);
        break;
    case FIELD_DERIVED:
        f->derive(out, owner);
        break;
    default:
        break;
    }
}

const char *record_text(pool *into, record r, const char *key)
{
    const field *f = record_find(&r, key);
    text written = {0};
    if (f != NULL)
        field_write(&written, f, r.data);
    const char *kept = pool_text(into, text_view(&written), written.length);
    text_clear(&written);
    return kept;
}

double record_real(record r, const char *key)
{
    const field *f = find_set(&r, key);
    if (f == NULL)
        return 0;
    const void *place = field_place(f, r.data);
    if (f->type == FIELD_VALUE && value_is_number(*(const value *)place))
        return value_real(*(const value *)place);
    return f->type == FIELD_SMALL     ? (double)*(const int64_t *)place
           : f->type == FIELD_REAL    ? *(const double *)place
           : f->type == FIELD_INTEGER ? mpz_get_d(field_pointer(f, r.data))
                                      : 0;
}

value record_value(record r, const char *key)
{
    const field *f = record_find(&r, key);
    return f != NULL && f->type == FIELD_VALUE ? *(const value *)field_place(f, r.data)
                                               : (value){0};
}

integer_list record_integers(record r, const char *key)
{
    const field *f = find_set(&r, key);
    if (f == NULL || f->type != FIELD_LIST || f->shape != &mpz_srcptr_shape)
        return (integer_list){0};
    const any_list list = field_list(f, r.data);
    return (integer_list){list.items, list.count};
}

size_t record_count(record r, const char *key)
{
    const field *f = find_set(&r, key);
    return f != NULL && f->type == FIELD_LIST ? field_list(f, r.data).count : 0;
}

record record_item(record r, const char *key, size_t index)
{
    const field *f = record_find(&r, key);
    return (record){f->shape, (const char *)field_list(f, r.data).items + index * f->shape->size};
}
