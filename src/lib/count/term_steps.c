/* A term's derivation is read from the intermediates that its evaluation left. */
#include <string.h>

#include "count/methods.h"
#include "steps/step.h"

/* Copies the named intermediates, which are separated by spaces, into a step. */
static void copy_values(record *step, const size_table *table, const char *owner, const char *names)
{
    while (*names != '\0') {
        char name[16] = {0};
        const size_t length = strcspn(names, " ");
        memcpy(name, names, length);
        names += length + (names[length] == ' ');
        mpz_srcptr value = sizes_value(table, owner, name);
        if (value != NULL)
            record_add_big(step, name, value);
    }
}

static void copy_length(record *step, const size_table *table, const char *owner, const char *name)
{
    if (step != NULL)
        record_add_big(step, "bits", sizes_length(table, owner, name));
}

static void record_packing(record *steps, const size_table *table)
{
    static const char owner[] = "all_moduli";
    mpz_srcptr w = sizes_value(table, owner, "w");
    mpz_t n, cells, count;
    mpz_inits(n, cells, count, NULL);
    mpz_sub_ui(n, w, 12);
    mpz_mul(cells, n, n);
    mpz_mul(cells, cells, sizes_value(table, owner, "T"));
    mpz_tdiv_q(count, sizes_value(table, owner, "weight"), w);
    mpz_sub(count, count, cells);
    for (step_kind kind = STEP_BOX; kind <= STEP_WEIGHT; kind++) {
        record *step = step_add(steps, kind);
        record_add_big(step, "n", n);
        record_add_big(step, "cells", cells);
        copy_values(step, table, owner, kind == STEP_BOX ? "a m T" : "w");
        copy_length(kind == STEP_PACKING ? step : NULL, table, owner, "M");
        copy_values(kind == STEP_WEIGHT ? step : NULL, table, owner, "weight");
        record_add_big(kind == STEP_WEIGHT ? step : NULL, "value", count);
    }
    mpz_clears(n, cells, count, NULL);
}

static void record_digit(record *steps, const size_table *table, const mpz_t p)
{
    static const char owner[] = "prime_field";
    record *step = step_add(steps, STEP_POWER);
    record_add_big(step, "p", p);
    copy_values(step, table, owner, "a b e w");
    copy_length(step, table, owner, "power");

    mpz_t trace, points;
    mpz_inits(trace, points, NULL);
    mpz_sub_ui(points, p, 1);
    step = step_add(steps, STEP_DIGIT);
    record_add_big(step, "p", p);
    record_add_big(step, "index", points);
    copy_values(step, table, owner, "digit r");

    mpz_srcptr r = sizes_value(table, owner, "r");
    mpz_mul(trace, r, r);
    mpz_submul_ui(trace, p, 4);
    const bool is_high = mpz_sgn(trace) > 0;
    mpz_set(trace, r);
    mpz_submul_ui(trace, p, is_high);
    mpz_sub(points, p, trace);
    step = step_add(steps, is_high ? STEP_RECENTRE_HIGH : STEP_RECENTRE_LOW);
    record_add_big(step, "p", p);
    record_add_big(step, "r", r);
    record_add_big(step, "trace", trace);
    record_add_big(step, "points", points);
    mpz_clears(trace, points, NULL);
}

void term_record_steps(record *steps, const request *r, const char *term, const size_table *table,
                       const mpz_t count)
{
    const bool is_lift = starts_with(term, "prime_power");
    if (!is_lift && sizes_value(table, "all_moduli", "weight") != NULL)
        record_packing(steps, table);
    if (!is_lift && sizes_value(table, "prime_field", "r") != NULL)
        record_digit(steps, table, r->n);

    record *step = NULL;
    if (is_lift) {
        step = step_add(steps, STEP_PRIME_POWER_TERM);
        copy_values(step, table, "prime_power", "t l");
    } else if (r->question == QUESTION_FIELD) {
        const bool singular = mpz_sgn(sizes_value(table, "extension_field", "delta")) != 0;
        step = step_add(steps, singular ? STEP_SINGULAR_TERM : STEP_EXTENSION_TERM);
        copy_values(step, table, "extension_field", singular ? "h i" : "W t");
        copy_length(singular ? NULL : step, table, "extension_field", "F");
    }
    record_add_big(step, "p", r->n);
    record_add_small(step, "k", r->k);
    record_add_big(step, "value", count);
}
