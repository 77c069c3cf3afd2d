/* A part of the plane mod p on which every point is a singular zero of a polynomial. */
#ifndef ECTERM_CURVE_LOCUS_H
#define ECTERM_CURVE_LOCUS_H

#include <gmp.h>

typedef struct {
    enum {
        LOCUS_POINT,    /* x ≡ x0 and y ≡ y0 */
        LOCUS_VERTICAL, /* x ≡ x0 */
        LOCUS_LINE,     /* y ≡ slope·x + y0 */
    } kind;
    mpz_srcptr x0, y0, slope; /* residues; 0 where they do not apply */
} zero_locus;

#endif
