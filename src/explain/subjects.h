/* The subjects of an explanation, a file for each. A teller puts a recorded step into words, moves
   the situation on past it, and returns what opens it. */
#ifndef ECTERM_EXPLAIN_SUBJECTS_H
#define ECTERM_EXPLAIN_SUBJECTS_H

#include "explain/equations.h"

typedef opener *teller(speaker *w, const step *s);

teller tell_count, tell_node, tell_cusp, tell_residual_cubic, tell_descent, tell_field, tell_term,
    tell_local, tell_series;

/* outline.c: tells recorded steps, one after another. */
void tell_steps(speaker *w, step_list steps);

/* What the step in hand finds, such as "4·5⁶ = 62500". */
const char *step_finds(const speaker *w);

/* counts.c: a sentence that gives the discriminant, up to where it says whether p divides it. */
void tell_discriminant(speaker *w);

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

/* tate.c: the steps of `local` about the minimal model and its fibre. */
teller tell_tate;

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

/* tables.c. The current congruence modulo p^k can be counted by hand if that is at most this. */
enum { HAND_MODULUS = 50 };
bool is_hand_sized(const speaker *w, int64_t k);
void conclude_table(speaker *w, int64_t k);
opener open_table; /* at the current exponent */
void conclude_derivatives(speaker *w);

/* points.c: the solutions of the current congruence modulo p, and which are smooth. For a smooth
   cubic w->at.n is how many there are. */
opener open_points;

/* group_order.c: the same for a smooth short equation at a large prime. */
opener open_group_order;

/* descents.c: whether a descent of so many levels can be shown, and its steps. */
bool can_descend(const speaker *w, int64_t levels);
void tell_descent_from(speaker *w, bool above_singular_point);

#endif
