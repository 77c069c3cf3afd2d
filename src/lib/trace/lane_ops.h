/* Arithmetic on LANES residues at once, each modulo its own odd prime.

   How a residue is held is the kernel's affair. A kernel may leave a sum unreduced, so an operand
   must be a sum or difference of at most five products. */
#ifndef ECTERM_TRACE_LANE_OPS_H
#define ECTERM_TRACE_LANE_OPS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "arith/word.h"
#include "base/machine.h"

enum { LANES = 64 };

typedef struct {
    _Alignas(64) uint64_t at[LANES];
} lane_words;

/* Zero bits stand for zero, and a lane may be copied as a word. */
typedef struct {
    _Alignas(64) uint64_t at[LANES];
} residues;

typedef struct {
    lane_words p;
    union {
        struct {
            residues p, inverse;
            bool reduces_sums;
        } real;
        word_ring rings[LANES];
    };
    size_t count; /* a kernel may skip the other lanes, which must hold primes all the same */
} lane_moduli;

/* Outputs may be inputs. */
typedef struct {
    int prime_bits; /* the most that it takes */
    /* Fills in the rest from `p` and `count`. */
    void (*prepare)(lane_moduli *m);
    /* Needs words below 2^51. */
    void (*enter)(residues *out, const lane_words *a, const lane_moduli *m);
    /* One word for each class, and 0 for that of zero. */
    void (*name)(lane_words *out, const residues *a, const lane_moduli *m);
    void (*add)(residues *out, const residues *a, const residues *b, const lane_moduli *m);
    void (*sub)(residues *out, const residues *a, const residues *b, const lane_moduli *m);
    void (*mul)(residues *out, const residues *a, const residues *b, const lane_moduli *m);
    /* Copies `a` in the lanes where this bit of `n` is set. */
    void (*copy_if)(residues *out, const residues *a, const lane_words *n, int bit);
} lane_ops;

extern const lane_ops lane_ops_avx2, lane_ops_avx512, lane_ops_portable, lane_ops_words;

#endif
