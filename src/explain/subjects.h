/* The subjects of an explanation, a file for each. A teller puts a recorded step into words, moves
   the situation on past it, and returns what opens it. */
#ifndef ECTERM_EXPLAIN_SUBJECTS_H
#define ECTERM_EXPLAIN_SUBJECTS_H

#include "explain/equations.h"

typedef opener *teller(speaker *w, const step *s);

teller tell_count, tell_node, tell_cusp, tell_residual_cubic, tell_descent, tell_plane, tell_field,
    tell_model, tell_term, tell_local, tell_series, tell_plane_series;

/* outline.c: tells recorded steps, one after another. */
void tell_steps(speaker *w, step_list steps);

/* What the step in hand finds, such as "4·5⁶ = 62500". */
const char *step_finds(const speaker *w);

/* counts.c: a sentence that gives the discriminant, up to where it says whether p divides it. */
void tell_discriminant(speaker *w);

/* The sentence that adds up the parts of a count. */
void tell_total(speaker *w, const step *s);

/* short_form.c. The second says where a singular point of the short form is on the typed curve. */
teller tell_short_form;
void conclude_short_form(speaker *w);
opener open_invariants;
void tell_typed_point(speaker *w, mpz_srcptr x);

/* substitution.c: the step's change of variables, such as "$x = 5X$ and $y = 5Y$"; then the
   congruence that it gives, with its multiplicity. */
const char *substitution_text(const speaker *w);
opener *tell_substituted(speaker *w);

/* Of x = u²X + r and y = u³Y + su²X + t with u = p^e, which takes one monic equation to another. */
typedef struct {
    mpz_srcptr r, s, t;
} coordinate_shift;
coordinate_shift translation_between(const speaker *w, integer_list from, integer_list to,
                                     int64_t e);

/* For any move, where the old x is r + p^a·X and the old y is t + s·X + p^b·Y: the speaker with the
   new names; what stands for one variable, and for both; the step that says how far they run if the
   old modulus is p^k; and the one that derives the multiplicity, at the new modulus. */
speaker renamed_by(const speaker *w, substitution move);
const char *replacement_text(const speaker *w, substitution move, coordinate_shift by, bool of_y);
const char *move_text(const speaker *w, substitution move, coordinate_shift by);
void conclude_ranges(speaker *w, substitution move, int64_t k);
void conclude_fibres(speaker *w, substitution move);

/* plane.c: "f₂"; as put_locus() writes it; and what the step adds to the total, if its solutions
   count more than once. */
const char *stage_name(const speaker *w, const step_stage *stage);
const char *locus_text(const speaker *w, const zero_locus *locus);
bool counts_once(const amount_form *weight);
void tell_weighted(speaker *w, const step *s);

/* tate.c: the steps of `local` about the minimal model and its fibre. */
teller tell_tate;

/* plane_moves.c */
teller tell_plane_move;

/* cusps.c: the start of a sentence about a row, and its proof; the end of one about a curve that a
   scaling has left; and what the step's smooth solutions come to. */
void tell_valuations(speaker *w, const step *s);
opener open_row;
void tell_new_curve(speaker *w);
opener *tell_smooth_share(speaker *w);

/* residual_cubic.c: how ε is found. */
void tell_sign(speaker *w, const step *s, mpz_srcptr a, mpz_srcptr b);

/* hensel.c: what F and its derivatives are, and why each smooth solution of the current congruence
 * lifts in p^(k−1) ways. */
void tell_derivatives(speaker *w);
opener open_lifting;

/* squares.c: a step that says whether n is a square modulo the prime; and its proof for w->at.n. */
void conclude_character(speaker *w, mpz_srcptr n);
opener open_character;

/* inverses.c: Euclid's algorithm for the inverse of w->at.n modulo w->at.p. */
void conclude_inverse(speaker *w, mpz_srcptr n, mpz_srcptr modulus);

/* remainders.c: the steps that build n from its remainders mod these coprime numbers. They call it
   `name`, and need one more letter. */
void tell_remainders(speaker *w, const char *name, const char *spare, mpz_srcptr n,
                     integer_list moduli);

/* tables.c. The current congruence modulo p^k can be counted by hand if that is at most this. */
enum { HAND_MODULUS = 50 };
bool is_hand_sized(const speaker *w, int64_t k);
void conclude_table(speaker *w, int64_t k);
opener open_table; /* at the current exponent */
enum { LISTED_ZEROS_PRIME = 13 };
void conclude_derivatives(speaker *w); /* needs a prime up to that */
void conclude_zeros(speaker *w);       /* of a plane curve's congruence, modulo any prime */

/* points.c: the solutions of the current congruence modulo p, and which are smooth. For a smooth
   cubic w->at.n is how many there are. */
opener open_points;

/* group_order.c: the same for a smooth short equation at a large prime. */
opener open_group_order;

/* two_squares.c: the same where the prime divides A or B. */
opener open_two_squares;

/* descents.c: whether a descent of so many levels can be shown, and its steps. */
bool can_descend(const speaker *w, int64_t levels);
void tell_descent_from(speaker *w, bool above_singular_point);

#endif
