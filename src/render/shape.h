/* The fields of a result, listed once. JSON, the tables and the worker's pipe all read this list.
   Each field names a member of a struct, so a misspelt or mistyped one does not compile:

       const shape ratio_shape = SHAPE(ratio, {FIELD(ratio, numerator)}, {FIELD(ratio,
   denominator)});
*/
#ifndef ECTERM_RENDER_SHAPE_H
#define ECTERM_RENDER_SHAPE_H

#include <stdbool.h>
#include <stddef.h>

#include "lang/value.h"

typedef enum {
    FIELD_END,
    FIELD_FLAG,
    FIELD_SMALL, /* an int64_t that stays below 2^53; null if it is VALUATION_INFINITE */
    FIELD_REAL,
    FIELD_INTEGER, /* this and the other pointers are null if they are NULL */
    FIELD_TEXT,
    FIELD_VALUE, /* null if it is none */
    FIELD_CHOICE,
    FIELD_STRUCT,
    FIELD_POINTER,
    FIELD_LIST,
    FIELD_VARIANT, /* more fields of the same struct, which depend on those before */
    FIELD_DERIVED, /* a text that is written from the struct, and is not stored */
} field_type;

typedef enum {
    ZERO_IS_NULL = 1 << 0, /* and so are false and an empty list */
    OMIT_NULL = 1 << 1,    /* JSON leaves the key out */
    UNSHOWN = 1 << 2,      /* only for the pipe */
    COLUMN = 1 << 3,       /* of a terse or CSV table */
    CSV_COLUMN = 1 << 4,
    OMIT_ZERO = ZERO_IS_NULL | OMIT_NULL,
} field_flags;

typedef struct shape shape;

typedef struct {
    const char *key; /* without one, a struct's fields stand among those of its owner */
    field_type type;
    size_t offset;
    field_flags flags;
    bool (*applies)(const void *owner); /* where it does not, the field is null */
    const shape *shape;
    const char *const *names;
    const shape *(*variant)(const void *owner); /* may give NULL */
    void (*derive)(text *out, const void *owner);
} field;

/* How JSON writes a struct. */
typedef enum {
    LAYOUT_OBJECT,
    LAYOUT_ARRAY, /* its fields without their keys */
    LAYOUT_BARE,  /* its one field alone */
    LAYOUT_ENTRY, /* its two fields as a key and a value, so that a list of them is an object */
} shape_layout;

struct shape {
    size_t size;
    shape_layout layout;
    const field *fields;
};

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): T and U are types */
#define SHAPE_AS(layout, T, ...) {sizeof(T), layout, (const field[]){__VA_ARGS__, {0}}}
#define SHAPE(T, ...) SHAPE_AS(LAYOUT_OBJECT, T, __VA_ARGS__)

#define MEMBER(name, T, member) .key = (name), .offset = offsetof(T, member)
#define FIELD(T, member) FIELD_AS(#member, T, member)
#define FIELD_AS(name, T, member) MEMBER(name, T, member),                                         \
    .type = _Generic(((T *)0)->member, bool: FIELD_FLAG, int64_t: FIELD_SMALL, double: FIELD_REAL, \
                     mpz_srcptr: FIELD_INTEGER, const char *: FIELD_TEXT, value: FIELD_VALUE)
#define CHOICE(name, T, member, words) MEMBER(name, T, member), .names = (words),                  \
    .type = _Generic(((T *)0)->member, unsigned: FIELD_CHOICE)

/* A member of the type U, or a pointer to one, or a list of them. Its shape is U_shape. */
#define NESTED(name, T, member, U) MEMBER(name, T, member), .shape = &U##_shape,                   \
    .type = _Generic(((T *)0)->member, U: FIELD_STRUCT, U *: FIELD_POINTER, const U *: FIELD_POINTER)
#define LIST_OF(name, T, member, U) MEMBER(name, T, member), .shape = &U##_shape,                  \
    .type = _Generic(((T *)0)->member.items, U *: FIELD_LIST)
#define INTEGERS(name, T, member) LIST_OF(name, T, member, mpz_srcptr)
#define TEXTS(name, T, member) LIST_OF(name, T, member, c_string)

#define DERIVED(name, function) .key = (name), .type = FIELD_DERIVED, .derive = (function)
/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

typedef const char *c_string;
extern const shape mpz_srcptr_shape, c_string_shape, int64_t_shape, value_shape;

/* Any LIST. */
typedef struct {
    void *items;
    size_t count;
} any_list;

/* Where the field is in its owner, and what a pointer or a list there holds. */
const void *field_place(const field *f, const void *owner);
const void *field_pointer(const field *f, const void *owner);
any_list field_list(const field *f, const void *owner);

bool field_is_null(const field *f, const void *owner);

/* About how many limbs it takes to write the struct out. */
double shape_weight(const shape *s, const void *data);

/* The struct that a nested or variant field stands for, and its shape. NULL if there is none. */
const void *field_inner(const shape **inner, const field *f, const void *owner);

#endif
