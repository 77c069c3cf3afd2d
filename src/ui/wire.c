#include "ui/wire.h"

#include <string.h>

#include "base/memory.h"

static void pack_word(text *out, int64_t word)
{
    text_add_bytes(out, &word, sizeof word);
}

static int64_t unpack_word(const char **cursor)
{
    int64_t word = 0;
    memcpy(&word, *cursor, sizeof word);
    *cursor += sizeof word;
    return word;
}

static void pack_integer(text *out, const mpz_t z)
{
    pack_word(out, mpz_sgn(z) * (int64_t)mpz_size(z));
    text_add_bytes(out, mpz_limbs_read(z), mpz_size(z) * sizeof(mp_limb_t));
}

static void unpack_integer(mpz_t z, const char **cursor)
{
    const int64_t signed_size = unpack_word(cursor);
    const size_t bytes = (size_t)labs(signed_size) * sizeof(mp_limb_t);
    memcpy(mpz_limbs_write(z, labs(signed_size) + 1), *cursor, bytes);
    mpz_limbs_finish(z, signed_size);
    *cursor += bytes;
}

static void pack_string(text *out, const char *string)
{
    text_add_bytes(out, string, strlen(string) + 1);
}

static const char *unpack_string(const char **cursor)
{
    const char *string = *cursor;
    *cursor += strlen(string) + 1;
    return string;
}

static void pack_value(text *out, value v)
{
    number_view view;
    text_add_char(out, (char)v.kind);
    if (v.kind == VALUE_WORD) {
        pack_word(out, v.word);
    } else if (value_is_number(v)) {
        pack_integer(out, mpq_numref(value_fraction(v, &view)));
        pack_integer(out, mpq_denref(value_fraction(v, &view)));
    } else if (v.kind == VALUE_TEXT) {
        pack_string(out, v.body->text);
    } else if (v.kind != VALUE_NONE) {
        pack_word(out, (int64_t)v.body->count);
        for (size_t i = 0; i < v.body->count; i++)
            pack_value(out, v.body->parts[i]);
    }
}

static value unpack_number(const char **cursor)
{
    mpq_t q;
    mpq_init(q);
    unpack_integer(mpq_numref(q), cursor);
    unpack_integer(mpq_denref(q), cursor);
    const value v = value_take_fraction(q);
    mpq_clear(q);
    return v;
}

static value unpack_value(const char **cursor)
{
    const value_kind kind = (value_kind)(*cursor)++[0];
    if (kind == VALUE_NONE || kind == VALUE_WORD)
        return kind == VALUE_WORD ? value_of_word(unpack_word(cursor)) : (value){0};
    if (kind == VALUE_BIG || kind == VALUE_FRACTION)
        return unpack_number(cursor);
    if (kind == VALUE_TEXT)
        return value_of_text(unpack_string(cursor));
    const size_t count = (size_t)unpack_word(cursor);
    value *parts = memory_new(count, sizeof *parts);
    for (size_t i = 0; i < count; i++)
        parts[i] = unpack_value(cursor);
    return value_take_parts(kind, parts, count);
}

/* Of a field that is copied as it is, and otherwise 0. */
static size_t plain_size(const field *f)
{
    return f->type == FIELD_FLAG                             ? sizeof(bool)
           : f->type == FIELD_CHOICE                         ? sizeof(unsigned)
           : f->type == FIELD_SMALL || f->type == FIELD_REAL ? sizeof(int64_t)
                                                             : 0;
}

static bool is_pointer(const field *f)
{
    return f->type == FIELD_INTEGER || f->type == FIELD_TEXT || f->type == FIELD_POINTER;
}

static void pack_field(text *out, const field *f, const void *owner)
{
    const shape *inner = NULL;
    if (is_pointer(f)) {
        text_add_char(out, (char)(field_pointer(f, owner) != NULL));
        if (field_pointer(f, owner) == NULL)
            return;
    }
    if (plain_size(f) > 0) {
        text_add_bytes(out, field_place(f, owner), plain_size(f));
    } else if (f->type == FIELD_INTEGER) {
        pack_integer(out, field_pointer(f, owner));
    } else if (f->type == FIELD_TEXT) {
        pack_string(out, field_pointer(f, owner));
    } else if (f->type == FIELD_VALUE) {
        pack_value(out, *(const value *)field_place(f, owner));
    } else if (f->type == FIELD_LIST) {
        const any_list list = field_list(f, owner);
        pack_word(out, (int64_t)list.count);
        for (size_t i = 0; i < list.count; i++)
            wire_pack(out, f->shape, (const char *)list.items + i * f->shape->size);
    } else if ((owner = field_inner(&inner, f, owner)) != NULL) {
        wire_pack(out, inner, owner);
    }
}

void wire_pack(text *out, const shape *s, const void *data)
{
    for (const field *f = s->fields; f->type != FIELD_END; f++)
        pack_field(out, f, data);
}

static const void *unpack_pointer(pool *into, const field *f, const char **cursor)
{
    if ((*cursor)++[0] == 0)
        return NULL;
    if (f->type == FIELD_TEXT) {
        const char *string = unpack_string(cursor);
        return pool_text(into, string, strlen(string));
    }
    if (f->type == FIELD_POINTER) {
        void *inner = pool_take(into, 1, f->shape->size);
        wire_unpack(inner, into, f->shape, cursor);
        return inner;
    }
    mpz_t z;
    mpz_init(z);
    unpack_integer(z, cursor);
    mpz_srcptr kept = pool_integer(into, z);
    mpz_clear(z);
    return kept;
}

static void unpack_field(void *owner, pool *into, const field *f, const char **cursor)
{
    void *place = (char *)owner + f->offset;
    const shape *inner = NULL;
    if (is_pointer(f)) {
        const void *pointer = unpack_pointer(into, f, cursor);
        memcpy(place, &pointer, sizeof pointer);
    } else if (plain_size(f) > 0) {
        memcpy(place, *cursor, plain_size(f));
        *cursor += plain_size(f);
    } else if (f->type == FIELD_VALUE) {
        *(value *)place = value_keep(into, unpack_value(cursor));
    } else if (f->type == FIELD_LIST) {
        any_list list = {.count = (size_t)unpack_word(cursor)};
        list.items = pool_take(into, list.count, f->shape->size);
        for (size_t i = 0; i < list.count; i++)
            wire_unpack((char *)list.items + i * f->shape->size, into, f->shape, cursor);
        memcpy(place, &list, sizeof list);
    } else if (field_inner(&inner, f, owner) != NULL) {
        wire_unpack(place, into, inner, cursor);
    }
}

void wire_unpack(void *data, pool *into, const shape *s, const char **cursor)
{
    for (const field *f = s->fields; f->type != FIELD_END; f++)
        unpack_field(data, into, f, cursor);
}
