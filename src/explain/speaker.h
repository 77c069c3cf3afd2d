/* The parts of a sentence about one step. Each lasts as long as the speaker's pool. */
#ifndef ECTERM_EXPLAIN_SPEAKER_H
#define ECTERM_EXPLAIN_SPEAKER_H

#include "render/notation.h"
#include "steps/step.h"

typedef struct {
    text *out;
    pool *pool;
    const step *step;
} speaker;

/* Mathematics stands between dollar signs. A line of its own is a displayed formula. */
void tell(const speaker *w, const char *format, ...) PRINTF_LIKE(2, 3);

/* Shortened if it is long, and "…" if it is NULL. */
const char *number(const speaker *w, mpz_srcptr z);
const char *small(const speaker *w, int64_t n);        /* or "∞" */
const char *bracketed(const speaker *w, mpz_srcptr z); /* if it is negative */
const char *grouped(const speaker *w, mpz_srcptr z);
const char *raised(const speaker *w, int64_t n);
const char *lowered(const speaker *w, int64_t n);
const char *joined(const speaker *w, integer_list list, const char *joint);

/* The step's prime, and a power of it. */
const char *the_prime(const speaker *w);
const char *power(const speaker *w, int64_t e);

/* As put_form(), put_form_value() and put_form_and_value() write it. */
const char *as_form(const speaker *w, const amount_form *a);
const char *as_value(const speaker *w, const amount_form *a);
const char *worked_out(const speaker *w, const amount_form *a);

/* "(x − 2)" modulo the prime, with the root nearest to zero; and "x³ + ax + b". */
const char *root_factor(const speaker *w, char variable, mpz_srcptr root);
const char *depressed_cubic(const speaker *w, char variable, mpz_srcptr a, mpz_srcptr b);

/* The step's congruence with its modulus. */
const char *congruence(const speaker *w);

#endif
