#include "commands/shared/answer.h"

#include "lang/current.h"
#include "lang/evaluate.h"

/* clang-format off */
const shape answer_shape = SHAPE(answer,
    {FIELD(answer, name), .flags = OMIT_NULL},
    {FIELD(answer, value)},
    {FIELD(answer, kind)},
    {INTEGERS("curve", answer, curve), .flags = OMIT_ZERO},
    {NESTED(NULL, answer, plane, plane_curve)},
    {LIST_OF("sizes", answer, sizes, integer_size), .flags = OMIT_ZERO});
/* clang-format on */

answer answer_of(value v, evaluator *e)
{
    return (answer){.value = value_keep(e->pool, v), .kind = value_kind_name(v)};
}

bool answer_evaluate(answer *out, const expr *n, evaluator *e)
{
    value v;
    if (!evaluate(&v, n, e))
        return false;
    *out = answer_of(v, e);
    out->curve = current_take_used(e->pool, e);
    out->plane = e->outcome->plane;
    sizes_keep(&out->sizes, e->pool, &e->sizes);
    if (out->sizes.count > 0)
        e->outcome->sized = evaluator_sizing(e, e->start, out->sizes);
    return true;
}

void answer_terse(const canvas *c, const void *data)
{
    terse_line(c, ((const answer *)data)->value);
}

integer_list answer_curve(const void *data)
{
    return ((const answer *)data)->curve;
}
