#include "commands/shared/listing.h"

#include "commands/shared/counting.h"

/* clang-format off */
const shape solution_listing_shape = SHAPE(solution_listing,
    {INTEGERS("curve", solution_listing, curve)},
    {FIELD(solution_listing, modulus)},
    {NESTED(NULL, solution_listing, solutions, solution_set)},
    {FIELD(solution_listing, value)});
/* clang-format on */

bool listing_make(solution_listing *out, const expr *call, uint64_t most, evaluator *e)
{
    query q;
    const bool ok =
        read_small_modulus(&q, call, most, "; count mod N gives the number of solutions", e) &&
        solutions_list(&out->solutions, e->pool, q.request.curve, mpz_get_ui(q.n), e->job);
    if (ok) {
        out->curve = curve_keep(e->pool, q.request.curve);
        out->modulus = pool_integer(e->pool, q.n);
        out->value = pool_word(e->pool, (int64_t)out->solutions.all.count);
    }
    query_clear(&q);
    return ok;
}
