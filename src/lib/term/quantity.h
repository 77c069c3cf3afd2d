/* An integer as mantissa·2^shift: the value itself, or a prediction of it. The terms are full of
   huge powers of two, which in this form multiply and divide as shifts. */
#ifndef ECTERM_TERM_QUANTITY_H
#define ECTERM_TERM_QUANTITY_H

#include <stdbool.h>

#include <gmp.h>

#include "base/failure.h"
#include "syntax/expr.h"

/* An exponent longer than this is not even predicted. */
enum { QUANTITY_EXPONENT_BITS = 1 << 16 };

/* From the best known to the worst. */
typedef enum {
    ACCURACY_EXACT,
    ACCURACY_CLOSE,   /* right in its leading bits */
    ACCURACY_BOUND,   /* at most this in absolute value */
    ACCURACY_BEYOND,  /* surely too large for its size to be written down */
    ACCURACY_UNKNOWN, /* perhaps so */
} accuracy;

typedef struct {
    mpz_t mantissa;
    mpz_t shift; /* not negative, and 0 when the mantissa is */
    accuracy accuracy;
} quantity;

/* To an exact zero. */
void quantity_init(quantity *q);
void quantity_clear(quantity *q);
void quantity_set(quantity *out, const quantity *q);
void quantity_set_mpz(quantity *out, const mpz_t value);
void quantity_set_si(quantity *out, long value);
void quantity_swap(quantity *a, quantity *b);

/* Whether it is exactly 0. */
bool quantity_is_zero(const quantity *q);

/* The binary length, exactly and roughly. Zero has none. */
void quantity_bits(mpz_t out, const quantity *q);
double quantity_length(const quantity *q);

/* The plain integer: the mantissa itself, or formed in `spare`. Its length must fit memory. */
mpz_srcptr quantity_value(mpz_t spare, const quantity *q);

/* Writes out the shift of an exact quantity. Its length must fit memory. */
void quantity_flatten(quantity *q);

/* Whether even the length of x^y is too long to keep. */
bool quantity_power_is_beyond(const quantity *x, const quantity *y);

/* For exact operands: the bits of the longest integer that quantity_apply() would store. */
double quantity_cost(operation op, const quantity *x, const quantity *y);

/* For exact operands whose cost fits memory. `out` is neither of them. */
bool quantity_apply(quantity *out, operation op, const quantity *x, const quantity *y, failure *f);

#endif
