#include "report/record.h"

#include <string.h>

#include "base/memory.h"

record *record_new(record_type type, const char *key)
{
    const size_t length = key != NULL ? strlen(key) : 0;
    record *r = memory_resize(NULL, sizeof *r + length + 1, 1);
    memset(r, 0, sizeof *r);
    memcpy(r->key, key != NULL ? key : "", length + 1);
    r->type = type;
    if (type == RECORD_BIG)
        mpz_init(r->as.big);
    return r;
}

void record_free(record *r)
{
    if (r == NULL)
        return;
    for (record *child = record_first(r), *next = NULL; child != NULL; child = next) {
        next = child->next;
        record_free(child);
    }
    if (r->type == RECORD_BIG)
        mpz_clear(r->as.big);
    if (r->type == RECORD_TEXT)
        free(r->as.string);
    free(r);
}

record *record_report(const char *command)
{
    record *report = record_new(RECORD_OBJECT, NULL);
    record_add_text(report, "command", command);
    return report;
}

void record_adopt(record *parent, record *child)
{
    if (parent == NULL || child == NULL) {
        record_free(child);
        return;
    }
    if (parent->as.children.last != NULL)
        parent->as.children.last->next = child;
    else
        parent->as.children.first = child;
    parent->as.children.last = child;
}

record *record_copy(const record *r, const char *key)
{
    if (r == NULL)
        return NULL;
    record *copy = record_new(r->type, key);
    if (r->type == RECORD_BIG)
        mpz_set(copy->as.big, r->as.big);
    else if (r->type == RECORD_TEXT)
        copy->as.string = memory_copy(r->as.string, strlen(r->as.string));
    else if (r->type != RECORD_LIST && r->type != RECORD_OBJECT)
        copy->as = r->as;
    RECORD_EACH (child, r)
        record_add_copy(copy, child->key, child);
    return copy;
}

static record *add(record *parent, record_type type, const char *key)
{
    if (parent == NULL)
        return NULL;
    record *child = record_new(type, key);
    record_adopt(parent, child);
    return child;
}

record *record_add_object(record *parent, const char *key)
{
    return add(parent, RECORD_OBJECT, key);
}

record *record_add_list(record *parent, const char *key)
{
    return add(parent, RECORD_LIST, key);
}

void record_add_copy(record *parent, const char *key, const record *value)
{
    if (parent != NULL)
        record_adopt(parent, record_copy(value, key));
}

void record_add_null(record *parent, const char *key)
{
    add(parent, RECORD_NULL, key);
}

void record_add_flag(record *parent, const char *key, bool value)
{
    if (parent != NULL)
        add(parent, RECORD_FLAG, key)->as.small = value;
}

void record_add_small(record *parent, const char *key, int64_t value)
{
    if (parent != NULL)
        add(parent, RECORD_SMALL, key)->as.small = value;
}

void record_add_fraction(record *parent, const char *key, const mpz_t numerator,
                         const mpz_t denominator)
{
    mpq_t value;
    mpq_init(value);
    mpq_set_num(value, numerator);
    mpq_set_den(value, denominator);
    mpq_canonicalize(value);
    record *fraction = record_add_object(parent, key);
    record_add_big(fraction, "numerator", mpq_numref(value));
    record_add_big(fraction, "denominator", mpq_denref(value));
    mpq_clear(value);
}

void record_add_small_if(record *parent, const char *key, bool applies, int64_t value)
{
    if (applies)
        record_add_small(parent, key, value);
    else
        record_add_null(parent, key);
}

void record_add_big(record *parent, const char *key, const mpz_t value)
{
    if (parent != NULL)
        mpz_set(add(parent, RECORD_BIG, key)->as.big, value);
}

void record_add_big_ui(record *parent, const char *key, uint64_t value)
{
    if (parent != NULL)
        mpz_set_ui(add(parent, RECORD_BIG, key)->as.big, value);
}

void record_add_real(record *parent, const char *key, double value)
{
    if (parent != NULL)
        add(parent, RECORD_REAL, key)->as.real = value;
}

void record_add_text(record *parent, const char *key, const char *value)
{
    if (value == NULL)
        record_add_null(parent, key);
    else if (parent != NULL)
        add(parent, RECORD_TEXT, key)->as.string = memory_copy(value, strlen(value));
}

void record_add_textf(record *parent, const char *key, const char *format, ...)
{
    text value = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&value, format, arguments);
    va_end(arguments);
    record_add_text(parent, key, text_view(&value));
    text_clear(&value);
}

record *record_first(const record *parent)
{
    if (parent == NULL || (parent->type != RECORD_LIST && parent->type != RECORD_OBJECT))
        return NULL;
    return parent->as.children.first;
}

size_t record_length(const record *parent)
{
    size_t length = 0;
    RECORD_EACH (child, parent)
        length++;
    return length;
}

record *record_at(const record *parent, size_t index)
{
    record *child = record_first(parent);
    for (; child != NULL && index > 0; index--)
        child = child->next;
    return child;
}

record *record_get(const record *parent, const char *key)
{
    for (record *child = record_first(parent); child != NULL; child = child->next)
        if (strcmp(child->key, key) == 0)
            return child->type != RECORD_NULL ? child : NULL;
    return NULL;
}

static const record *get_typed(const record *parent, const char *key, record_type type)
{
    const record *child = record_get(parent, key);
    return child != NULL && child->type == type ? child : NULL;
}

int64_t record_small(const record *parent, const char *key)
{
    const record *child = get_typed(parent, key, RECORD_SMALL);
    return child != NULL ? child->as.small : 0;
}

mpz_srcptr record_big(const record *parent, const char *key)
{
    static const mp_limb_t limb = 0;
    /* GMP's type has no const, though nothing writes here. */
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    static const mpz_t zero = MPZ_ROINIT_N((mp_limb_t *)(uintptr_t)&limb, 0);
    const record *child = get_typed(parent, key, RECORD_BIG);
    return child != NULL ? child->as.big : zero;
}

double record_real(const record *parent, const char *key)
{
    const record *child = get_typed(parent, key, RECORD_REAL);
    return child != NULL ? child->as.real : 0;
}

const char *record_text(const record *parent, const char *key)
{
    const record *child = get_typed(parent, key, RECORD_TEXT);
    return child != NULL ? child->as.string : "";
}

bool record_flag(const record *parent, const char *key)
{
    const record *child = get_typed(parent, key, RECORD_FLAG);
    return child != NULL && child->as.small != 0;
}

bool record_is(const record *parent, const char *key, const char *value)
{
    return strcmp(record_text(parent, key), value) == 0;
}
