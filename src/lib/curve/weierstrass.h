/* What a Weierstrass equation becomes under substitutions:

       c[YY]·y² + c[XY]·xy + c[Y1]·y = c[XXX]·x³ + c[XX]·x² + c[X1]·x + c[ONE].  */
#ifndef ECTERM_CURVE_WEIERSTRASS_H
#define ECTERM_CURVE_WEIERSTRASS_H

#include <stdint.h>

#include "curve/curve.h"

enum { YY, XY, Y1, XXX, XX, X1, ONE, WEIERSTRASS_TERMS };

typedef struct {
    mpz_t c[WEIERSTRASS_TERMS];
} weierstrass;

void weierstrass_init(weierstrass *H, const curve *E);
void weierstrass_init_from(weierstrass *H, integer_list coefficients);
void weierstrass_clear(weierstrass *H);

/* The seven coefficients, for a result. */
integer_list weierstrass_keep(pool *into, const weierstrass *H);

/* x → x + r,  y → y + t  and  y → y + s·x. */
void weierstrass_shift_x(weierstrass *H, const mpz_t r);
void weierstrass_shift_y(weierstrass *H, const mpz_t t);
void weierstrass_shear(weierstrass *H, const mpz_t s);

/* x → p^a·x and y → p^b·y, and then an exact division by p^c. */
void weierstrass_scale(weierstrass *H, const mpz_t p, int64_t a, int64_t b, int64_t c);

/* Divides by p as often as it can, but at most `most` times, and returns how often. */
int64_t weierstrass_remove_content(weierstrass *H, const mpz_t p, int64_t most);

/* The points of H modulo a prime. The singular ones are a point or a line. */
typedef struct {
    int64_t smooth;
    int64_t singular;
    int64_t x[2], y[2]; /* the first two singular points, by x and then y */
} point_survey;

/* H must not vanish modulo p. Above 3 it must have no term in xy or y, and be no smooth cubic: what
   a descent meets. Needs p < 2^SURVEY_BITS. */
enum { SURVEY_BITS = 52 };
point_survey weierstrass_survey(const weierstrass *H, int64_t p);

#endif
