/* Puts steps into words. Every part of a sentence lasts as long as the speaker's pool. */
#ifndef ECTERM_EXPLAIN_SPEAKER_H
#define ECTERM_EXPLAIN_SPEAKER_H

#include "explain/told.h"
#include "render/notation.h"

struct speaker {
    pool *pool;
    situation at;
    const char *parent;  /* the number of the step that is being opened, or NULL */
    text words;          /* of the step in hand */
    const char *pointer; /* among those words, or NULL */
    told_list steps;
};

/* Mathematics stands between dollar signs. Lines are prose and displayed formulas by turns, except
   that a line which starts with | is a row of a table, and its cells are parted by |. A line
   that starts with = goes on with the formula above it. */
void tell(speaker *w, const char *format, ...) PRINTF_LIKE(2, 3);

/* Words that say what to type, with the space before them. A handout leaves them out. A step has at
   most one such pointer. */
void tell_pointer(speaker *w, const char *words);

/* Ends the step in hand. It will open in the current situation, which the caller may then amend. */
told *conclude(speaker *w, const char *rule, opener *open) __attribute__((returns_nonnull));

/* The same for a step that needs no more than school arithmetic. */
told *conclude_plainly(speaker *w) __attribute__((returns_nonnull));

/* Has a step state how many solutions the current congruence has modulo p^k. */
void state_count(const speaker *w, told *t, int64_t k, amount_form solutions);

/* A part of a sentence is written on a canvas of its own, and then moved to the pool. */
enum { SENTENCE_DIGITS = 40 };
#define NEW_PART (&(canvas){&(text){0}, &(style){.digits = SENTENCE_DIGITS}})
const char *keep_part(const speaker *w, const canvas *part);

/* Shortened if it is long, and "…" if it is NULL. */
const char *number(const speaker *w, mpz_srcptr z);
const char *small(const speaker *w, int64_t n);        /* or "∞" */
const char *bracketed(const speaker *w, mpz_srcptr z); /* if it is negative */
const char *grouped(const speaker *w, mpz_srcptr z);
const char *raised(const speaker *w, int64_t n);
const char *lowered(const speaker *w, int64_t n);
const char *joined(const speaker *w, integer_list list, const char *joint);

/* "no roots", "1 root", "3 roots". */
const char *so_many(const speaker *w, mpz_srcptr count, const char *thing);
const char *so_few(const speaker *w, int64_t count, const char *thing);

/* The prime, a power of it, and that power as a coefficient, where 1 is left out. */
const char *the_prime(const speaker *w);
const char *power(const speaker *w, int64_t e);
const char *power_times(const speaker *w, int64_t e);

/* As put_form(), put_form_value() and put_form_and_value() write it. */
const char *as_form(const speaker *w, const amount_form *a);
const char *as_value(const speaker *w, const amount_form *a);
const char *worked_out(const speaker *w, const amount_form *a);

/* "875 = 5³·7", or the number alone if the prime does not divide it. */
const char *with_valuation(const speaker *w, mpz_srcptr z);

/* The current variables, such as "x" and "Y₂", and the marks on A, B, Δ and k. */
const char *x_name(const speaker *w);
const char *y_name(const speaker *w);
const char *marks(const speaker *w);

#endif
