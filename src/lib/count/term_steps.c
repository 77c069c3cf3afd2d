/* A term's derivation is read from the intermediates that its evaluation left. */
#include "count/methods.h"
#include "lift/lift.h"
#include "term/compile.h"

typedef struct {
    step_log *why;
    const size_table *table;
    const char *owner;
} evaluated_term;

static mpz_srcptr value_of(const evaluated_term *from, const char *name)
{
    mpz_srcptr value = sizes_value(from->table, from->owner, name);
    return value != NULL ? step_keep(from->why, value) : NULL;
}

static mpz_srcptr length_of(const evaluated_term *from, const char *name)
{
    return step_keep(from->why, sizes_length(from->table, from->owner, name));
}

/* `F` and `products` are those of a compiled term, and otherwise empty. */
static void record_packing(const evaluated_term *from, const mpz_t n, polynomial F,
                           int64_t products)
{
    step filled = {.as.packing = {.n = step_keep(from->why, n),
                                  .a = value_of(from, "a"),
                                  .m = value_of(from, "m"),
                                  .T = value_of(from, "T"),
                                  .w = value_of(from, "w"),
                                  .bits = length_of(from, "M"),
                                  .weight = value_of(from, "weight"),
                                  .F = F,
                                  .products = products}};
    mpz_t cells, count;
    mpz_inits(cells, count, NULL);
    mpz_mul(cells, n, n);
    mpz_mul(cells, cells, filled.as.packing.T);
    mpz_tdiv_q(count, filled.as.packing.weight, filled.as.packing.w);
    mpz_sub(count, count, cells);
    filled.as.packing.cells = step_keep(from->why, cells);
    filled.as.packing.value = step_keep(from->why, count);
    for (step_kind kind = STEP_BOX; kind <= STEP_WEIGHT; kind++)
        step_add(from->why, kind, NULL, 0)->as = filled.as;
    mpz_clears(cells, count, NULL);
}

static void record_digit(const evaluated_term *from, const mpz_t p)
{
    step_log *why = from->why;
    step *s = step_add(why, STEP_POWER, p, 1);
    s->as.power.a = value_of(from, "a");
    s->as.power.b = value_of(from, "b");
    s->as.power.e = value_of(from, "e");
    s->as.power.w = value_of(from, "w");
    s->as.power.bits = length_of(from, "power");

    mpz_srcptr r = value_of(from, "r");
    mpz_t z;
    mpz_init(z);
    mpz_sub_ui(z, p, 1);
    s = step_add(why, STEP_DIGIT, p, 1);
    s->as.digit.index = step_keep(why, z);
    s->as.digit.digit = value_of(from, "digit");
    s->as.digit.r = r;

    mpz_mul(z, r, r);
    mpz_submul_ui(z, p, 4);
    const bool is_high = mpz_sgn(z) > 0;
    s = step_add(why, is_high ? STEP_RECENTRE_HIGH : STEP_RECENTRE_LOW, p, 1);
    s->as.recentring.r = r;
    mpz_set(z, r);
    mpz_submul_ui(z, p, is_high);
    s->as.recentring.trace = step_keep(why, z);
    mpz_sub(z, p, z);
    s->as.recentring.points = step_keep(why, z);
    mpz_clear(z);
}

static void record_field(const evaluated_term *from, const request *r, const mpz_t count)
{
    const bool is_singular = mpz_sgn(value_of(from, "delta")) != 0;
    step *s =
        step_add(from->why, is_singular ? STEP_SINGULAR_TERM : STEP_EXTENSION_TERM, r->n, r->k);
    s->as.field_term.value = step_keep(from->why, count);
    if (is_singular) {
        s->as.field_term.h = value_of(from, "h");
        s->as.field_term.i = value_of(from, "i");
    } else {
        s->as.field_term.W = value_of(from, "W");
        s->as.field_term.t = value_of(from, "t");
        s->as.field_term.bits = length_of(from, "F");
    }
}

void term_record_compiled(step_log *why, const request *r, const size_table *table, const mpz_t n,
                          int64_t products)
{
    const evaluated_term from = {why, table, COMPILED_TERM};
    const polynomial f = request_polynomial(why->pool, r);
    record_packing(&from, n, compile_reduced(why->pool, f, n, value_of(&from, "m")), products);
}

void term_record_steps(step_log *why, const request *r, const size_table *table, const mpz_t count)
{
    if (starts_with(term_for(r), "prime_power")) {
        const evaluated_term from = {why, table, "prime_power"};
        step *s = step_add(why, STEP_PRIME_POWER_TERM, r->n, r->k);
        s->as.power_term.t = value_of(&from, "t");
        s->as.power_term.l = value_of(&from, "l");
        s->as.power_term.value = step_keep(why, count);
        return;
    }
    mpz_t n;
    mpz_init(n);
    mpz_pow_ui(n, r->n, r->question == QUESTION_LIFT ? (uint64_t)r->k : 1);
    if (r->question != QUESTION_LIFT)
        lift_note_short_model(why, r->curve);
    if (sizes_value(table, "all_moduli", "weight") != NULL)
        record_packing(&(evaluated_term){why, table, "all_moduli"}, n, (polynomial){0}, 0);
    else
        record_digit(&(evaluated_term){why, table, "prime_field"}, n);
    if (r->question == QUESTION_FIELD)
        record_field(&(evaluated_term){why, table, "extension_field"}, r, count);
    mpz_clear(n);
}
