/* The sizes of a computation's named intermediates, as they are predicted and then measured. */
#ifndef ECTERM_TERM_SIZES_H
#define ECTERM_TERM_SIZES_H

#include "base/job.h"
#include "base/map.h"
#include "base/pool.h"
#include "term/quantity.h"

/* In the order in which one replaces another. */
typedef enum { SIZE_PREDICTED, SIZE_MEASURED } size_source;

typedef struct integer_size {
    const char *name;
    const char *term; /* that it is in */
    mpz_srcptr bits;  /* NULL if even their number is too long to write */
    size_source source;
    bool at_most; /* `bits` is only a bound */
} integer_size;

typedef LIST(integer_size) size_list;

/* The longest that was measured, or NULL. */
const integer_size *sizes_largest(const size_list *sizes);

/* A copy that lasts as long as the pool. */
integer_size sizes_keep_one(pool *into, const integer_size *size);

/* Sizes while they are gathered. {0} is empty. */
typedef struct {
    map entries;
    bool keeps_all; /* values, and not only the short ones */
} size_table;

void sizes_clear(size_table *table);

/* Keeps a place in the list, so that it follows the definition and not the order of evaluation. */
void sizes_expect(size_table *table, const char *owner, const char *name);

/* Notes the size of `value`, and tells the job's observer. Where a term is called several times,
   the largest is kept. A long value that is held as a shift was not formed, so it stays predicted.
 */
void sizes_note(size_table *table, const char *owner, const char *name, const quantity *value,
                size_source source, const job *j);

/* The same, for an integer that is never held whole. It replaces what was predicted before. */
void sizes_note_length(size_table *table, const char *owner, const char *name, const mpz_t bits,
                       size_source source, const job *j);

/* Once the evaluation is over, a prediction that it did not confirm was for a branch not taken,
   unless it is pinned. */
void sizes_pin(size_table *table, const char *owner);
void sizes_drop_unpinned(size_table *table);

/* Moves the sizes of a later evaluation into the table. Of two with one name the larger is kept. */
void sizes_merge(size_table *table, size_table *later);

/* Appends them to a list. */
void sizes_keep(size_list *list, pool *into, const size_table *table);

/* The value of an intermediate, if it is exact and was kept; otherwise NULL. */
mpz_srcptr sizes_value(const size_table *table, const char *owner, const char *name);

/* Its bits, or NULL if it was never noted. */
mpz_srcptr sizes_length(const size_table *table, const char *owner, const char *name);

#endif
