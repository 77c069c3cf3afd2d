#include "commands/shared/listing.h"

#include "commands/shared/counting.h"
#include "functions/offers.h"
#include "lang/current.h"

/* clang-format off */
const shape solution_listing_shape = SHAPE(solution_listing,
    {INTEGERS("curve", solution_listing, curve), .flags = ZERO_IS_NULL},
    {NESTED(NULL, solution_listing, plane, plane_curve)},
    {FIELD(solution_listing, modulus)},
    {NESTED(NULL, solution_listing, solutions, solution_set)},
    {FIELD(solution_listing, value)});
/* clang-format on */

bool listing_make(solution_listing *out, const expr *call, uint64_t most, evaluator *e)
{
    query q;
    const bool ok =
        read_small_modulus(&q, call, most, "", e) &&
        (q.request.plane != NULL
             ? solutions_list_zeros(&out->solutions, e->pool, q.request.plane->f, mpz_get_ui(q.n),
                                    e->job)
             : solutions_list(&out->solutions, e->pool, q.request.curve, mpz_get_ui(q.n), e->job));
    if (ok) {
        current_note_letters(e);
        out->plane = q.request.plane;
        out->curve = out->plane == NULL ? curve_keep(e->pool, q.request.curve) : (integer_list){0};
        out->modulus = pool_integer(e->pool, q.n);
        out->value = pool_word(e->pool, (int64_t)out->solutions.all.count);
    } else if (e->failure->reason == REASON_TOO_MANY_TO_LIST) {
        offer_count(q.n, e);
    }
    query_clear(&q);
    return ok;
}
