/* Arithmetic on LANES residues at once, each modulo its own prime below 2^31.

   A residue is a double that holds an integer of either sign. A product comes back within about
   p/2 of zero, and a sum is not reduced: a few sums in a row leave ample room in 53 bits. */
#ifndef ECTERM_TRACE_LANE_OPS_H
#define ECTERM_TRACE_LANE_OPS_H

#include "trace/lanes.h"

typedef struct {
    _Alignas(64) double at[LANES];
} residues;

typedef struct {
    _Alignas(64) int32_t at[LANES];
} lane_words;

typedef struct {
    residues p;
    residues inverse; /* 1/p */
} lane_moduli;

/* What match() adds for each pair of equal words. */
enum { MATCH_COUNT = 1 << 20, MATCH_GIANT = 1 << 10 };

/* Outputs may be inputs. */
typedef struct {
    void (*add)(residues *out, const residues *a, const residues *b);
    void (*sub)(residues *out, const residues *a, const residues *b);
    void (*mul)(residues *out, const residues *a, const residues *b, const lane_moduli *m);
    /* The product as the one integer of its class that is nearest to zero. */
    void (*mul_to_words)(lane_words *out, const residues *a, const residues *b,
                         const lane_moduli *m);
    /* Copies `a` in the lanes where this bit of `n` is set. */
    void (*copy_if)(residues *out, const residues *a, const lane_words *n, int bit);
    /* The sum of MATCH_COUNT + i·MATCH_GIANT + j over all giant[i] = baby[j]. */
    void (*match)(lane_words *out, const lane_words *giant, size_t giants, const lane_words *baby,
                  size_t babies);
} lane_ops;

extern const lane_ops lane_ops_avx2, lane_ops_avx512;

#endif
