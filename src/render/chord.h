/* The line of a sum of points, as the charts and the pictures draw it. */
#ifndef ECTERM_RENDER_CHORD_H
#define ECTERM_RENDER_CHORD_H

#include "count/solutions.h"

/* A vertical line has no third point and no slope, and its sum is at infinity. */
typedef struct {
    solution P, Q;
    const solution *third, *sum; /* or NULL */
    int64_t slope, intercept;
} chord;

/* The line's points mod n, for i from 0 to n − 1. */
solution chord_point(const chord *line, int64_t i, int64_t n);

/* "the tangent y = 3x + 2". */
phrase chord_phrase(const chord *line);

typedef struct {
    char letter;
    solution at;
    const char *meaning; /* "S = P + Q" */
} chord_mark;

enum { CHORD_MOST_MARKS = 4 };

/* P, then Q unless it is the same, then the third point R and the sum S. Returns how many. */
size_t chord_marks(chord_mark out[CHORD_MOST_MARKS], const chord *line);

/* "S = P + Q = (3, 5)". */
phrase chord_mark_phrase(const chord_mark *mark);

/* "P + Q" or "2P". */
const char *chord_sum_name(const chord *line);

#endif
