/* The search for the roots of a polynomial in one unknown, in words. */
#ifndef ECTERM_EXPLAIN_ROOTS_H
#define ECTERM_EXPLAIN_ROOTS_H

#include "explain/expressions.h"

/* roots.c */
void tell_roots_title(text *out, const explanation *of);
void tell_roots_letters(text *out, const explanation *of);
void tell_roots(speaker *w, const explanation *of);

/* The names of a branch's polynomial and of its unknown, such as "f₂" and "x₂". */
const char *branch_name(const speaker *w, const root_branch *b);
const char *branch_unknown(const speaker *w, const root_branch *b);

/* The first of two letters, unless it is the unknown. */
const char *spare_letter(const speaker *w, const char *letters);

/* "3 + 7²t". */
const char *shifted_text(const speaker *w, mpz_srcptr centre, int64_t digits, const char *unknown);

/* root_proofs.c */
opener open_root_factors, open_root_product, open_root_level, open_root_lift, open_root_shift,
    open_root_leap;

#endif
