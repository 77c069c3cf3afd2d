#include "curve/local.h"

#include "arith/valuation.h"
#include "curve/minimal.h"
#include "curve/tate.h"
#include "lift/cusp.h"
#include "lift/ramified.h"

enum { BRIEF_VALUATION = 1000 };

static void add_valuation(record *out, const char *key, bool applies, int64_t v)
{
    record_add_small_if(out, key, applies && v != VALUATION_INFINITE, v);
}

static int row_of(const curve *E, const mpz_t p)
{
    const bool has_row = mpz_cmp_ui(p, 5) >= 0 && curve_reduction(E, p) == REDUCTION_CUSP;
    return has_row ? cusp_row(valuation(E->c4, p), valuation(E->c6, p)) : 0;
}

/* η, m and ε belong to the equation that is left after the scalings. */
static void add_invariants(record *out, const curve *minimal, const mpz_t p)
{
    const reduction_type reduction = curve_reduction(minimal, p);
    const bool is_node = reduction == REDUCTION_SPLIT_NODE || reduction == REDUCTION_NONSPLIT_NODE;
    const int row = row_of(minimal, p);
    ramified_invariants found = {.m = is_node ? valuation(minimal->discriminant, p) : 0};
    if (row == 4) {
        mpz_t a, b;
        mpz_inits(a, b, NULL);
        valuation_shift(a, minimal->A, p, -2);
        valuation_shift(b, minimal->B, p, -3);
        found = ramified_invariants_of(a, b, p);
        mpz_clears(a, b, NULL);
    }
    record_add_small_if(out, "eta", is_node, reduction == REDUCTION_SPLIT_NODE ? 1 : -1);
    add_valuation(out, "m", is_node || row == 4, found.m);
    record_add_small_if(out, "epsilon", found.epsilon != 0, found.epsilon);
    record_add_text(out, "minimal_reduction", reduction_name(reduction));
    record_add_small_if(out, "minimal_row", row != 0, row);
}

void local_record(record *out, const curve *E, const mpz_t p, local_detail detail)
{
    const bool has_short_model = E->is_short || mpz_cmp_ui(p, 5) >= 0;
    const int64_t v_disc = valuation(E->discriminant, p);
    const int row = row_of(E, p);
    curve minimal;
    const int64_t scalings = minimal_init(&minimal, E, p, VALUATION_INFINITE);

    record_add_big(out, "p", p);
    record_add_text(out, "reduction", reduction_name(curve_reduction(E, p)));
    add_valuation(out, "v_A", has_short_model, valuation(E->A, p));
    add_valuation(out, "v_B", has_short_model, valuation(E->B, p));
    add_valuation(out, "v_disc", true, v_disc);
    add_valuation(out, "scalings", true, scalings);
    record_add_small_if(out, "row", row != 0, row);

    const bool has_fibre =
        v_disc != VALUATION_INFINITE && (detail == LOCAL_FULL || v_disc <= BRIEF_VALUATION);
    const special_fibre fibre = has_fibre ? tate(&minimal, p) : (special_fibre){0};
    record_add_text(out, "kodaira", has_fibre ? kodaira_symbol(&fibre).text : NULL);
    record_add_small_if(out, "tamagawa", has_fibre, fibre.tamagawa);
    record_add_small_if(out, "conductor_exponent", has_fibre, fibre.conductor_exponent);
    record_add_small_if(out, "h", row != 0, row != 0 ? cusp_threshold(row) : 0);
    add_invariants(out, &minimal, p);
    record_add_flag(out, "has_short_model", has_short_model);
    if (scalings != VALUATION_INFINITE)
        curve_record(out, "minimal_model", &minimal);
    else
        record_add_null(out, "minimal_model");
    curve_clear(&minimal);
}
