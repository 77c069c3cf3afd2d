/* The five coefficients of a curve as values. Each is an integer or a fraction. */
#ifndef ECTERM_LANG_COEFFICIENTS_H
#define ECTERM_LANG_COEFFICIENTS_H

#include "base/job.h"
#include "curve/standard.h"
#include "lang/value.h"

/* The coefficients, read as GMP's fractions without copying them. */
typedef struct {
    number_view views[CURVE_COEFFICIENTS];
    mpq_srcptr a[CURVE_COEFFICIENTS];
} coefficient_view;

const mpq_srcptr *coefficients_view(coefficient_view *view, const value a[CURVE_COEFFICIENTS]);

bool coefficients_are_integers(const value a[CURVE_COEFFICIENTS]);

/* From a list of two or five numbers, or from a text that names a standard curve or is a Cremona
   label. On success the caller must drop them. */
bool coefficients_read(value a[CURVE_COEFFICIENTS], value described, job *j);
void coefficients_drop(const value a[CURVE_COEFFICIENTS]);

/* The equation, for a message. If there are `names`, each that is not NULL stands for its
   coefficient. */
void coefficients_write(text *out, const value a[CURVE_COEFFICIENTS], const char *const *names);

/* A list of the five, to keep. */
value coefficients_list(const value a[CURVE_COEFFICIENTS]);

/* The standard curve that a value names, or NULL. */
const standard_curve *coefficients_standard(value described);

/* One of a standard curve's numbers. */
value coefficients_standard_number(const char *digits);

#endif
