/* The values of the language. None ever changes, so a long one is shared and not copied, among
   threads too. Whoever is given a value to keep must drop it. */
#ifndef ECTERM_LANG_VALUE_H
#define ECTERM_LANG_VALUE_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#include "base/pool.h"

typedef enum {
    VALUE_NONE, /* of a variable that has none */
    VALUE_WORD,
    VALUE_BIG,      /* an integer that is no word */
    VALUE_FRACTION, /* in lowest terms, and no integer */
    VALUE_TEXT,
    VALUE_LIST,
    VALUE_RANGE, /* a list that is not stored; its parts are its two ends */
    VALUE_FIELD, /* its parts are q, p and k */
    VALUE_POINT, /* of a curve; all the parts of O are none */
} value_kind;

enum { RANGE_LOW, RANGE_HIGH };
enum { FIELD_SIZE, FIELD_PRIME, FIELD_DEGREE };

/* The curve is a list of five, reduced by the modulus, which is 0 over Q. */
enum { POINT_X, POINT_Y, POINT_CURVE, POINT_MODULUS, POINT_IS_SINGULAR, POINT_PARTS };

typedef struct value_body value_body;

/* {0} is none. */
typedef struct {
    value_kind kind;
    union {
        int64_t word;
        value_body *body;
    };
} value;

struct value_body {
    atomic_size_t owners;
    value_kind kind;
    uint32_t depth; /* of lists within it */
    double bytes;   /* as if nothing within it were shared */
    union {
        mpz_t integer;
        mpq_t fraction;
        char *text;
        struct {
            value *parts;
            size_t count;
        };
    };
};

void value_release_body(void *body);

static inline value value_share(value v)
{
    if (v.kind > VALUE_WORD)
        atomic_fetch_add_explicit(&v.body->owners, 1, memory_order_relaxed);
    return v;
}

static inline void value_drop(value v)
{
    if (v.kind > VALUE_WORD)
        value_release_body(v.body);
}

/* `*place = v` for inner loops. That reads both members at once, and if they have just been written
   one by one, the processor waits for longer than a sum of words takes. */
static inline void value_put(value *place, value v)
{
    place->kind = v.kind;
    place->word = v.word;
}

/* Leaves it to the pool to drop the value. */
value value_keep(pool *p, value v);

static inline value value_of_word(int64_t word)
{
    return (value){.kind = VALUE_WORD, .word = word};
}

value value_of_integer(const mpz_t z);
value value_of_fraction(const mpq_t q);
value value_of_text(const char *string);
value value_of_field(const mpz_t q, const mpz_t p, int64_t k);

/* These take over their arguments. A GMP number must still be cleared, and an array not freed. */
value value_take_integer(mpz_t z);
value value_take_fraction(mpq_t q);
value value_take_range(value low, value high);
value value_take_pair(value first, value second);
value value_take_parts(value_kind kind, value *parts, size_t count);

static inline bool value_is_integer(value v)
{
    return v.kind == VALUE_WORD || v.kind == VALUE_BIG;
}

static inline bool value_is_number(value v)
{
    return v.kind >= VALUE_WORD && v.kind <= VALUE_FRACTION;
}

static inline bool value_is_list(value v)
{
    return v.kind == VALUE_LIST || v.kind == VALUE_RANGE;
}

/* Room to read a number as one of GMP's without copying it. */
typedef struct {
    mp_limb_t limbs[2];
    mpq_t number;
} number_view;

/* Each needs a value of its kind, and lasts as long as the value and the view. */
mpz_srcptr value_integer(value v, number_view *view) __attribute__((returns_nonnull));
mpq_srcptr value_fraction(value v, number_view *view) __attribute__((returns_nonnull));

/* Of a number. It is infinite past the range of a double. */
double value_real(value v);

/* The memory that it takes as an item of a list. */
double value_bytes(value v);

/* The memory of all the values that this thread has made and not freed, with each shared one
   counted once. Whoever takes over values from another thread adopts their bytes too. */
double value_total_bytes(void);
void value_adopt_bytes(double bytes);

/* "an integer", "a list"; and the same without the article. */
const char *value_description(value v);
const char *value_kind_name(value v);

/* Of a list or a range. An index counts from 0, and must be below the length. */
value value_length(value list);
value value_item(value list, const mpz_t index);

/* Negative, zero or positive. Numbers come before texts, texts before lists, and then come
   fields and points. */
int value_compare(value x, value y);

/* Whether both are numbers, or texts, or lists, or fields, or points. */
bool value_is_comparable(value x, value y);

#endif
