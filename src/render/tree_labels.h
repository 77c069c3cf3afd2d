/* The numbers and the words of a tree of solutions, short enough for a picture. */
#ifndef ECTERM_RENDER_TREE_LABELS_H
#define ECTERM_RENDER_TREE_LABELS_H

#include "base/brief.h"
#include "lift/branches.h"
#include "render/canvas.h"

enum { TREE_TRACE_DIGITS = 7 }; /* a longer trace is written as a_p */

typedef struct {
    mpz_srcptr p;
    bool has_trace; /* the curve has, so that a long number may be written with a_p */
} tree_labels;

/* Whether p is small. Otherwise the numbers are written in terms of the letter p. */
bool tree_is_written_out(const mpz_t p);

phrase tree_power_phrase(const mpz_t p, int64_t k);

/* The number of a branch, and that of all the solutions in a row. */
phrase tree_times_phrase(const mpz_t n, const tree_labels *l);
phrase tree_level_count(const canvas *c, const tree_labels *l, const tree_level *level);

/* The words of the legend, for the screen and for SVG. The sentence lacks its end. */
#define TREE_READING "A number counts branches of the same shape. Multiply down each path and add"
phrase tree_fate_phrase(lift_fate fate, const mpz_t p);

#endif
