/* The subjects of an explanation in the group of a curve. Its steps are not recorded: they are
   worked out again from the operands, in w->at.group, when they are told. */
#ifndef ECTERM_EXPLAIN_GROUPS_H
#define ECTERM_EXPLAIN_GROUPS_H

#include "explain/subjects.h"

/* group_algebra.c. Turns to the curve with these coefficients mod n, or over Q if that is 0. */
void focus_on_curve(speaker *w, coefficient_list coefficients, mpz_srcptr n);
bool is_over_rationals(const speaker *w);
bool has_short_law(const speaker *w);

mpq_srcptr q_of(const speaker *w, int64_t n);
mpq_srcptr q_add(const speaker *w, mpq_srcptr a, mpq_srcptr b);
mpq_srcptr q_sub(const speaker *w, mpq_srcptr a, mpq_srcptr b);
mpq_srcptr q_mul(const speaker *w, mpq_srcptr a, mpq_srcptr b);
mpq_srcptr q_coefficient(const speaker *w, size_t index);

/* These two work in the ring of the law. The quotient is NULL if b has no inverse. */
mpq_srcptr q_reduced(const speaker *w, mpq_srcptr a);
mpq_srcptr q_ratio(const speaker *w, mpq_srcptr a, mpq_srcptr b);

const char *fraction(const speaker *w, mpq_srcptr q);
const char *operand(const speaker *w, mpq_srcptr q); /* in brackets unless it is only digits */

/* "109 ≡ 17  (mod 23)", or over Q the number alone. */
const char *reduction_text(const speaker *w, mpq_srcptr q);

/* "(3, 10)" or "O"; and "5P". Both belong between dollar signs. */
const char *point_text(const speaker *w, const group_point *P);
const char *times_text(const speaker *w, mpz_srcptr n, const char *name);

/* Mod a composite a sum or a multiple is NULL if one of its slopes does not exist. */
const group_point *point_of(const speaker *w, kept_point P);
const group_point *negative_of(const speaker *w, const group_point *P);
const group_point *sum_of(const speaker *w, const group_point *P, const group_point *Q);
const group_point *multiple_of(const speaker *w, mpz_srcptr n, const group_point *P);

/* sums.c. Each opener tells of the points P and Q in focus. Each conclude_ function here and below
   ends the step in hand, which is to open into that calculation. */
opener open_sum, open_difference, open_negative;
void conclude_sum(speaker *w, opener *open, const group_point *P, const group_point *Q);

/* multiples.c */
opener open_multiple;
void conclude_multiple(speaker *w, const char *name, mpz_srcptr n, const group_point *P);

/* Rows of a table, for P, 2P, … */
void tell_first_multiples(speaker *w, const char *name, const group_point *P, int64_t count);

/* group_counts.c: the order of the task's group; and of the group at the prime in focus. */
opener open_group_count, open_order_at_prime;
void focus_on_prime(speaker *w, const group_at_prime *prime);

/* point_orders.c: the order of the task's point P. Then the steps that cut a multiple of the order
   of any point down to it, given its primes. */
opener open_point_order;
void tell_cutting(speaker *w, const char *name, const group_point *P, mpz_srcptr multiple,
                  integer_list primes);

/* baby_steps.c: the search that finds a digit, where the base has the prime order w->at.n. */
void conclude_digit_search(speaker *w, const group_point *base, mpz_srcptr digit);

/* structures.c and logarithms.c */
opener open_structure, open_logarithm;
const char *structure_text(const speaker *w, integer_list orders);

/* group_tasks.c: the outline, and the parts of the heading. */
void tell_tasks(speaker *w, task_list tasks);
void tell_task_title(speaker *w, task_list tasks);
void tell_task_letters(speaker *w, task_list tasks);

#endif
