/* The limits at which input is refused or dropped. docs/limits.md states them for users. */
#ifndef ECTERM_BASE_BOUNDS_H
#define ECTERM_BASE_BOUNDS_H

enum {
    BOUND_LINE_BYTES = 4 << 20,
    BOUND_PASTE_BYTES = 8 << 10,
    BOUND_SAVED_LINE_BYTES = 1 << 30,
    BOUND_NAME_BYTES = 64,
    BOUND_NESTING = 200,
    BOUND_VALUE_BITS = 1 << 30, /* of a result; the intermediates of a term may be larger */
    BOUND_DEF_DEPTH = 100,
    BOUND_DEF_NAMES = 256, /* parameters and named intermediates together */
    BOUND_EVALUATION_DEPTH = 2000,
    BOUND_TERM_OPERATIONS = 1000000,
    BOUND_EVALUATION_STEPS = 8000000,
    BOUND_LIST_DEPTH = 50,
    BOUND_CLAUSE_NAMES = 16,
    BOUND_LOOP_DEPTH = 16,
    BOUND_LOAD_DEPTH = 16,
    BOUND_THREADS = 256,

    BOUND_PRIME_BITS = 1 << 15,
    BOUND_NEXTPRIME_BITS = 1 << 13,
    BOUND_SEA_BITS = 1024,
    BOUND_SMALL_PRIME = 1 << 24, /* the primes below this are found in a number of any length */
    BOUND_SIEVE_BITS = 256,      /* larger composites get a bounded search for small factors */
    BOUND_COFACTOR_BITS = 180,   /* the same in a group's order, where the search is brief */
    BOUND_LOG_WORD_BITS = 64,    /* of a prime in the order of a logarithm's base, if p < 2^64 */
    BOUND_LOG_BITS = 56,         /* the same for a larger p */
    BOUND_SMALL_LOG_BITS = 32,   /* a logarithm below this is found whatever the order */
    BOUND_SLAB_MODULUS = 1000,
    BOUND_COMPILED_MONOMIALS = 100,
    BOUND_COMPILED_COEFFICIENT_BITS = 1 << 16,
    BOUND_BRUTE_MODULUS = 200000000,
    BOUND_BRUTE_FIELD = 1 << 22,
    BOUND_SERIES_DEGREE = 1000,
    BOUND_SERIES_CONGRUENCES = 1000, /* this and the next two are for a plane curve */
    BOUND_SERIES_WORK = 1 << 27,     /* in products of limbs */
    BOUND_SERIES_BITS = 1 << 16,     /* of the last count that is needed */
    BOUND_PLANE_DEGREE = 32,
    BOUND_BRUTE_PAIRS = 20000,      /* the modulus, where every pair is tried */
    BOUND_BRUTE_FIELD_PAIRS = 4096, /* the same for a field */
    BOUND_CHARACTER_PRIME = 2000000000,
    BOUND_SEPARATED_PRIME = 1000000000,
    BOUND_COLUMN_WORK = 1000000000, /* p times the square of the degree in y */
    BOUND_GALOIS_WORK = 100000000,  /* the same for the size of a field */
    BOUND_GALOIS_FIELD = 1 << 22,
    BOUND_SINGULAR_BLINKS = 250,
    BOUND_DESCENT_BRANCHES = 20000, /* of one congruence */
    BOUND_DESCENT_CONGRUENCES = 50000,
    BOUND_DESCENT_BYTES = 128 << 20,
    BOUND_DESCENT_WORK = 1 << 30, /* in limbs that are added */
    BOUND_POINT_BITS = 1 << 23,   /* of a point over Q */
    BOUND_EXPLAINED_BITS = 4096,  /* of a number in work with points that is explained */

    BOUND_ROOTS_DEGREE = 1000,
    BOUND_ROOTS_BLINKS = 3000, /* of estimated work, at each prime */
    BOUND_ROOT_CLASSES = 1000, /* that are combined modulo a composite */

    BOUND_POINTS = 100000,
    BOUND_RANGE_SPELLED = 100000, /* a longer range is written as LO..HI */
    BOUND_PLOT_CASES = 100000,
    BOUND_PLOT_BARS = 200,
    BOUND_PLOT_MODULUS = 10000,
    BOUND_PLOT_LIFTS = 1000,
    BOUND_CELLS_MODULUS = 12,
    BOUND_CELLS = 25000,
    BOUND_TREE_DEPTH = 100,
    BOUND_TREE_BITS = 1 << 13,  /* of its last modulus */
    BOUND_TREE_VISITS = 50000,  /* singular branches that are followed one by one */
    BOUND_EXAMPLE_INDEX = 1000, /* the n of Iₙ and Iₙ* */
    BOUND_EXAMPLE_PRIME_BITS = 1024,
    BOUND_EXERCISES = 100,
    BOUND_TRANSCRIPT_LINES = 20000,
    BOUND_TRANSCRIPT_BYTES = 16 << 20,
    BOUND_MINUTES_BYTES = 2 << 20,
    BOUND_SCRIPT_MINUTES_BYTES = 256 << 10,
    BOUND_EXPORT_BYTES = 64 << 20,
    BOUND_LATEX_BYTES = 4 << 20,
    BOUND_HISTORY_BYTES = 64 << 20,
};

/* GMP's integers end at 2^37 bits, and its products need room above their operands. */
#define BOUND_INTEGER_BITS 0x1p36

/* The M of a compiled term is never held, so it is time that limits it. */
#define BOUND_COMPILED_BITS 1e13

#endif
