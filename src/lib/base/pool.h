/* Memory that is given back all at once. A result is a plain struct, and whatever it points to
   lives in a pool of the caller's, so a result needs no function to copy or to clear it. */
#ifndef ECTERM_BASE_POOL_H
#define ECTERM_BASE_POOL_H

#include <stddef.h>
#include <stdint.h>

#include <gmp.h>

#include "base/text.h"

typedef struct pool pool;

pool *pool_new(void) __attribute__((returns_nonnull));

/* A pool lasts until it has been released once more than it has been shared. Both take NULL. */
pool *pool_share(pool *p);
void pool_release(pool *p);

/* Zero-filled. */
void *pool_take(pool *p, size_t count, size_t size) __attribute__((returns_nonnull));

/* Copies, which last as long as the pool. An integer of a pool is read-only. */
void *pool_copy(pool *p, const void *bytes, size_t size) __attribute__((returns_nonnull));
const char *pool_text(pool *p, const char *bytes, size_t length) __attribute__((returns_nonnull));
const char *pool_format(pool *p, const char *format, ...) PRINTF_LIKE(2, 3);
mpz_srcptr pool_integer(pool *p, const mpz_t z) __attribute__((returns_nonnull));
mpz_srcptr pool_word(pool *p, int64_t word) __attribute__((returns_nonnull));

#define POOL_COPY(p, type, ...) ((type *)pool_copy(p, &(type){__VA_ARGS__}, sizeof(type)))

/* Has `release` called on the object when the pool goes. */
void pool_defer(pool *p, void (*release)(void *), void *object);

/* Makes `held`, which may be NULL, last at least as long as `owner`. */
void pool_hold(pool *owner, pool *held);

/* An array in a pool. {0} is empty. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `type` is a type */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count;                                                                              \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

typedef LIST(mpz_srcptr) integer_list;
typedef LIST(const char *) text_list;

/* Goes through a list with `item` pointing at each. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `item` is being declared */
#define EACH(type, item, list)                                                                     \
    for (const type *item = (list).items; (list).count > 0 && item < (list).items + (list).count;  \
         item++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Appends an item to a list that has only ever grown in this way. The earlier items may move. */
/* NOLINTBEGIN(bugprone-sizeof-expression): an item may be a pointer */
#define LIST_ADD(p, list, ...)                                                                     \
    ((list).items = pool_extend(p, (list).items, (list).count, sizeof *(list).items),              \
     (list).items[(list).count] = __VA_ARGS__, (void)(list).count++)
/* NOLINTEND(bugprone-sizeof-expression) */

void *pool_extend(pool *p, void *items, size_t count, size_t size) __attribute__((returns_nonnull));

#endif
