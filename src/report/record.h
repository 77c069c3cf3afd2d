/* A result as data: a tree of named values, shaped like its JSON.

   Every function takes NULL for a record. Writing to NULL does nothing and reading from it gives
   the empty value, so code records its steps unconditionally and pays only when asked. The key
   of a list's item is NULL. */
#ifndef ECTERM_REPORT_RECORD_H
#define ECTERM_REPORT_RECORD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

#include "base/text.h"

typedef enum {
    RECORD_NULL,
    RECORD_FLAG,
    RECORD_SMALL, /* an integer that stays below 2^53: a JSON number */
    RECORD_BIG,   /* any other integer: a JSON string */
    RECORD_REAL,
    RECORD_TEXT,
    RECORD_LIST,
    RECORD_OBJECT,
} record_type;

typedef struct record record;
struct record {
    record_type type;
    record *next;
    union {
        int64_t small; /* a flag too */
        mpz_t big;
        double real;
        char *string;
        struct {
            record *first;
            record *last;
        } children;
    } as;
    char key[];
};

/* NOLINTBEGIN(bugprone-macro-parentheses): `item` is being declared */
#define RECORD_EACH(item, parent)                                                                  \
    for (const record *item = record_first(parent); (item) != NULL; (item) = (item)->next)
/* NOLINTEND(bugprone-macro-parentheses) */

/* A record without a parent, of an empty value. */
record *record_new(record_type type, const char *key) __attribute__((returns_nonnull));
void record_free(record *r);

/* A new object whose "command" is given. */
record *record_report(const char *command) __attribute__((returns_nonnull));

/* Appends a record that has no parent, and takes it over. */
void record_adopt(record *parent, record *child);

/* A deep copy under a new key. */
record *record_copy(const record *r, const char *key);

/* Each appends a child to a list or an object. */
record *record_add_object(record *parent, const char *key);
record *record_add_list(record *parent, const char *key);
void record_add_copy(record *parent, const char *key, const record *value);
void record_add_null(record *parent, const char *key);
void record_add_flag(record *parent, const char *key, bool value);
void record_add_small(record *parent, const char *key, int64_t value);
void record_add_big(record *parent, const char *key, const mpz_t value);
void record_add_big_ui(record *parent, const char *key, uint64_t value);
void record_add_real(record *parent, const char *key, double value);
void record_add_text(record *parent, const char *key, const char *value); /* NULL adds a null */
void record_add_textf(record *parent, const char *key, const char *format, ...) PRINTF_LIKE(3, 4);

/* The object {"numerator", "denominator"}, in lowest terms. Needs a denominator other than 0. */
void record_add_fraction(record *parent, const char *key, const mpz_t numerator,
                         const mpz_t denominator);

/* The value where it applies, and a null where it does not. */
void record_add_small_if(record *parent, const char *key, bool applies, int64_t value);

record *record_first(const record *parent);
size_t record_length(const record *parent);
record *record_at(const record *parent, size_t index);

/* The child of that key, unless it is absent or null. */
record *record_get(const record *parent, const char *key);

/* The value of a child; 0 or "" when it is absent or of another type. */
int64_t record_small(const record *parent, const char *key);
mpz_srcptr record_big(const record *parent, const char *key) __attribute__((returns_nonnull));
double record_real(const record *parent, const char *key);
const char *record_text(const record *parent, const char *key) __attribute__((returns_nonnull));
bool record_flag(const record *parent, const char *key);

/* Whether the child is this text. */
bool record_is(const record *parent, const char *key, const char *value);

#endif
