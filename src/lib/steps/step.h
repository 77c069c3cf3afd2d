/* A derivation is a tree of steps, recorded by the code that counts. A step holds the numbers that
   the computation had in hand, in the paper's letters, and no sentence. */
#ifndef ECTERM_STEPS_STEP_H
#define ECTERM_STEPS_STEP_H

#include <stdbool.h>

#include "arith/amount.h"
#include "arith/polynomial.h"
#include "arith/ratio.h"
#include "curve/locus.h"
#include "curve/tate.h"
#include "steps/root_step.h"

typedef enum {
#define STEP(kind, member, name, rule) kind,
#include "steps/step.def"
#undef STEP
    STEP_KIND_COUNT
} step_kind;

extern const char *const step_names[STEP_KIND_COUNT];
extern const char *const step_rules[STEP_KIND_COUNT];

/* x = p^a·X and y = p^b·Y, and the equation is divided by p^c. */
typedef struct {
    int64_t a, b, c;
} substitution;

/* A step's part of a count: it finds `count` solutions, each of which counts p^multiplicity times.
 */
typedef struct {
    amount_form count;
    int64_t multiplicity;
    amount_form adds;
} step_share;

/* The congruence that a descent has reached: by `whole` from where it began, and by `move` from
   the one before. */
typedef struct {
    substitution whole, move;
    integer_list coefficients; /* see curve/weierstrass.h */
    int64_t multiplicity;
    amount_form solutions;
} step_congruence;

/* The congruence f ≡ 0 that the descent on a plane curve has reached. */
typedef struct {
    int64_t name; /* from 0, which is the polynomial that was given */
    polynomial f;
    amount_form weight; /* how many solutions of the whole each of its solutions stands for */
    bool is_known;      /* an earlier step of the same kind had this polynomial too */
} step_stage;

typedef enum { BY_EVERY_X, BY_BABY_STEPS, BY_SEA, BY_CORNACCHIA } trace_algorithm;

/* What a count modulo p^k is for all large k. */
typedef enum {
    FORM_CONSTANT,    /* u·p^(k−1) */
    FORM_LINEAR,      /* (u + v·k)·p^(k−1) */
    FORM_ALTERNATING, /* u·p^(k−1) for even k, and v·p^(k−1) for odd k */
    FORM_PURE_CUSP,   /* Corollary 16 */
} form_shape;

/* A branch in the equation of a series: its substitution, and the number of the congruence that it
   leads to. */
typedef struct {
    bool refines_x, refines_y;
    mpz_srcptr x0, y0, slope;
    int64_t content, multiplicity, next;
} step_link;

typedef struct step step;
typedef LIST(step) step_list;

/* A valuation here may be VALUATION_INFINITE. An intermediate of a term is NULL if it was too long
   to keep. */
/* clang-format off */
struct step {
    step_kind kind;
    mpz_srcptr p; /* the step is about the modulus or the field p^k; NULL if it is about no prime */
    int64_t k;
    const step_share *share;     /* or NULL */
    step_congruence *congruence; /* or NULL */
    step_stage *stage;           /* or NULL */
    step_list inner;             /* the steps that carry out this one */
    union {
        struct { mpz_srcptr size, value; } enumeration;
        struct { mpz_srcptr modulus; LIST(amount_form) powers; } factors;
        struct { integer_list parts; mpz_srcptr value, root; /* one example, or NULL */ } product;
        struct { mpz_srcptr c4, c6, A, B; } short_model;
        struct { LIST(amount_form) parts; amount_form total; } sum;
        struct { mpz_srcptr points, trace; } trace;
        struct { mpz_srcptr points, trace; trace_algorithm algorithm; } good;
        struct { mpz_srcptr points; } smooth;

        struct { mpz_srcptr double_root, simple_root; int64_t m; } node;
        struct { mpz_srcptr double_root, slope_squared, smooth; int64_t eta; } tangents;
        struct { int64_t m; } depth; /* 0 except at a node */

        struct { int64_t v_A, v_B, row, h, exponent; } row;
        struct { mpz_srcptr constant; } ending;
        struct { mpz_srcptr a, b, D; integer_list roots; int64_t R; } simple_roots;
        struct { mpz_srcptr a, b, D, double_root, simple_root; int64_t m; } double_root;
        struct { int64_t m, epsilon; bool m_is_odd; mpz_srcptr character_of; } ramified;
        struct { int64_t t; } scalings;

        struct { int64_t smooth, singular; } level;
        struct { bool refines_x, refines_y; int64_t x0, y0, slope, content; } refinement;
        struct { int64_t levels; } rest;

        /* The first of the singular loci, and the weights of the branches that lead here. */
        struct { mpz_srcptr smooth; int64_t points, lines; LIST(zero_locus) loci; LIST(amount_form) arrivals; } zeros;
        struct { int64_t content; mpz_srcptr unit; } common;
        struct { zero_locus locus; int64_t content; mpz_srcptr unit; } branch;
        struct { int64_t stages, loci; bool repeats; } sequel;

        struct { mpz_srcptr points, trace; reduction_type reduction; } base_field;
        struct { integer_list first_terms; mpz_srcptr trace, s, value; } extension;

        struct { bool is_transposed; polynomial a, D; integer_list coefficients; mpz_srcptr order, count; int64_t at_infinity, poles; } model;
        struct { mpz_srcptr factor; polynomial base; int64_t exponent, base_k; amount_form base_count; } repeated;

        struct { mpz_srcptr n, cells, a, m, T, w, bits, weight, value;
                 polynomial F; int64_t products; /* of a compiled term, in place of a */ } packing;
        struct { mpz_srcptr a, b, e, w, bits; } power;
        struct { mpz_srcptr index, digit, r; } digit;
        struct { mpz_srcptr r, trace, points; } recentring;
        struct { mpz_srcptr W, t, bits, h, i, value; } field_term;
        struct { mpz_srcptr t, l, value; } power_term;

        struct { mpz_srcptr c4, c6, discriminant; } invariants;
        struct { reduction_type type; } reduction;
        struct { int64_t t; integer_list model; } minimal;
        tate_test tate;
        struct { special_fibre found; int64_t v_disc; } fibre;
        struct { form_shape shape; mpz_srcptr u, v; int64_t from; integer_list counts, numerator, denominator; } series;
        struct { int64_t congruences, shown, content, from; bool is_exact, is_unbounded; integer_list numerator, denominator, counts; const ratio *density; } system;
        struct { int64_t number, loci; polynomial f; bool is_exact; mpz_srcptr smooth; LIST(step_link) links; } state;


        struct { const root_step *found; } roots;
    } as;
};
/* clang-format on */

/* Steps while they are recorded. A function that takes one takes NULL if no steps are wanted. */
typedef struct {
    pool *pool;
    step_list list;
} step_log;

/* Appends a step for the caller to fill in, before the next is added. `p` may be NULL. */
step *step_add(step_log *why, step_kind kind, mpz_srcptr p, int64_t k)
    __attribute__((returns_nonnull));

/* A copy that lasts as long as the steps. */
mpz_srcptr step_keep(step_log *why, const mpz_t z);

#endif
