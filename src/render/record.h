/* A result read by the keys that JSON gives it, for code that serves every command and knows the
   struct of none. */
#ifndef ECTERM_RENDER_RECORD_H
#define ECTERM_RENDER_RECORD_H

#include "render/shape.h"

typedef struct {
    const shape *shape; /* NULL if it has no fields */
    const void *data;
} record;

/* The field with this key, whether it is null or not, or with NULL the first field. *r becomes the
   struct that owns it. NULL if there is none. */
const field *record_find(record *r, const char *key);

/* Whether there is such a field, and it is not null. */
bool record_has(record r, const char *key);

/* Whether a field is one number or text; and adds it in full, or nothing if it is null. */
bool field_is_scalar(const field *f);
void field_write(text *out, const field *f, const void *owner);

/* A field that is missing or null gives "", 0, none or an empty list. */
const char *record_text(pool *into, record r, const char *key);
double record_real(record r, const char *key);
value record_value(record r, const char *key);
integer_list record_integers(record r, const char *key);
size_t record_count(record r, const char *key);

/* Needs index < record_count(r, key). */
record record_item(record r, const char *key, size_t index);

#endif
