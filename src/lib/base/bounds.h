/* The limits at which input is refused or dropped. docs/limits.md states them for users. */
#ifndef ECTERM_BASE_BOUNDS_H
#define ECTERM_BASE_BOUNDS_H

enum {
    BOUND_LINE_BYTES = 4 << 20,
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
    BOUND_SIEVE_BITS = 256, /* larger composites get a bounded search for small factors */
    BOUND_SLAB_MODULUS = 1000,
    BOUND_BRUTE_MODULUS = 200000000,
    BOUND_BRUTE_FIELD = 1 << 22,
    BOUND_SERIES_DEGREE = 1000,

    BOUND_POINTS = 100000,
    BOUND_RANGE_SPELLED = 100000, /* a longer range is written as LO..HI */
    BOUND_PLOT_CASES = 100000,
    BOUND_PLOT_BARS = 200,
    BOUND_PLOT_MODULUS = 10000,
    BOUND_PLOT_LIFTS = 1000,
    BOUND_CELLS_MODULUS = 12,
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

#endif
