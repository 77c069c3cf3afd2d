/* Tate's algorithm, at any prime. */
#ifndef ECTERM_CURVE_TATE_H
#define ECTERM_CURVE_TATE_H

#include <stdint.h>

#include "base/brief.h"
#include "curve/curve.h"

typedef enum {
    KODAIRA_I,
    KODAIRA_II,
    KODAIRA_III,
    KODAIRA_IV,
    KODAIRA_I_STAR,
    KODAIRA_IV_STAR,
    KODAIRA_III_STAR,
    KODAIRA_II_STAR,
} kodaira_type;

typedef struct {
    kodaira_type type;
    int64_t index; /* the n of Iₙ and Iₙ* */
    int64_t tamagawa;
    int64_t conductor_exponent;
} special_fibre;

/* Needs an equation that is minimal at the prime p, with Δ != 0. */
special_fibre tate(const curve *minimal, const mpz_t p);

/* "I0", "I5*", "IV". */
phrase kodaira_symbol(const special_fibre *fibre);

#endif
